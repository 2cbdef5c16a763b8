// Runs a job over a stream of queries, and writes its output in their order.
import type { BatchFlags } from '../flags';
import { load } from '../load';
import { isNoted, note, warn, withOutput } from '../output';
import type { Collator } from '../report';
import { isTerminal, STDERR, STDOUT } from '../terminal';
import { batchesOf } from './batches';
import type { Job } from './job';
import { Progress } from './progress';
import { type Queries, shardOf } from './queries';
import { resultsOf } from './threads';

export function run(
  job: Job,
  allQueries: Queries,
  header: string,
  flags: BatchFlags,
  collator?: Collator,
): Promise<void> {
  return withOutput(flags.output, async (write) => {
    const queries = flags.shard ? await shardOf(allQueries, flags.shard) : allQueries;
    const watched = flags.progress && process.env.TERM !== 'dumb' && isTerminal(STDERR);
    const progress = watched ? new Progress(queries.expected) : undefined;
    const sharesScreen = watched && (flags.output ?? '-') === '-' && isTerminal(STDOUT);
    const threads = (): number => (flags.threads ??= load('node:os').availableParallelism());

    // The header waits for the first result, so that a file that cannot be read gives no output at all.
    let pending = flags.header ? header : '';
    let done = 0;
    const spill = (data: string | Uint8Array): void => {
      if (sharesScreen) progress?.hide();
      if (pending) write(pending);
      write(collator ? collator.add(Buffer.from(data).toString()) : data);
      pending = '';
    };
    try {
      const onProgress = progress && ((share: number) => progress.show(done + share));
      const results = resultsOf(job, batchesOf(job, queries), {
        threads,
        expected: queries.expected,
        onProgress,
        spill,
      });
      for await (const { bytes, notes, share } of results) {
        for (const message of notes.filter((message) => !isNoted(message))) {
          progress?.hide();
          note(message);
        }
        if (pending || bytes.length > 0) spill(bytes);
        done += share;
        progress?.show(done);
      }
    } finally {
      progress?.hide();
    }
    if (pending) write(pending);
    for (const text of collator?.finish() ?? []) write(text);
    if (done === 0 && !flags.shard) warn('warning: the input has no queries');
  });
}
