// Flags that several commands take, and the readers of their values.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { NucleotideOptions } from '../model/options';

export { formatOf } from './write/names';

const MAX_THREADS = 1024;

/** The part of the queries to work on. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface OutputFlags {
  output?: string;
  color?: string;
}

export interface BatchFlags extends OutputFlags {
  threads?: number;
  shard?: Shard;
  header: boolean;
  progress: boolean;
}

export function invalid(expected: string): Error {
  return new InvalidArgumentError(`It must be ${expected}.`);
}

export function amount(text: string): number {
  if (/^inf(inity)?$/i.test(text)) return Infinity;
  if (/^-[\d.]+$/.test(text))
    throw invalid(`zero or more: write ${text.slice(1)}, as costs and penalties carry no sign`);
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) throw invalid('a number, such as 2 or 0.5');
  return Number(text);
}

export function wholeFrom(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw invalid(`a whole number from ${least}${most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : ''}`);
  };
}

function bytes(text: string): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?)(?:([KMG])i?)?B?$/i.exec(text) ?? [];
  if (!number) throw invalid('a size, such as 512M or 2G');
  return Math.floor(Number(number) * 1024 ** ['', 'K', 'M', 'G'].indexOf(unit.toUpperCase()));
}

function shard(text: string): Shard {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= count)) throw invalid('i/n with i from 1 to n, such as 2/8');
  return { index, count };
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function addOutputFlags(command: Command, formats?: readonly string[]): Command {
  command.optionsGroup('Output:');
  if (formats) {
    const description = `default: the extension of --output, or ${formats[0]}`;
    command.addOption(choice('-f, --format <format>', description, formats));
  }
  return command.option('-o, --output <file>', 'write here, whole or not at all; .gz compresses');
}

export function addColorFlag(command: Command): Command {
  return command.addOption(choice('--color <when>', 'default: on a terminal', ['auto', 'always', 'never']));
}

export function addBatchFlags(command: Command): Command {
  return command
    .option('--no-header', 'leave out the header lines')
    .optionsGroup('Running:')
    .option('-t, --threads <count>', 'default: the number of cores', wholeFrom(1, MAX_THREADS))
    .option('--shard <i/n>', 'do only the i-th of n consecutive parts of the queries', shard)
    .option('--no-progress', 'show no progress bar on a terminal');
}

export function addLimitFlags(command: Command): Command {
  return command
    .option('--max-memory <size>', 'working memory for one comparison (default: 1G)', bytes)
    .option('--timeout <ms>', 'fail if one comparison takes longer', amount);
}

export interface LetterFlags {
  strand?: 'forward' | 'both';
  iupac?: boolean;
  iupacQuery?: boolean;
  gaps: boolean;
  circular?: boolean;
  ignoreCase?: boolean;
}

/** The library's options for these flags. Case is dealt with as the sequences are read. */
export function letterOptions({
  strand,
  iupac,
  iupacQuery,
  gaps,
  circular,
}: LetterFlags): NucleotideOptions & { gaps?: false } {
  return { strand, iupac: iupacQuery ? 'query' : iupac, gaps: gaps ? undefined : false, circular };
}

export function addLetterFlags(command: Command): Command {
  return command
    .addOption(choice('-s, --strand <strand>', 'both also tries the reverse complement', ['forward', 'both']))
    .option('--iupac', 'ambiguity codes match the bases they stand for')
    .option('--iupac-query', "likewise, but a target's code only where the query's covers it, so N is no match")
    .option('--no-gaps', 'substitutions only')
    .option('--circular', "a target's end joins its start")
    .option('--ignore-case', 'lower case equals upper case (the default)')
    .option('--no-ignore-case', 'lower case differs from upper case')
    .option('--keep-dashes', 'the - and . of an aligned FASTA file are letters');
}

/** For a file that could be read in two ways. `entries` is what the list holds. */
export function addListFlags(command: Command, entries: string): Command {
  const gather = (column: string, earlier: string[] = []): string[] => [...earlier, column];
  return command
    .option('--column <name|number>', `the column of a table that has the ${entries}`, gather)
    .addOption(new Option('--lines', `each whole line of a list is one of the ${entries}`).conflicts('column'));
}

export function addFoldingFlags(command: Command): Command {
  return command
    .option('-i, --ignore-case', 'lower case equals upper case')
    .option('--ignore-accents', 'accented letters equal plain ones')
    .option('--ignore-forms', 'widths, ligatures, the two kana and typographic quotes equal plain ones');
}

export function addExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`);
}
