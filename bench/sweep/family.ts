// A family is one call on a usual input, and on neighbours of that input. Times are compared for each unit of the work
// that the job needs, so that a larger input may take longer.
import { watchPeak } from '../javascript';
import { leastTime, patiently, type Tally } from './time';

export interface Trial {
  /** It gives the number of results. */
  run(): number;
  /** In any unit, the same throughout a family: cells, letters or reads. */
  work(results: number): number;
  /** The memory that the job needs, for its results and for what it must keep. */
  bytes?(results: number): number;
}

export interface Neighbour<Input> {
  name: string;
  change: Partial<Input>;
  /** The other side of an edge, to compare with in place of the usual input. Either side may be the dear one. */
  before?: Partial<Input>;
  /** Why it may cost over three times as much. The call's page in docs/ says so too. */
  reason?: string;
}

export interface Family {
  name: string;
  /** The full names of its neighbours' rows. */
  rows: string[];
  sweep(isWanted: (name: string) => boolean): Tally;
}

export interface Cost {
  ms: number;
  perUnit: number;
  bytes?: number;
  neededBytes: number;
}

const CLIFF = 3;
/** Beside twice its need, a call may add this much: the kernels' workspace, compiled code and young garbage. */
const SPARE_BYTES = 64e6;
const SAMPLE_MS = 20;
/** The usual input comes first, and so must also wait for the compiler. */
const WARM_MS = 250;

function ratioOf(cost: Cost, other: Cost, isEdge: boolean): number {
  const ratio = cost.perUnit / other.perUnit;
  return isEdge ? Math.max(ratio, 1 / ratio) : ratio;
}

/** What is wrong with a row, or nothing. A reason excuses time alone. */
export function faultOf({ bytes = 0, neededBytes }: Cost, ratio: number, reason?: string): string | undefined {
  if (bytes > 2 * neededBytes + SPARE_BYTES) return 'MEMORY';
  return ratio > CLIFF && !reason ? 'CLIFF' : undefined;
}

/** Runs the trial once for its memory, and gives a function that times it. */
function meter({ run, work, bytes }: Trial): (sampleMs: number) => Cost {
  globalThis.gc?.();
  const added = watchPeak();
  const results = run();
  const memory = { bytes: added(), neededBytes: bytes?.(results) ?? 0 };
  let ms = Infinity;
  return (sampleMs) => {
    ms = Math.min(ms, leastTime(run, sampleMs)[0]);
    return { ms, perUnit: ms / work(results), ...memory };
  };
}

function report(name: string, cost: Cost, ratio: number, reason?: string): Tally {
  const fault = faultOf(cost, ratio, reason);
  const memory = cost.bytes === undefined ? '' : `${Math.round(cost.bytes / 1e6)} MB`;
  const figures = `${cost.ms.toFixed(2).padStart(9)} ms${ratio.toFixed(2).padStart(8)}×${memory.padStart(8)}`;
  console.log(`${name.padEnd(54)}${figures}  ${fault ?? (ratio > CLIFF ? reason : '')}`.trimEnd());
  return { rows: 1, faults: Number(fault !== undefined) };
}

export const sumOf = (tallies: Tally[]): Tally =>
  tallies.reduce((sum, each) => ({ rows: sum.rows + each.rows, faults: sum.faults + each.faults }), {
    rows: 0,
    faults: 0,
  });

/** `prepare` makes the input, off the clock. */
export function family<Input>(
  name: string,
  usual: Input,
  prepare: (input: Input) => Trial,
  neighbours: Neighbour<NoInfer<Input>>[],
): Family {
  const meterFor = (change: Partial<Input>) => meter(prepare({ ...usual, ...change }));
  return {
    name,
    rows: neighbours.map((each) => `${name}/${each.name}`),
    sweep(isWanted) {
      const base = meterFor({})(WARM_MS);
      const first = report(`${name}/usual`, base, 1);
      const wanted = neighbours.filter((each) => isWanted(`${name}/${each.name}`));
      const rest = wanted.map(({ name: row, change, before, reason }) => {
        const [timeOther, time] = [before ? meterFor(before) : () => base, meterFor(change)];
        const examine = (sampleMs: number) => {
          const cost = time(sampleMs);
          return { cost, ratio: ratioOf(cost, timeOther(sampleMs), before !== undefined) };
        };
        const { cost, ratio } = patiently(examine, (found) => found.ratio > CLIFF && !reason, SAMPLE_MS);
        return report(`${name}/${row}`, cost, ratio, reason);
      });
      return sumOf([first, ...rest]);
    },
  };
}

function step<Input>(from: number, to: number, inputOf: (length: number) => Partial<Input>): Neighbour<Input> {
  return { name: `length ${from} to ${to}`, before: inputOf(from), change: inputOf(to) };
}

/** A row for the step from each of these lengths to one more. */
export const edges = <Input>(lengths: number[], inputOf: (length: number) => Partial<Input>): Neighbour<Input>[] =>
  lengths.map((length) => step(length, length + 1, inputOf));

/** A row for the step from each of these lengths to the next, which also finds edges that are not known. */
export const ladder = <Input>(lengths: number[], inputOf: (length: number) => Partial<Input>): Neighbour<Input>[] =>
  lengths.slice(1).map((length, at) => step(lengths[at], length, inputOf));

/** The same rows, where those that are named have a reason to be dear. */
export const excusing = <Input>(rows: Neighbour<Input>[], reason: string, ...names: string[]): Neighbour<Input>[] =>
  rows.map((row) => (names.includes(row.name) ? { ...row, reason } : row));
