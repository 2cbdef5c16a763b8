// `gapwise align`
import type { Command } from 'commander';
import type { Target } from '../../io/fields';
import { checkOneStandardInput } from '../files';
import {
  addBatchFlags,
  addColorFlag,
  addExamples,
  addLimitFlags,
  addListFlags,
  addOutputFlags,
  formatOf,
  wholeFrom,
} from '../flags';
import { indexable } from '../genome';
import type { Collator } from '../report';
import { run } from '../run';
import { inspected, listed, type Queries } from '../run/queries';
import { shareTargets } from '../run/targets';
import { wantsColor } from '../terminal';
import { withNeighbours, withPlaces } from './all-pairs';
import { addChoiceFlags, checkFlags, type Flags } from './flags';
import { headerOf } from './formats';
import { type AlignJob, FORMATS, hasPrimary, isMatrix, placesByEdits } from './job';
import { isSameBothWays, Mirror, mirrorPays } from './matrix';
import { addModelFlags, optionsOf, pricesInWords } from './model';
import { noteJob, noteQueries } from './notes';
import { allOf, pairUp } from './pairs';
import { VcfSorter } from './vcf';

/** All of a job but what depends on its files. */
type Plan = Omit<AlignJob, 'targets'>;

interface Task {
  readonly job: AlignJob;
  readonly queries: Queries;
  /** The queries bring their own targets, so only the header needs the job's. */
  readonly bringsTargets: boolean;
}

async function planOf(flags: Flags, files: number): Promise<Plan> {
  const { best, distanceOnly, localAlignments, optimalAlignments, identity, md, width } = flags;
  const { top = best ? 1 : undefined, minScore, minIdentity, maxErrorRate } = flags;
  const format = formatOf(flags, FORMATS);
  checkFlags(flags, format, files);
  const options = await optionsOf(flags);
  return {
    kind: 'align',
    options,
    filters: { top, minScore, minIdentity, maxErrorRate },
    prices: pricesInWords(options, flags),
    format,
    ranked: top !== undefined || hasPrimary(format) || isMatrix(format),
    color: format === 'pretty' && wantsColor(flags),
    ...{ best, distanceOnly, localAlignments, optimalAlignments, identity, md, width },
  };
}

async function allPairs(path: string, plan: Plan, flags: Flags): Promise<Task> {
  const records = await allOf(path, flags);
  const near = isMatrix(plan.format) ? undefined : withNeighbours(records, plan);
  if (near) return { job: { ...plan, targets: records }, queries: listed(near), bringsTargets: true };
  const targets = await shareTargets(path, [records]);
  const items = withPlaces(records);
  if (!isMatrix(plan.format))
    return { job: { ...plan, targets }, queries: listed(items.slice(0, -1)), bringsTargets: false };
  const symmetric = isSameBothWays(plan.options);
  const mirrored = symmetric && !flags.shard && mirrorPays(targets, plan.identity);
  return { job: { ...plan, targets, symmetric, mirrored }, queries: listed(items), bringsTargets: false };
}

function indexableIn({ options, filters, format, optimalAlignments }: Plan, targets: Target[]): AlignJob['indexable'] {
  if (!placesByEdits(options) || optimalAlignments || isMatrix(format)) return undefined;
  return indexable(targets, targets.length === 1 || (filters.top === 1 && !filters.minIdentity));
}

async function queriesAgainstTargets(paths: string[], plan: Plan, flags: Flags): Promise<Task> {
  const { paired = false } = flags;
  const listsTargets = plan.format === 'sam' || plan.format === 'vcf';
  const needsTargets = listsTargets || (!paired && plan.ranked);
  const [queries, targets] = await pairUp(paths, { paired, reading: flags, needsTargets });
  const job = {
    ...plan,
    targets,
    indexable: paired || flags.ignoreCase === false ? undefined : indexableIn(plan, targets),
  };
  return { job, queries, bringsTargets: paired };
}

function collatorFor(job: AlignJob): Collator | undefined {
  if (job.format === 'vcf') return new VcfSorter(job);
  return job.mirrored ? new Mirror(job) : undefined;
}

async function action(queryPath: string, targetPath: string | undefined, flags: Flags): Promise<void> {
  const paths = targetPath === undefined ? [queryPath] : [queryPath, targetPath];
  checkOneStandardInput(...paths, flags.matrix, flags.costMatrix);
  const plan = await planOf(flags, paths.length);
  const isWithinFile = flags.allPairs || (paths.length === 1 && isMatrix(plan.format));
  const { job, queries, bringsTargets } = await (isWithinFile
    ? allPairs(queryPath, plan, flags)
    : queriesAgainstTargets(paths, plan, flags));
  const header = headerOf(job);
  noteJob(job, flags);
  const watched = inspected(queries, (items) => noteQueries(job, flags, items));
  await run(bringsTargets ? { ...job, targets: [] } : job, watched, header, flags, collatorFor(job));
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
    .option('--all-pairs', 'each sequence of one file against each later one')
    .option('-d, --distance-only', 'only the distance or the score, which is faster')
    .action(action);
  addListFlags(command, 'sequences');
  addModelFlags(command);
  addChoiceFlags(command);
  addOutputFlags(command, FORMATS)
    .option('--identity', 'a matrix of identities, instead of distances or scores')
    .option('--md', 'add the tag MD to SAM')
    .option('--width <letters>', 'of a pretty line (default: 60)', wholeFrom(1));
  addColorFlag(command);
  addBatchFlags(command);
  addLimitFlags(command);
  addExamples(
    command,
    'gapwise align two-genomes.fa',
    'gapwise align reads.fq.gz lambda.fa --mode infix --strand both -o reads.sam',
    'gapwise align protein.fa database.fa --mode local --matrix BLOSUM62 --best',
    'gapwise align genes.fa --all-pairs -f matrix',
    'gapwise align clone.fa plasmid.fa --mode infix --strand both --circular -o mutations.vcf',
    'gapwise align a.fa b.fa --paired --mismatch 4 --gap-open 6 --gap 2 -f tsv',
  );
}
