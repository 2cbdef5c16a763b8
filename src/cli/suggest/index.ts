// `gapwise suggest`
import type { Command } from 'commander';
import type { Folding } from '../../sequence/fold';
import type { Item } from '../batch';
import { checkOneStandardInput, readLines } from '../files';
import {
  addBatchFlags,
  addExamples,
  addFoldingFlags,
  addListFlags,
  addOutputFlags,
  type BatchFlags,
  choice,
  formatOf,
  wholeFrom,
} from '../flags';
import type { ListFlags } from '../input/table';
import { readWordList } from '../input/words';
import { tableHeader } from '../report';
import { run } from '../run';
import { listed, type Queries } from '../run/queries';
import { COLUMNS, FORMATS, type Matching, MODES, type SuggestJob } from './perform';

interface Flags extends BatchFlags, Matching, Folding, ListFlags {
  format?: SuggestJob['format'];
  words?: boolean;
}

const itemOf = (word: string): Item => ({ id: '', sequence: word.normalize() });

const STANDARD_INPUT: Queries = {
  async *open() {
    for await (const lines of readLines('-'))
      yield lines
        .map((line) => line.trim())
        .filter(Boolean)
        .map(itemOf);
  },
  repeatable: false,
  expected: () => undefined,
};

async function action(listPath: string, given: string[], flags: Flags): Promise<void> {
  const { limit, maxDistance, mode, transpositions, ignoreCase, ignoreAccents, ignoreForms } = flags;
  const format = formatOf(flags, FORMATS);
  if (flags.words && mode) throw new Error('--words matches whole words and their starts: drop --mode');
  const fromInput = given.length === 0 || String(given) === '-';
  checkOneStandardInput(listPath, fromInput ? '-' : undefined);
  const list = await readWordList(listPath, flags);
  const options = { limit, maxDistance, mode, transpositions };
  const job: SuggestJob = {
    kind: 'suggest',
    ...list,
    byWords: flags.words === true,
    folding: { ignoreCase, ignoreAccents, ignoreForms },
    options,
    format,
  };
  await run(job, fromInput ? STANDARD_INPUT : listed(given.map(itemOf)), tableHeader(format, COLUMNS), flags);
}

export function defineSuggest(program: Command): void {
  const command = program
    .command('suggest')
    .summary('find the nearest words in a list')
    .description('Find the nearest entries of a word list for each word.')
    .argument('<list>', 'one word or phrase a line, a frequency list, TSV, CSV or a Hunspell .dic')
    .argument('[words...]', 'default: the lines of standard input')
    .optionsGroup('Matching:')
    .option('-n, --limit <count>', 'the most suggestions for a word', wholeFrom(1), 10)
    .option('-k, --max-distance <edits>', 'leave out entries that are further away', wholeFrom(0))
    .addOption(choice('-m, --mode <mode>', 'match all of an entry (the default), its start or any part', MODES))
    .option('--transpositions', 'a swap of neighbours is one edit')
    .option('--words', 'match as a search box does: by words, in any order, half typed or mistyped')
    .action(action);
  addFoldingFlags(command);
  addListFlags(command, 'entries');
  addOutputFlags(command, FORMATS);
  addBatchFlags(command);
  addExamples(
    command,
    'gapwise suggest /usr/share/dict/words recieve acommodate --transpositions',
    "gapwise suggest titles.txt --words 'rings lord'",
    'gapwise suggest species.txt -i --limit 1 --max-distance 3 < field-notes.txt',
  );
}
