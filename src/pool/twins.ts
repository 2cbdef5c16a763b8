// The promise twins of the library's functions.
import { typeName } from '../base/check';
import type { ClosestOptions, ClosestResult } from '../distance/closest';
import type { GrammarOptions } from '../grammar/grammar';
import { checkKey, textOf } from '../model/key';
import type { Call } from './call';
import type { Cancellable } from './index-types';
import type { TaskName } from './tasks';
import { type FlatTree, unflatten } from './trees';
import type { PooledGrammar, Twins } from './types';

const OF_ONE = ['nearPairs'] as const;
const OF_TWO = [
  'distance',
  'similarity',
  'score',
  'align',
  'distances',
  'scores',
  'lcsLength',
  'lcs',
  'diff',
  'unifiedDiff',
  'diffText',
  'search',
  'jaroWinkler',
  'crossDistances',
  'crossScores',
  'localAlignments',
] as const;
const OF_THREE = ['edits', 'gapped', 'formatAlignment'] as const;

export function twinsOn(call: Call): Twins {
  /** Only the candidates' text crosses, so `key` may be a function and the item found is the caller's own. */
  async function closest<Item>(query: unknown, candidates: readonly Item[], options?: ClosestOptions<Item>) {
    const key = Array.isArray(candidates) ? checkKey(options?.key) : undefined;
    const texts = key ? candidates.map((item, at) => textOf(item, key, 'candidates', at)) : candidates;
    const rest = key ? { ...options, key: undefined } : options;
    const found = await call<ClosestResult<unknown> | null>('closest', [query, texts], rest);
    return found && { ...found, item: candidates[found.index] };
  }

  async function compileGrammar(text: string, options?: GrammarOptions & Cancellable): Promise<PooledGrammar> {
    const facts = await call<Pick<PooledGrammar, 'source' | 'notation' | 'start' | 'nonterminals'>>(
      'compile',
      [text],
      options,
    );
    const { signal: _, onProgress, ...settings } = options ?? {};
    const ask = <Result>(name: TaskName, input: unknown, limits: unknown = {}): Promise<Result> =>
      call(
        name,
        [text, settings, input],
        typeName(limits) === 'Object' ? { onProgress, ...(limits as object) } : limits,
      );
    return {
      ...facts,
      accepts: (input, limits) => ask('accepts', input, limits),
      count: (input, limits) => ask('count', input, limits),
      parse: (input, limits) => ask<FlatTree | null>('parse', input, limits).then((flat) => flat && unflatten(flat)),
      repair: ((input, limits) => ask('repair', input, limits)) as PooledGrammar['repair'],
      logProbability: (input, limits) => ask('logProbability', input, limits),
      toCNF: (form) => ask('toCNF', undefined, form),
    };
  }

  const twin = (name: TaskName, inputs: number) => [
    name,
    (...given: unknown[]) =>
      call(
        name,
        Array.from({ length: inputs }, (_, at) => given[at]),
        given[inputs],
      ),
  ];
  const plain = [OF_ONE, OF_TWO, OF_THREE].flatMap((names, at) => names.map((name) => twin(name, at + 1)));
  return { ...Object.fromEntries(plain), closest, compileGrammar };
}
