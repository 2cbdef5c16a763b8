// A word list: one entry a line, a frequency list, a column of a table, or a Hunspell dictionary.
import { nameOf } from '../../io/source';
import { readLines } from '../files';
import { note } from '../output';
import { collect } from '../run/queries';
import {
  columnsIn,
  delimiterOf,
  findColumn,
  hasTableName,
  isNumber,
  type ListFlags,
  most,
  rowsOf,
  SAMPLE_LINES,
  type TableRow,
  without,
} from './table';

export interface WordList {
  /** Distinct, and composed, so that a list made on one system serves words typed on another. */
  readonly words: string[];
  /** How common each is, where the list says. */
  readonly counts?: number[];
}

/** A list as it was written: with repeats, and with counts as text. */
interface Entries {
  readonly words: string[];
  readonly counts?: string[];
}

const WORD_HEADER = /^(words?|terms?|tokens?|lemmas?|phrases?|entry|entries|keywords?|names?|titles?|text|species)$/i;
const COUNT_HEADER = /count|freq|occurrence|weight|^n$/i;
const SERIAL_HEADER = /^(id|rank|no\.?|#|index|year)$/i;
const OR_LINES = 'if each whole line is an entry, write --lines';
/** Nearly all: a long list has a title, or a few damaged lines. */
const NEARLY_ALL = 0.9;
const HEADER_ROWS = 2;

/** The first line is about the number of entries, and flags follow a slash. */
function hunspell(path: string, lines: readonly string[]): Entries | undefined {
  const isEntry = (line: string): boolean => /^[^\t#]/.test(line) && line.trim() !== '';
  const first = lines.find(isEntry);
  const stated = /^\s*(\d+)\s*(\t.*|#.*)?$/.exec(first ?? '')?.[1];
  const isNamed = /\.dic(\.gz)?$/i.test(path);
  if (!stated && !isNamed) return undefined;
  const rest = lines.filter(isEntry).slice(stated ? 1 : 0);
  const hasFlags = (line: string): boolean => /\S\/\S+(\s|$)/.test(line);
  const fits = Number(stated) <= 2 * rest.length && Number(stated) >= rest.length / 2;
  if (!isNamed && !(fits && rest.some(hasFlags)) && !most(rest, hasFlags, 0.6)) return undefined;
  return {
    words: rest.map((line) => line.replace(/(?<!\\|^)\/.*|\t.*|(?<!\s)\s+[a-z]{2}:.*/, '').replaceAll('\\/', '/')),
  };
}

/** Without the title and comments, which have one cell where the other rows have more. */
function withoutTitle(rows: TableRow[]): TableRow[] {
  const isWide = ({ cells }: TableRow): boolean => cells.filter(Boolean).length > 1;
  return most(rows, isWide, 0.51) ? rows.slice(rows.findIndex(isWide)) : rows;
}

/** How many rows the header takes: those with text over a column of numbers, or one with a known name. */
function headerRows(rows: readonly TableRow[], numeric: readonly number[]): number {
  if (numeric.length === 0) return Number(rows[0].cells.some((cell) => WORD_HEADER.test(cell)));
  const isHeader = ({ cells }: TableRow): boolean =>
    cells.length > 1 && numeric.some((at) => cells[at] && !isNumber(cells[at]));
  return rows.slice(0, HEADER_ROWS).findLastIndex(isHeader) + 1;
}

/** Whether lines with commas or semicolons, and neither a header nor a telling name, are a table of counts. */
function hasCounts(
  name: string,
  lines: readonly string[],
  rows: readonly TableRow[],
  numeric: readonly number[],
): boolean {
  const isCounted = numeric.some((at) => most(rows, ({ cells }) => isNumber(cells[at] ?? ''), NEARLY_ALL));
  const isProse = most(lines.filter(Boolean), (line) => /^\p{Lu}.*[,;] |[,;] \D/u.test(line));
  if (isCounted && isProse) note(`${name} is read as words and counts: ${OR_LINES}`);
  if (!isCounted && !isProse) note(`${name} is read as one entry a line: if it is a table, choose a --column`);
  return isCounted;
}

/** The column that is headed as counts, or else the first of `numeric` that does not just number the rows. */
function countColumn(
  header: string[],
  body: readonly TableRow[],
  numeric: number[],
  words: number,
): number | undefined {
  const isSerial = (at: number): boolean =>
    SERIAL_HEADER.test(header[at] ?? '') ||
    (at < words && body.every(({ cells }, row) => Number(cells[at]) === Number(body[0].cells[at]) + row));
  const others = numeric.filter((at) => at !== words);
  return others.find((at) => COUNT_HEADER.test(header[at] ?? '')) ?? others.find((at) => !isSerial(at));
}

/** A last row such as `Total`, whose count is the sum of the others, is no entry. */
function withoutTotal(words: string[], counts: string[]): Entries {
  const values = valuesOf(counts);
  const isTotal = /total|sum/i.test(words.at(-1) ?? '') && values.pop() === values.reduce((a, b) => a + b, 0);
  return isTotal ? { words: words.slice(0, -1), counts: counts.slice(0, -1) } : { words, counts };
}

function table(path: string, lines: readonly string[], wanted?: string): Entries | undefined {
  const name = nameOf(path);
  const isDeclared = hasTableName(path) || wanted !== undefined;
  const isQuoted = (): boolean => lines.every((line) => /^("[^"].*")?\s*$/.test(line));
  const delimiter = delimiterOf(lines) ?? (isDeclared || isQuoted() ? '\t' : undefined);
  if (!delimiter) return undefined;
  const rows = withoutTitle(rowsOf(lines, delimiter));
  const columns = columnsIn(rows);
  const sample = rows.slice(rows.length > 1 ? 1 : 0);
  const numeric = columnsIn(sample, 0.5).filter((column) => most(sample, ({ cells }) => isNumber(cells[column] ?? '')));
  const textual = without(columns, numeric);
  if (textual.length === 0 && wanted === undefined) return undefined;

  const chosen = wanted === undefined ? undefined : findColumn(name, rows, wanted);
  const top = chosen?.header === undefined ? headerRows(rows, numeric) : chosen.header + 1;
  const [header, body] = [rows[top - 1]?.cells ?? [], rows.slice(top)];
  const isInDoubt = !isDeclared && delimiter !== '\t' && top === 0 && columns.length > 1;
  if (isInDoubt && !hasCounts(name, lines, rows, numeric)) return undefined;
  const headed = textual.find((column) => WORD_HEADER.test(header[column] ?? ''));
  const column = chosen?.column ?? headed ?? textual[0];
  if (!chosen && headed === undefined && textual.length > 1) {
    note(`the entries of ${name} are read from column ${column + 1}: choose another with --column; ${OR_LINES}`);
  }
  if (!chosen && top > 0 && columns.length === 1) note(`${name}: ${header[column]} is taken for a header; ${OR_LINES}`);

  const count = countColumn(header, body, numeric, column);
  const cellsOf = (at: number): string[] => body.map(({ cells }) => cells[at] ?? '');
  return count === undefined ? { words: cellsOf(column) } : withoutTotal(cellsOf(column), cellsOf(count));
}

const COUNT_LAST = /^\s*(?<word>\S.*?)(?<!\s)\s+(?<count>\d[\d.,]*(?:e[-+]?\d+)?)\s*$/i;
/** As `uniq -c` writes it. */
const COUNT_FIRST = /^\s*(?<count>\d+)\s+(?<word>\S.*)$/;

/** Counts after a space, which only the whole list can tell from names such as `Area 51`. */
function frequencies(path: string, lines: readonly string[], flags: ListFlags): Entries | undefined {
  const hasText = (line: string): boolean => line.trim() !== '' && !/^#(\s+\D|[^\s\d]|$)/.test(line);
  const sample = lines.slice(0, SAMPLE_LINES).filter(hasText);
  const layout = [COUNT_LAST, COUNT_FIRST].find((pattern) =>
    most(sample.length > 1 ? sample.slice(1) : sample, (line) => pattern.test(line), NEARLY_ALL),
  );
  if (!layout) return undefined;
  const text = lines.filter(hasText);
  const hasTitle = !layout.test(text[0]);
  const hasHeader =
    hasTitle &&
    text[0]
      .trim()
      .split(/\s+/)
      .some((word) => COUNT_HEADER.test(word) && word.length < 12);
  const parts = text.slice(Number(hasTitle)).map((line) => layout.exec(line)?.groups ?? { word: line, count: '' });
  const [words, counts] = [parts.map(({ word }) => word), parts.map(({ count }) => count)];
  const values = valuesOf(counts);
  const falls = values.every((value, at) => at === 0 || value <= values[at - 1]);
  const areNames = most(words, (word) => /^\p{Lu}/u.test(word), NEARLY_ALL);
  const isPadded = layout === COUNT_FIRST && most(text, (line) => line[0] === ' ');
  const isEvident = hasHeader || isPadded || flags.column !== undefined || (falls && !areNames && !hasTitle);
  const isLikely = areNames ? falls && values[0] >= 1000 && words.length > 2 : !hasTitle || words.length > 2;
  if (!isEvident && !isLikely) {
    if (!hasTitle)
      note(
        `${nameOf(path)} is read as one entry a line: if its numbers are counts, write --column ${layout === COUNT_LAST ? 1 : 2}`,
      );
    return undefined;
  }
  if (!isEvident) note(`${nameOf(path)} is read as words and counts: ${OR_LINES}`);
  const isRanked = layout === COUNT_FIRST && values.every((value, at) => value === at + 1);
  return { words, counts: isRanked ? undefined : counts };
}

/** In 2.313 the point sets thousands apart if every count of the list could be written so. */
function valuesOf(counts: readonly string[]): number[] {
  const areWhole = counts.every((count) => /^(\d*|[1-9]\d{0,2}(\D\d{3})+)$/.test(count));
  const plain = (count: string): string =>
    areWhole ? count.replace(/\D/g, '') : count.replace(/[\s']|[.,](?=.*?[.,])/g, '').replace(',', '.');
  return counts.map((count) => Number.parseFloat(plain(count)) || 0);
}

function entriesOf(path: string, lines: string[], flags: ListFlags): Entries | undefined {
  const [wanted, second] = flags.column ?? [];
  if (second !== undefined) throw new Error('a word list has one column of words: write --column once');
  if (flags.lines) return undefined;
  const dictionary = wanted === undefined ? hunspell(path, lines) : undefined;
  if (dictionary) return dictionary;
  // A comma may be within a count.
  const isSpaced =
    !delimiterOf(lines.slice(0, SAMPLE_LINES).map((line) => line.replace(/ \d+,\d+$/, ''))) && !hasTableName(path);
  return (isSpaced ? frequencies(path, lines, flags) : undefined) ?? table(path, lines, wanted);
}

export async function readWordList(path: string, flags: ListFlags): Promise<WordList> {
  const lines = await collect(readLines(path));
  const entries = entriesOf(path, lines, flags) ?? { words: lines };
  const values = entries.counts && valuesOf(entries.counts);
  const totals = new Map<string, number>();
  for (const [at, written] of entries.words.entries()) {
    const word = written.trim().normalize();
    if (word !== '') totals.set(word, values ? (totals.get(word) ?? 0) + values[at] : 0);
  }
  if (totals.size === 0) throw new Error(`${nameOf(path)} has no words`);
  return { words: [...totals.keys()], counts: values && [...totals.values()] };
}
