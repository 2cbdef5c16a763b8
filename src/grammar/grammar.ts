import { Budget, LIMIT_KEYS, type Limits } from '../base/budget';
import { checkKeys } from '../base/check';
import { type Alphabet, binarize } from './binarize';
import { writeChomskyForm } from './chomsky';
import { countTrees } from './count';
import { derivations } from './derivations';
import { Forest } from './forest';
import { Form } from './form';
import { likeliestDerivation } from './likeliest';
import { readGrammar } from './read';
import { requireChart, withChart } from './recognize';
import { nearestSentence } from './repair';
import { alphabetOf, type Input, lengthOf, readSentence } from './sentence';
import { buildTree, type Tree } from './tree';

/** Limits given here are the defaults for every call on the grammar. */
export interface GrammarOptions extends Limits {
  /** The rule that must cover the whole input. Default: the one after `%start`, or else the first. */
  start?: string;
}

export interface Repair<Output = string | (string | number)[]> {
  /** The fewest insertions, deletions and substitutions of single symbols. Infinity if the grammar accepts nothing. */
  distance: number;
  /** The input after those edits. `null` if the grammar accepts nothing. */
  output: Output | null;
}

/** A compiled context-free grammar. It holds no state between calls, and nothing to free. */
export interface Grammar {
  /** The text that was compiled. */
  readonly source: string;
  /** The name of the start symbol. */
  readonly start: string;
  /** The names of the rules, in the order written. */
  readonly nonterminals: readonly string[];
  /**
   * Whether the input is in the language.
   * @example
   * compileGrammar('S -> aSb | ε').accepts('aabb'); // true
   */
  accepts(input: Input, limits?: Limits): boolean;
  /**
   * One tree, the most probable where rules have weights, or `null` if the input is rejected.
   * @example
   * compileGrammar('S -> aSb | ε').parse('ab').children.length; // 3
   */
  parse(input: Input, limits?: Limits): Tree | null;
  /**
   * The number of trees as a `bigint`, or `Infinity` where a cycle of rules makes them endless.
   * @example
   * compileGrammar('E -> E+E | a').count('a+a+a'); // 2n
   */
  count(input: Input, limits?: Limits): bigint | number;
  /**
   * Every tree, each built when it is asked for. `timeout` applies to each in turn.
   * @example
   * const [first, second] = compileGrammar('E -> E+E | a').trees('a+a+a');
   */
  trees(input: Input, limits?: Limits): Generator<Tree, void>;
  /**
   * The nearest input that is in the language.
   * @example
   * compileGrammar('S -> (S) | x').repair('((x)'); // { distance: 1, output: '(x)' }
   */
  repair(input: string, limits?: Limits): Repair<string>;
  repair<Token extends string | number>(input: readonly Token[], limits?: Limits): Repair<(Token | string)[]>;
  repair(input: Input, limits?: Limits): Repair;
  /**
   * The text of a grammar in Chomsky normal form for the same language, without weights.
   * @example
   * compileGrammar('S -> a').toCNF(); // "S0 -> 'a'\n"
   */
  toCNF(): string;
}

/**
 * Reads a context-free grammar, or throws a `GrammarError` that says where it is wrong.
 * @example
 * compileGrammar("sum -> sum '+' [0-9] | [0-9]").accepts('1+2'); // true
 */
export function compileGrammar(text: string, options: GrammarOptions = {}): Grammar {
  checkKeys('options', options, ['start', ...LIMIT_KEYS]);
  const { start, ...defaults } = options;
  const written = readGrammar(text, start);
  const forms: Partial<Record<Alphabet, Form>> = {};

  function formFor(alphabet: Alphabet): Form {
    forms[alphabet] ??= new Form(binarize(written, alphabet));
    return forms[alphabet];
  }

  function budgetFor(limits: Limits = {}): Budget {
    checkKeys('options', limits, LIMIT_KEYS);
    const { maxMemory = defaults.maxMemory, timeout = defaults.timeout, onProgress = defaults.onProgress } = limits;
    return new Budget({ maxMemory, timeout, onProgress });
  }

  function withForest<Result>(input: Input, budget: Budget, read: (forest: Forest) => Result): Result {
    const form = formFor(alphabetOf(input));
    requireChart(form, lengthOf(input), budget);
    const sentence = readSentence(form, input);
    return withChart(form, sentence, budget, (chart) => read(new Forest(form, sentence, chart, budget)));
  }

  function answer<Result>(input: Input, limits: Limits | undefined, read: (forest: Forest) => Result): Result {
    const budget = budgetFor(limits);
    return budget.finish(withForest(input, budget, read));
  }

  function oneTree(forest: Forest): Tree | null {
    if (!forest.isAccepted) return null;
    const [steps] = written.weighted ? [likeliestDerivation(forest)] : derivations(forest);
    return buildTree(forest, steps, written.weighted);
  }

  function* allTrees(forest: Forest, limits?: Limits): Generator<Tree, void> {
    forest.budget = budgetFor(limits);
    for (const steps of derivations(forest)) {
      yield buildTree(forest, steps, written.weighted);
      forest.budget = budgetFor(limits);
    }
  }

  function repair(input: Input, limits?: Limits): Repair {
    const budget = budgetFor(limits);
    const { form, sentence, isAccepted } = budget.stage(0, 0, () =>
      withForest(input, budget, ({ form, sentence, isAccepted }) => ({ form, sentence, isAccepted })),
    );
    if (isAccepted) return budget.finish({ distance: 0, output: input.slice() });
    if (form.rules.length === 0) return budget.finish({ distance: Infinity, output: null });
    const { distance, pieces } = nearestSentence(form, sentence, budget);
    const originals = typeof input === 'string' ? sentence.symbols : input;
    const symbols = pieces.map((piece) => (typeof piece === 'number' ? originals[piece] : piece));
    return budget.finish({ distance, output: typeof input === 'string' ? symbols.join('') : symbols });
  }

  // A bad default is reported now, rather than at the first call.
  budgetFor();
  return {
    source: text,
    start: written.start,
    nonterminals: [...written.rules.keys()],
    accepts: (input, limits) => answer(input, limits, (forest) => forest.isAccepted),
    parse: (input, limits) => answer(input, limits, oneTree),
    count: (input, limits) => answer(input, limits, countTrees),
    // The trees outlive the call, and the kernel's memory does not.
    trees: (input, limits) =>
      answer(input, limits, ({ form, sentence, chart, budget }) =>
        allTrees(new Forest(form, sentence, chart.copy(), budget), limits),
      ),
    repair: repair as Grammar['repair'],
    toCNF: () => writeChomskyForm(formFor('tokens')),
  };
}
