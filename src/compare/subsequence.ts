// Longest common subsequences and diffs. Both come from an alignment that has no
// mismatches.

import { INDEL_PRICES, type Path, type Tracer } from '../base/problem';
import { DELETION, INSERTION, lengthOf, MATCH, operationOf } from '../base/runs';
import { withScratch } from '../base/scratch';
import type { EncodedPair } from '../model/encode';
import { type Model, modelOf, optionKeys } from '../model/model';
import type { LcsOptions } from '../model/options';
import { UNIT_PRICING } from '../model/pricing';
import { readPair, type SymbolPair } from '../sequence/read';
import { type Sequence, startOf, startsCharacter } from '../sequence/symbols';
import { costOfEncoded, costOfStrings } from './measure';
import type { Prepared } from './prepare';

/** A stretch that both sequences have, that only `a` has (`delete`), or that only `b` has (`insert`). */
export interface Change {
  type: 'equal' | 'delete' | 'insert';
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** A subsequence has the type of the sequence it was taken from. */
export type Subsequence<Of extends Sequence> = Of extends string
  ? string
  : Of extends readonly (infer Token)[]
    ? Token[]
    : Of;

const KEYS = /* @__PURE__ */ optionKeys();

export const A_AND_B = ['a', 'b'] as const;

export function indelModel(options?: LcsOptions): Model {
  return { ...modelOf(options, KEYS), pricing: { ...UNIT_PRICING, prices: INDEL_PRICES } };
}

export function commonLength(prepared: Prepared, a: Sequence, b: Sequence): number {
  const cost = costOfStrings(prepared, a, b);
  const lengthOfEncoded = (pair: EncodedPair): number =>
    (pair.query.codes.length + pair.target.codes.length - costOfEncoded(prepared, pair)) / 2;
  return prepared.model.budget.finish(
    cost === undefined ? prepared.encoder.withPair(a, b, lengthOfEncoded, A_AND_B) : (a.length + b.length - cost) / 2,
  );
}

/** For sequences that are already read. It does not report the end of the call. */
export function changesOfSymbols({ model, encoder, solver }: Prepared<Tracer>, pair: SymbolPair): Change[] {
  return withScratch(() =>
    changesOf(pair, solver.trace(encoder.encode(pair, A_AND_B).problems[0], model.budget) as Path),
  );
}

export function changes(prepared: Prepared<Tracer>, a: Sequence, b: Sequence): Change[] {
  const { folding, budget } = prepared.model;
  return budget.finish(withScratch(() => changesOfSymbols(prepared, readPair(a, b, folding, A_AND_B, budget))));
}

function changesOf({ query, target }: SymbolPair, { runs }: Path): Change[] {
  const list: Change[] = [];
  let [aStart, bStart] = [0, 0];
  const extendTo = (type: Change['type'], aEnd: number, bEnd: number): void => {
    if (aEnd === aStart && bEnd === bStart) return;
    list.push({ type, aStart, aEnd, bStart, bEnd });
    [aStart, bStart] = [aEnd, bEnd];
  };
  // Between two equal stretches, what `a` loses comes before what `b` gains.
  const changeTo = (row: number, column: number): void => {
    extendTo('delete', startOf(query, row), bStart);
    extendTo('insert', aStart, startOf(target, column));
  };

  let [row, column] = [0, 0];
  // Part of a folded character, such as one s of ß, is no equal stretch.
  const isWhole = (at: number): boolean => startsCharacter(query, row + at) && startsCharacter(target, column + at);
  for (const run of runs) {
    const operation = operationOf(run);
    let [from, to] = [0, operation === MATCH ? lengthOf(run) : 0];
    while (from < to && !isWhole(from)) from++;
    while (from < to && !isWhole(to)) to--;
    if (from < to) {
      changeTo(row + from, column + from);
      extendTo('equal', startOf(query, row + to), startOf(target, column + to));
    }
    if (operation !== DELETION) row += lengthOf(run);
    if (operation !== INSERTION) column += lengthOf(run);
  }
  changeTo(row, column);
  return list;
}

export function commonSubsequence<A extends Sequence>(prepared: Prepared<Tracer>, a: A, b: Sequence): Subsequence<A> {
  const kept = changes(prepared, a, b).filter(({ type }) => type === 'equal');
  if (typeof a === 'string') return kept.map(({ aStart, aEnd }) => a.slice(aStart, aEnd)).join('') as Subsequence<A>;
  const keep = new Uint8Array(a.length);
  for (const { aStart, aEnd } of kept) keep.fill(1, aStart, aEnd);
  return (a as readonly unknown[]).filter((_, at) => keep[at]) as Subsequence<A>;
}
