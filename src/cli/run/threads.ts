// Batches, spread over threads once there is enough work to pay for starting them.
import { inOrder } from '../../pool/ordered';
import { load } from '../load';
import { BATCH_WORK, type WeighedBatch } from './batches';
import { type Job, type Output, perform, prepare } from './job';
import { Workers } from './workers';

/** Up to this much, the job is done before a worker would have started. */
const SOLO_WORK = 8 * BATCH_WORK;
/** A job that the size of its file shows to be this large starts its workers at once. */
const EVIDENT_WORK = 4 * SOLO_WORK;
/** Estimates can be far too low, as for reads that an index cannot place, so this long a time is as good as SOLO_WORK. */
const SOLO_MS = 250;
/** While the main thread does a batch it hands out none, so each worker holds some in reserve. */
const BATCHES_PER_WORKER = 4;
/** How far the threads may run ahead of the slowest batch, which at first is one that waits for its worker to start. */
const WINDOW_PER_THREAD = 24;

type Batches = AsyncGenerator<WeighedBatch, void>;

export interface Result extends Output {
  readonly share: number;
}

/**
 * V8 doubles its young generation now and then for the first million reads or so, and lets the old one grow fourfold
 * between collections. Growing the one in a single step and the other by half keeps the memory of a run the same
 * whatever its length.
 */
function settleHeap(): void {
  load('node:v8').setFlagsFromString('--semi-space-growth-factor=16 --heap-growing-percent=50');
}

/** Lets the workers' answers in before each batch. */
async function* paced(first: WeighedBatch[], rest: Batches): Batches {
  yield* first;
  for await (const batch of rest) {
    await new Promise(setImmediate);
    yield batch;
  }
}

/** Where batches are short the main thread is one of the `threads`. Where they are long it only hands them out. */
async function* inParallel(job: Job, batches: Batches, threads: number, mainWorks: boolean): AsyncGenerator<Result> {
  const workers = mainWorks ? new Workers(job, threads - 1, BATCHES_PER_WORKER) : new Workers(job, threads, 1);
  const work = async (batch: WeighedBatch): Promise<Result> => {
    const output = mainWorks && !workers.haveRoom ? perform(job, batch) : await workers.run(batch);
    return { ...output, share: batch.share };
  };
  yield* inOrder(batches, work, threads * WINDOW_PER_THREAD);
}

export interface Run {
  threads(): number;
  /** About how many queries there are, if that can be told. */
  expected(): number | undefined;
  /** Hears how many queries of a long batch are done. */
  onProgress?(share: number): void;
  /** Takes the start of a long result at once, where every earlier result has been yielded. */
  spill(text: string): void;
}

/** The output of each batch, in order. */
export async function* resultsOf(job: Job, batches: Batches, run: Run): AsyncGenerator<Result> {
  const { threads, expected, onProgress, spill } = run;
  await prepare(job);
  let [spent, busyMs, done, isLarge] = [0, 0, 0, false];
  for await (const batch of batches) {
    const { work, share } = batch;
    const isLong = work > SOLO_WORK;
    spent += work;
    done += share;
    if (!isLarge && (spent > SOLO_WORK || busyMs > SOLO_MS || (spent / done) * (expected() ?? 0) > EVIDENT_WORK)) {
      isLarge = true;
      if (!isLong) settleHeap();
    }
    if (isLarge && threads() > 1) {
      // One long batch alone gains nothing from a worker.
      const next = isLong ? await batches.next() : undefined;
      if (!next?.done) {
        yield* inParallel(job, paced(next ? [batch, next.value] : [batch], batches), threads(), !isLong);
        return;
      }
    }
    const report = onProgress && work > BATCH_WORK ? (fraction: number) => onProgress(fraction * share) : undefined;
    const start = Date.now();
    const reported = perform(job, batch, report, spill);
    busyMs += Date.now() - start;
    yield { ...reported, share };
  }
}
