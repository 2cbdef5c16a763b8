import { Budget, LIMIT_KEYS, type Limits } from '../base/budget';
import { checkFlag, checkKeys } from '../base/check';
import { type Alphabet, binarize } from './binarize';
import { writeChomskyForm } from './chomsky';
import { derivations } from './derivations';
import { Forest } from './forest';
import { Form } from './form';
import { requireChart, withChart } from './recognize';
import { type Repair, repair } from './repair';
import { alphabetOf, type Input, lengthOf, readSentence, type Sentence } from './sentence';
import { type Notation, readGrammar } from './text/read';
import { buildTree, type Tree } from './tree';
import { COUNT } from './weights/count';
import { LIKELIEST } from './weights/likeliest';
import { type Question, solve } from './weights/solve';
import { TOTAL } from './weights/total';

/** Limits given here are the defaults for every call on the grammar. */
export interface GrammarOptions extends Limits {
  /** The rule that must cover the whole input. Default: the one after `%start`, or else the first. */
  start?: string;
  /** `'abnf'` for that of RFC 5234, `'ebnf'` for the W3C's. Default: `'auto'`, which tells from the text. */
  notation?: Notation;
}

export interface NormalFormOptions extends Limits {
  /** Give the rules weights under which every input keeps its `logProbability`. Default: false. */
  weights?: boolean;
}

export interface RepairOptions extends Limits {
  /** List the edits, with their positions. Default: false. */
  edits?: boolean;
}

/** A compiled context-free grammar. It holds no state between calls, and nothing to free. */
export interface Grammar {
  /** The text that was compiled. */
  readonly source: string;
  /** The option of that name, if it was given. */
  readonly notation?: Notation;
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
   * The natural logarithm of the sum of the weights of all trees: `-Infinity` if the input is rejected, and
   * `Infinity` where a cycle of rules makes the sum diverge.
   * @example
   * compileGrammar('S -> SS [0.5] | a [0.5]').logProbability('aaa'); // Math.log(2 / 32)
   */
  logProbability(input: Input, limits?: Limits): number;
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
   * The nearest input that is in the language. Of several, it keeps most of the input.
   * @example
   * compileGrammar('S -> (S) | x').repair('((x)'); // { distance: 1, output: '((x))' }
   */
  repair(input: string, options?: RepairOptions): Repair<string>;
  repair<Token extends string | number>(input: readonly Token[], options?: RepairOptions): Repair<(Token | string)[]>;
  repair(input: Input, options?: RepairOptions): Repair;
  /**
   * The text of a grammar in Chomsky normal form for the same language, without weights unless they are asked for.
   * @example
   * compileGrammar('S -> a').toCNF(); // "S0 -> 'a'\n"
   */
  toCNF(options?: NormalFormOptions): string;
}

type Work<Result> = (form: Form, sentence: Sentence, budget: Budget) => Result;

function reading<Result>(read: (forest: Forest) => Result): Work<Result> {
  return (form, sentence, budget) =>
    withChart(form, sentence, budget, (chart) => read(new Forest(form, sentence, chart, budget)));
}

function asking<Answer>(question: Question<Answer>): Work<Answer> {
  return (form, sentence, budget) => solve(question, form, sentence, budget);
}

const isAccepted = /* @__PURE__ */ reading((forest) => forest.isAccepted);
const firstDerivation = /* @__PURE__ */ reading((forest) => derivations(forest).next().value ?? null);

/**
 * Reads a context-free grammar, or throws a `GrammarError` that says where it is wrong.
 * @example
 * compileGrammar("sum -> sum '+' [0-9] | [0-9]").accepts('1+2'); // true
 */
export function compileGrammar(text: string, options: GrammarOptions = {}): Grammar {
  checkKeys('options', options, ['start', 'notation', ...LIMIT_KEYS]);
  const { start, notation, ...defaults } = options;
  const written = readGrammar(text, start, notation);
  const forms: Partial<Record<Alphabet, Form>> = {};

  function formFor(alphabet: Alphabet): Form {
    forms[alphabet] ??= new Form(binarize(written, alphabet));
    return forms[alphabet];
  }

  function budgetFor(limits: Limits = {}, ...otherKeys: string[]): Budget {
    checkKeys('options', limits, [...otherKeys, ...LIMIT_KEYS]);
    const { maxMemory = defaults.maxMemory, timeout = defaults.timeout, onProgress = defaults.onProgress } = limits;
    return new Budget({ maxMemory, timeout, onProgress });
  }

  function answer<Result>(input: Input, budget: Budget, work: Work<Result>): Result {
    const form = formFor(alphabetOf(input));
    requireChart(form, lengthOf(input), budget);
    return budget.finish(work(form, readSentence(form, input), budget));
  }

  const oneTree: Work<Tree | null> = (form, sentence, budget) => {
    const steps = (written.weighted ? asking(LIKELIEST) : firstDerivation)(form, sentence, budget);
    return steps && buildTree(form, sentence, steps, written.weighted);
  };

  function* allTrees(forest: Forest, limits?: Limits): Generator<Tree, void> {
    forest.budget = budgetFor(limits);
    for (const steps of derivations(forest)) {
      yield buildTree(forest.form, forest.sentence, steps, written.weighted);
      forest.budget = budgetFor(limits);
    }
  }

  function mend(input: Input, options?: RepairOptions): Repair {
    const budget = budgetFor(options, 'edits');
    const listsEdits = checkFlag('edits', options?.edits);
    return answer(input, budget, (form, sentence) => repair(input, form, sentence, budget, listsEdits));
  }

  function toCNF(options?: NormalFormOptions): string {
    const budget = budgetFor(options, 'weights');
    return budget.finish(writeChomskyForm(formFor('tokens'), budget, checkFlag('weights', options?.weights)));
  }

  // A bad default is reported now, rather than at the first call.
  budgetFor();
  return {
    source: text,
    ...(notation && { notation }),
    start: written.start,
    nonterminals: [...written.rules.keys()],
    accepts: (input, limits) => answer(input, budgetFor(limits), isAccepted),
    parse: (input, limits) => answer(input, budgetFor(limits), oneTree),
    logProbability: (input, limits) => answer(input, budgetFor(limits), asking(TOTAL)),
    count: (input, limits) => answer(input, budgetFor(limits), asking(COUNT)),
    // The trees outlive the call, and the kernel's memory does not.
    trees: (input, limits) =>
      answer(
        input,
        budgetFor(limits),
        reading(({ form, sentence, chart, budget }) =>
          allTrees(new Forest(form, sentence, chart.copy(), budget), limits),
        ),
      ),
    repair: mend as Grammar['repair'],
    toCNF,
  };
}
