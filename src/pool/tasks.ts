// What a worker can be asked to do.
import {
  align,
  closest,
  crossDistances,
  crossScores,
  diff,
  diffText,
  distance,
  distances,
  edits,
  formatAlignment,
  gapped,
  jaroWinkler,
  lcs,
  lcsLength,
  localAlignments,
  nearPairs,
  score,
  scores,
  search,
  similarity,
  unifiedDiff,
} from '..';
import type { Limits } from '../base/budget';
import { compileGrammar, type Grammar, type GrammarOptions, type Input } from '../grammar';
import { RESIDENT_TASKS } from './resident';
import { flatten } from './trees';

let last: { text: string; key: string; grammar: Grammar } | undefined;

/** Any worker may get any task, so each carries its grammar's text, and a worker keeps the last that it compiled. */
function grammarOf(text: string, settings: GrammarOptions): Grammar {
  const key = JSON.stringify(settings);
  if (last?.key !== key || last.text !== text) last = { text, key, grammar: compileGrammar(text, settings) };
  return last.grammar;
}

function method<Result>(use: (grammar: Grammar, input: Input, limits: Limits) => Result) {
  return (text: string, settings: GrammarOptions, input: Input, limits: Limits) =>
    use(grammarOf(text, settings), input, limits);
}

export const TASKS = {
  ...RESIDENT_TASKS,
  align,
  closest,
  crossDistances,
  crossScores,
  diffText,
  jaroWinkler,
  localAlignments,
  nearPairs,
  diff,
  distance,
  distances,
  edits,
  formatAlignment,
  gapped,
  lcs,
  lcsLength,
  score,
  scores,
  search,
  similarity,
  unifiedDiff,
  compile(text: string, options?: GrammarOptions) {
    const { source, notation, start, nonterminals } = compileGrammar(text, options);
    return { source, ...(notation && { notation }), start, nonterminals };
  },
  accepts: method((grammar, input, limits) => grammar.accepts(input, limits)),
  count: method((grammar, input, limits) => grammar.count(input, limits)),
  repair: method((grammar, input, limits) => grammar.repair(input, limits)),
  logProbability: method((grammar, input, limits) => grammar.logProbability(input, limits)),
  toCNF: method((grammar, _, options) => grammar.toCNF(options)),
  parse: method((grammar, input, limits) => {
    const tree = grammar.parse(input, limits);
    return tree && flatten(tree);
  }),
};

export type TaskName = keyof typeof TASKS;
