// Queries, cut into batches that each take about the same short time.
import type { SharedGenome } from '../../genome/threads';
import type { Batch, Item } from '../batch';
import { buildGenome, indexPays } from '../genome';
import type { Job } from './job';
import type { Queries } from './queries';
import { Estimator } from './work';

/**
 * A batch of this much work takes some milliseconds: long enough to hide the cost of a message, short enough to keep
 * every thread busy to the end.
 */
export const BATCH_WORK = 2 ** 31;

export interface WeighedBatch extends Batch {
  readonly work: number;
  /** How many queries it completes; a fraction where it has only some of the targets. */
  readonly share: number;
}

/** Hears of each group of queries, and builds the index once those that it would serve are, or will be, enough. */
function indexer(job: Job, estimator: Estimator, queries: Queries): (group: Item[]) => SharedGenome | undefined {
  let [seen, served, isDecided] = [0, 0, false];
  let genome: SharedGenome | undefined;
  return (group) => {
    if (isDecided || job.kind === 'suggest' || !job.indexable) return genome;
    seen += group.length;
    served += group.filter((item) => estimator.lookingUp(item) < Infinity).length;
    isDecided = indexPays(job.indexable, served * Math.max(1, (queries.expected() ?? 0) / seen));
    if (isDecided) genome = buildGenome(job.targets, job.options.maxMemory);
    return genome;
  };
}

/** A batch never waits for the next group, so what has been read is answered even if the input pauses. */
export async function* batchesOf(job: Job, queries: Queries): AsyncGenerator<WeighedBatch, void> {
  const estimator = new Estimator(job);
  const count = estimator.targets;
  const mayDivide = count > 1 && job.kind !== 'suggest' && !job.ranked;

  function* divide(item: Item): Generator<WeighedBatch> {
    const first = estimator.firstTarget(item);
    for (let from = first, to = first + 1; to <= count; to++) {
      const work = estimator.scanning(item, from, to);
      if (work < BATCH_WORK && to < count) continue;
      yield { items: [item], from, to, work, share: (to - from) / (count - first) };
      from = to;
    }
  }

  function* cut(group: Item[], genome?: SharedGenome): Generator<WeighedBatch> {
    let items: Item[] = [];
    let work = 0;
    function* flush(): Generator<WeighedBatch> {
      if (items.length > 0) yield { items, from: 0, to: count, genome, work, share: items.length };
      [items, work] = [[], 0];
    }
    for (const item of group) {
      const lookUp = genome ? estimator.lookingUp(item) : Infinity;
      const own = lookUp < Infinity ? lookUp : estimator.scanning(item);
      if (work + own > BATCH_WORK) yield* flush();
      if (own > BATCH_WORK && mayDivide && lookUp === Infinity && !item.partner) {
        yield* divide(item);
      } else {
        items.push(item);
        work += own;
      }
    }
    yield* flush();
  }

  const genomeFor = indexer(job, estimator, queries);
  for await (const group of queries.open()) yield* cut(group, genomeFor(group));
}
