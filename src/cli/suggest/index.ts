// `gapwise suggest`
import type { Command } from 'commander';
import { nameOf } from '../../io/source';
import type { Folding } from '../../sequence/fold';
import type { Item } from '../batch';
import { checkOneStandardInput, readLines } from '../files';
import {
  addBatchFlags,
  addExamples,
  addFoldingFlags,
  addOutputFlags,
  type BatchFlags,
  choice,
  formatOf,
  wholeFrom,
} from '../flags';
import { run } from '../run';
import { collect, listed, type Queries } from '../run/queries';
import { FORMATS, type Matching, MODES, type SuggestJob, TSV_HEADER } from './perform';

interface Flags extends BatchFlags, Matching, Folding {
  format?: SuggestJob['format'];
}

const itemOf = (word: string): Item => ({ id: '', sequence: word.normalize() });

/** Composed, so that a list made on one system serves words typed on another. */
async function* wordsIn(path: string): AsyncGenerator<string[]> {
  for await (const lines of readLines(path)) yield lines.map((line) => line.trim().normalize()).filter(Boolean);
}

const STANDARD_INPUT: Queries = {
  async *open() {
    for await (const words of wordsIn('-')) yield words.map(itemOf);
  },
  repeatable: false,
  expected: () => undefined,
};

async function action(listPath: string, given: string[], flags: Flags): Promise<void> {
  const { limit, maxDistance, mode, transpositions, ignoreCase, ignoreAccents } = flags;
  const format = formatOf(flags, FORMATS);
  const fromInput = given.length === 0 || String(given) === '-';
  checkOneStandardInput(listPath, fromInput ? '-' : undefined);
  const words = [...new Set(await collect(wordsIn(listPath)))];
  if (words.length === 0) throw new Error(`${nameOf(listPath)} has no words`);
  const options = { limit, maxDistance, mode, transpositions };
  const job: SuggestJob = { kind: 'suggest', words, folding: { ignoreCase, ignoreAccents }, options, format };
  await run(job, fromInput ? STANDARD_INPUT : listed(given.map(itemOf)), format === 'tsv' ? TSV_HEADER : '', flags);
}

export function defineSuggest(program: Command): void {
  const command = program
    .command('suggest')
    .summary('find the nearest words in a list')
    .description('Find the nearest entries of a word list for each word.')
    .argument('<list>', 'a text file with one word or phrase a line')
    .argument('[words...]', 'default: the lines of standard input')
    .optionsGroup('Matching:')
    .option('-n, --limit <count>', 'the most suggestions for a word', wholeFrom(1), 10)
    .option('-k, --max-distance <edits>', 'leave out entries that are further away', wholeFrom(0))
    .addOption(choice('-m, --mode <mode>', 'match all of an entry (the default), its start or any part', MODES))
    .option('--transpositions', 'a swap of neighbours is one edit')
    .action(action);
  addFoldingFlags(command);
  addOutputFlags(command, FORMATS);
  addBatchFlags(command);
  addExamples(
    command,
    'gapwise suggest /usr/share/dict/words recieve acommodate --transpositions',
    'gapwise suggest species.txt -i --limit 1 --max-distance 3 < field-notes.txt',
  );
}
