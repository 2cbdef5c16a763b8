// Longest common subsequences and diffs, with whichever solver is given. Both come from an alignment that has no
// mismatches.
import { type Model, modelOf, optionKeys } from '../model/model';
import type { LcsOptions } from '../model/options';
import { type Posed, withPosed } from '../model/pose';
import { UNIT_PRICING } from '../model/pricing';
import { type End, INDEL_PRICES, type Measurer, type Path, type Solver } from '../model/problem';
import { DELETION, INSERTION, lengthOf, MATCH, operationOf } from '../model/runs';
import { type Sequence, startOf, startsCharacter } from '../sequence/symbols';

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

export function commonLength(solver: Measurer, a: Sequence, b: Sequence, options?: LcsOptions): number {
  const model = indelModel(options);
  const measure = ({ problems }: Posed): End => solver.measure(problems[0], model.budget) as End;
  const { cost, row, column } = withPosed(a, b, model, measure, A_AND_B);
  return (row + column - cost) / 2;
}

export function changes(solver: Solver, a: Sequence, b: Sequence, options?: LcsOptions): Change[] {
  const model = indelModel(options);
  const trace = (posed: Posed): Change[] => changesOf(posed, solver.trace(posed.problems[0], model.budget) as Path);
  return withPosed(a, b, model, trace, A_AND_B);
}

function changesOf({ query, target }: Posed, { runs }: Path): Change[] {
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

export function commonSubsequence<A extends Sequence>(
  solver: Solver,
  a: A,
  b: Sequence,
  options?: LcsOptions,
): Subsequence<A> {
  const kept = changes(solver, a, b, options).filter(({ type }) => type === 'equal');
  if (typeof a === 'string') return kept.map(({ aStart, aEnd }) => a.slice(aStart, aEnd)).join('') as Subsequence<A>;
  const keep = new Uint8Array(a.length);
  for (const { aStart, aEnd } of kept) keep.fill(1, aStart, aEnd);
  return (a as readonly unknown[]).filter((_, at) => keep[at]) as Subsequence<A>;
}
