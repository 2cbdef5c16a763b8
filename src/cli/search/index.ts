// `gapwise search`
import type { Command } from 'commander';
import type { SearchOptions } from '../../model/options';
import { checkOneStandardInput, namesFile } from '../files';
import {
  addBatchFlags,
  addExamples,
  addLetterFlags,
  addLimitFlags,
  addOutputFlags,
  type BatchFlags,
  formatOf,
  wholeFrom,
} from '../flags';
import { run } from '../run';
import { listed, type Queries, sequencesIn } from '../run/queries';
import { shareTargets } from '../run/targets';
import { FORMATS, type SearchJob, TSV_HEADER } from './perform';

interface Flags extends BatchFlags, SearchOptions {
  format?: SearchJob['format'];
}

function patternsOf(argument: string, keepCase: boolean): Queries {
  if (namesFile(argument) || !/^[a-z]+(,[a-z]+)*$/i.test(argument)) return sequencesIn(argument, keepCase);
  return listed(argument.split(',').map((id) => ({ id, sequence: keepCase ? id : id.toUpperCase() })));
}

async function action(patterns: string, genome: string, flags: Flags): Promise<void> {
  const { maxDistance, strand, iupac, maxMemory, timeout } = flags;
  const format = formatOf(flags, FORMATS);
  const keepCase = flags.ignoreCase === false;
  checkOneStandardInput(patterns, genome);
  const queries = patternsOf(patterns, keepCase);
  const targets = await shareTargets(genome, sequencesIn(genome, keepCase).open());
  const options = { maxDistance, strand, iupac, maxMemory, timeout };
  await run({ kind: 'search', targets, options, format }, queries, format === 'tsv' ? TSV_HEADER : '', flags);
}

export function defineSearch(program: Command): void {
  const command = program
    .command('search')
    .summary('find patterns in a genome')
    .description('Find every place where a pattern matches a genome within some edits.')
    .argument('<patterns>', 'a FASTA or FASTQ file, or the letters themselves, with commas between')
    .argument('<genome>', 'FASTA or FASTQ, plain or gzip; - is standard input')
    .optionsGroup('Matching:')
    .option('-k, --max-distance <edits>', 'the most edits in a hit', wholeFrom(0), 0)
    .action(action);
  addLetterFlags(command);
  addOutputFlags(command, FORMATS);
  addBatchFlags(command);
  addLimitFlags(command);
  addExamples(
    command,
    'gapwise search GAATTC,GGATCC lambda.fa',
    'gapwise search primers.fa genome.fa.gz -k 2 --strand both --iupac -o sites.bed',
  );
}
