// The records of one file against each other.
import { LimitError } from '../../base/errors';
import { type NearPair, type NearPairsOptions, nearPairs } from '../../distance';
import type { Query } from '../../io/fields';
import type { Item, Neighbour } from '../batch';
import { cutoffFor } from '../filters';
import type { AlignJob } from './job';

/** Fewer records are all compared in a moment, and on every thread. */
const FEWEST_JOINED = 1000;
/** Where the cutoff allows more than one edit in this many letters, little can be ruled out. */
const LETTERS_PER_EDIT = 3;

type Limited = Pick<AlignJob, 'options' | 'filters'>;

/** The pairs within the cutoff, where they can be found without comparing all and are few enough to hold. */
function pairsInReach(records: readonly Query[], job: Limited): NearPair[] | undefined {
  const { mode = 'global', freeEnds, timeout, costs: { mismatch = 1 } = {} } = job.options;
  if (records.length < FEWEST_JOINED || mode !== 'global' || freeEnds || timeout !== undefined) return undefined;
  const sequences = records.map((record) => record.sequence);
  const mean = sequences.reduce((sum, { length }) => sum + length, 0) / sequences.length;
  const maxDistance = cutoffFor(
    job,
    sequences.reduce((most, { length }) => Math.max(most, length), 0),
  );
  const edits = maxDistance / (typeof mismatch === 'number' && mismatch < Infinity ? mismatch : 1);
  if (!(LETTERS_PER_EDIT * edits <= mean)) return undefined;
  try {
    return nearPairs(sequences, { ...job.options, maxDistance } as NearPairsOptions);
  } catch (error) {
    // A row at a time needs little memory, and a record at fault then fails under its id.
    if (error instanceof LimitError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Each record but the last, with the later ones that are within the cutoff. Undefined if all must be compared. */
export function withNeighbours(records: readonly Query[], job: Limited): Item[] | undefined {
  const pairs = pairsInReach(records, job);
  if (!pairs) return undefined;
  let next = 0;
  return records.slice(0, -1).map(({ id, sequence, quality }, place) => {
    const neighbours: Neighbour[] = [];
    for (; pairs[next]?.a === place; next++) {
      const { b, distance } = pairs[next];
      neighbours.push({ id: records[b].id, sequence: records[b].sequence, distance });
    }
    return { id, sequence, quality, neighbours };
  });
}

export const withPlaces = (records: readonly Query[]): Item[] =>
  records.map(({ id, sequence, quality }, place) => ({ id, sequence, quality, place }));
