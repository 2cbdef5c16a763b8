// Queries, cut into batches that each take about the same short time.

import type { Batch, Item } from '../batch';
import type { Job } from './job';

/**
 * Work is estimated in cells of a unit-cost table. A batch of this many takes some milliseconds: long enough to hide
 * the cost of a message, short enough to keep every thread busy to the end.
 */
export const BATCH_WORK = 2 ** 31;
/** What a pair costs however short it is, and what a letter costs to read and to write. */
const PAIR_WORK = 2 ** 20;
const LETTER_WORK = 2 ** 9;
/** A cell with costs or scores, against one that is a single bit. */
const PRICED_CELL_WORK = 32;
/** A word of a list, most of which the index rules out at a measureIfCheap. */
const WORD_WORK = 2 ** 10;

export interface WeighedBatch extends Batch {
  readonly work: number;
  /** How many queries it completes; a fraction where it has only some of the targets. */
  readonly share: number;
}

/** The work of a query of `length` against `targets` sequences that have `letters` in all. */
type Estimate = (length: number, letters: number, targets: number) => number;

function estimateFor(job: Job): Estimate {
  if (job.kind === 'suggest') return () => PAIR_WORK + job.words.length * WORD_WORK;
  const priced = job.kind === 'align' && (job.options.costs || job.options.scoring);
  const cell = (priced ? PRICED_CELL_WORK : 1) * (job.options.strand === 'both' ? 2 : 1);
  return (length, letters, targets) =>
    Math.max(length, 64) * letters * cell + targets * (PAIR_WORK + length * LETTER_WORK);
}

/** A batch never waits for the next group, so what has been read is answered even if the input pauses. */
export async function* batchesOf(job: Job, groups: AsyncIterable<Item[]>): AsyncGenerator<WeighedBatch, void> {
  const estimate = estimateFor(job);
  const lengths = job.kind === 'suggest' ? [] : job.targets.map((target) => target.sequence.length);
  const letters = lengths.reduce((sum, length) => sum + length, 0);
  const count = lengths.length;
  const mayDivide = count > 1 && !(job.kind === 'align' && job.ranked);

  function* divide(item: Item): Generator<WeighedBatch> {
    for (let from = 0, to = 1, work = 0; to <= count; to++) {
      work += estimate(item.sequence.length, lengths[to - 1], 1);
      if (work < BATCH_WORK && to < count) continue;
      yield { items: [item], from, to, work, share: (to - from) / count };
      [from, work] = [to, 0];
    }
  }

  function* cut(group: Item[]): Generator<WeighedBatch> {
    let items: Item[] = [];
    let work = 0;
    function* flush(): Generator<WeighedBatch> {
      if (items.length > 0) yield { items, from: 0, to: count, work, share: items.length };
      [items, work] = [[], 0];
    }
    for (const item of group) {
      const { sequence, partner } = item;
      const own = estimate(sequence.length, partner?.sequence.length ?? letters, partner ? 1 : count);
      if (work + own > BATCH_WORK) yield* flush();
      if (own > BATCH_WORK && mayDivide && !partner) {
        yield* divide(item);
      } else {
        items.push(item);
        work += own;
      }
    }
    yield* flush();
  }

  for await (const group of groups) yield* cut(group);
}
