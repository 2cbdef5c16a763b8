// `gapwise search`
import type { Command } from 'commander';
import type { Limits } from '../../base/budget';
import type { SearchOptions } from '../../model/options';
import { checkOneStandardInput, namesFile } from '../files';
import { addFilterFlags, type Filters } from '../filters';
import {
  addBatchFlags,
  addExamples,
  addLetterFlags,
  addLimitFlags,
  addListFlags,
  addOutputFlags,
  type BatchFlags,
  choice,
  formatOf,
  type LetterFlags,
  letterOptions,
  wholeFrom,
} from '../flags';
import { indexable } from '../genome';
import { type SequenceFlags, sequencesIn } from '../input/sequences';
import { noteLiteralCodes, noteRnaAgainstDna } from '../letters';
import { tableHeader } from '../report';
import { run } from '../run';
import { inspected, listed, type Queries } from '../run/queries';
import { shareTargets } from '../run/targets';
import { COLUMNS, FORMATS, type SearchJob } from './perform';

interface Flags
  extends BatchFlags,
    LetterFlags,
    SequenceFlags,
    Limits,
    Filters,
    Partial<Pick<SearchOptions, 'maxDistance' | 'hits'>> {
  format?: SearchJob['format'];
}

function patternsOf(argument: string, flags: Flags): Queries {
  if (namesFile(argument) || !/^[a-z]+(,[a-z]+)*$/i.test(argument)) return sequencesIn(argument, flags, 'patterns');
  return listed(
    argument.split(',').map((id) => ({ id, sequence: flags.ignoreCase === false ? id : id.toUpperCase() })),
  );
}

async function action(patterns: string, genome: string, flags: Flags): Promise<void> {
  const { hits, maxMemory, timeout, ignoreCase, keepDashes, top, minIdentity, maxErrorRate } = flags;
  const { maxDistance = maxErrorRate === undefined ? 0 : Infinity } = flags;
  const format = formatOf(flags, FORMATS);
  checkOneStandardInput(patterns, genome);
  const queries = patternsOf(patterns, flags);
  const targets = await shareTargets(genome, sequencesIn(genome, { ignoreCase, keepDashes }, 'genome').open());
  const options = { maxDistance, hits, maxMemory, timeout, ...letterOptions(flags) };
  const watched = inspected(queries, (first) => {
    noteRnaAgainstDna(first[0], targets[0], flags);
    noteLiteralCodes(first, targets[0], flags);
  });
  const job: SearchJob = {
    kind: 'search',
    targets,
    options,
    filters: { top, minIdentity, maxErrorRate },
    format,
    ranked: top !== undefined,
    indexable: ignoreCase === false ? undefined : indexable(targets, false),
  };
  await run(job, watched, tableHeader(format, COLUMNS), flags);
}

export function defineSearch(program: Command): void {
  const command = program
    .command('search')
    .summary('find patterns in a genome')
    .description('Find every place where a pattern matches a genome within some edits.')
    .argument('<patterns>', 'FASTA, FASTQ, a list, TSV or CSV; or the letters themselves, with commas between')
    .argument('<genome>', 'FASTA or FASTQ, plain or gzip; - is standard input')
    .optionsGroup('Matching:')
    .option('-k, --max-distance <edits>', 'the most edits in a hit (default: 0)', wholeFrom(0))
    .addOption(choice('--hits <which>', 'all gives a hit for every end within reach (default: best)', ['best', 'all']))
    .action(action);
  addFilterFlags(command, "of each pattern's hits");
  addLetterFlags(command);
  addListFlags(command, 'patterns');
  addOutputFlags(command, FORMATS);
  addBatchFlags(command);
  addLimitFlags(command);
  addExamples(
    command,
    'gapwise search GAATTC,GGATCC lambda.fa',
    'gapwise search primers.fa genome.fa.gz -k 2 --strand both --iupac-query -o sites.bed',
    'gapwise search guides.csv genome.fa.gz -k 3 --no-gaps --strand both --iupac-query -o off-targets.csv',
  );
}
