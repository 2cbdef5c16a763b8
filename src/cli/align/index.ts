// `gapwise align`
import type { Command } from 'commander';
import { checkOneStandardInput } from '../files';
import {
  addBatchFlags,
  addColorFlag,
  addExamples,
  addLimitFlags,
  addListFlags,
  addOutputFlags,
  type BatchFlags,
  formatOf,
  wholeFrom,
} from '../flags';
import type { SequenceFlags } from '../input/sequences';
import { run } from '../run';
import { inspected } from '../run/queries';
import { wantsColor } from '../terminal';
import { headerOf } from './formats';
import { type AlignJob, FORMATS, type Format } from './job';
import { addModelFlags, type ModelFlags, optionsOf, pricesInWords } from './model';
import { noteJob, noteQueries } from './notes';
import { pairUp } from './pairs';

interface Flags extends BatchFlags, ModelFlags, SequenceFlags {
  format?: Format;
  paired?: boolean;
  best?: boolean;
  distanceOnly?: boolean;
  width?: number;
}

async function action(queryPath: string, targetPath: string | undefined, flags: Flags): Promise<void> {
  const { paired = false, best = false, distanceOnly = false, width } = flags;
  const format = formatOf(flags, FORMATS);
  const hasPrimary = format === 'sam' || format === 'paf';
  checkOneStandardInput(queryPath, targetPath, flags.matrix, flags.costMatrix);
  if (paired && best) throw new Error('--best chooses among targets, but with --paired each query has only one');
  if (distanceOnly && hasPrimary) throw new Error(`${format} needs the path: drop --distance-only, or use tsv or json`);
  if (flags.transpositions && !distanceOnly) throw new Error('--transpositions gives no path: add --distance-only');
  const options = await optionsOf(flags);

  const ranked = best || hasPrimary;
  const [queries, targets] = await pairUp(targetPath === undefined ? [queryPath] : [queryPath, targetPath], {
    paired,
    reading: flags,
    needsTargets: paired ? format === 'sam' : ranked,
  });
  const color = format === 'pretty' && wantsColor(flags);
  const prices = pricesInWords(options, flags);
  const job: AlignJob = { kind: 'align', targets, options, prices, format, best, ranked, distanceOnly, width, color };
  const header = headerOf(job);
  noteJob(job, flags);
  const watched = inspected(queries, (items) => noteQueries(job, flags, items));
  // Paired queries bring their own targets, so only the header needs the list.
  await run(paired ? { ...job, targets: [] } : job, watched, header, flags);
}

export function defineAlign(program: Command): void {
  const command = program
    .command('align')
    .summary('align sequences, exactly')
    .description('Align each query with each target. One file alone means its first sequence against each later one.')
    .argument('<queries>', 'FASTA, FASTQ or a table, plain or gzip; - is standard input')
    .argument('[targets]', 'likewise')
    .optionsGroup('Aligning:')
    .option('--paired', 'the n-th query against the n-th target; in one file, pair by pair')
    .option('--best', "only each query's best target")
    .option('-d, --distance-only', 'only the distance or the score, which is faster')
    .action(action);
  addListFlags(command, 'sequences');
  addModelFlags(command);
  addOutputFlags(command, FORMATS).option('--width <letters>', 'of a pretty line (default: 60)', wholeFrom(1));
  addColorFlag(command);
  addBatchFlags(command);
  addLimitFlags(command);
  addExamples(
    command,
    'gapwise align two-genomes.fa',
    'gapwise align reads.fq.gz lambda.fa --mode infix --strand both -o reads.sam',
    'gapwise align protein.fa database.fa --mode local --matrix BLOSUM62 --best',
    'gapwise align a.fa b.fa --paired --mismatch 4 --gap-open 6 --gap 2 -f tsv',
  );
}
