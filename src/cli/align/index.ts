// `gapwise align`
import type { Command } from 'commander';
import { checkOneStandardInput } from '../files';
import {
  addBatchFlags,
  addColorFlag,
  addExamples,
  addLimitFlags,
  addOutputFlags,
  type BatchFlags,
  formatOf,
  wholeFrom,
} from '../flags';
import { run } from '../run';
import { wantsColor } from '../terminal';
import { headerOf } from './formats';
import type { AlignJob } from './job';
import { FORMATS, type Format } from './job';
import { addModelFlags, type ModelFlags, optionsOf } from './model';
import { pairUp } from './pairs';

interface Flags extends BatchFlags, ModelFlags {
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
    keepCase: flags.ignoreCase === false,
    needsTargets: paired ? format === 'sam' : ranked,
  });
  const color = format === 'pretty' && wantsColor(flags);
  const job: AlignJob = { kind: 'align', targets, options, format, best, ranked, distanceOnly, width, color };
  // Paired queries bring their own targets, so only the header needs the list.
  await run(paired ? { ...job, targets: [] } : job, queries, headerOf(job), flags);
}

export function defineAlign(program: Command): void {
  const command = program
    .command('align')
    .summary('align sequences, exactly')
    .description('Align each query with each target. One file alone means its first sequence against each later one.')
    .argument('<queries>', 'FASTA or FASTQ, plain or gzip; - is standard input')
    .argument('[targets]', 'likewise')
    .optionsGroup('Aligning:')
    .option('--paired', 'the n-th query against the n-th target; in one file, pair by pair')
    .option('--best', "only each query's best target")
    .option('-d, --distance-only', 'only the distance or the score, which is faster')
    .action(action);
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
