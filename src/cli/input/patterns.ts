// Sequences without FASTA's headers: one a line, or a column of a table, with or without names.
import { describe } from '../../base/check';
import { FormatError } from '../../io/error';
import type { SequenceRecord } from '../../io/parser';
import { checkDecoded } from '../files';
import { note } from '../output';
import {
  columnsIn,
  delimiterOf,
  findColumn,
  isNumber,
  type ListFlags,
  most,
  rowsOf,
  type TableRow,
  without,
} from './table';

const SEQUENCE_HEADER =
  /seq|pattern|primer|oligo|site|motif|guide|probe|spacer|barcode|adapter|peptide|^(s?g|c)?[dr]na$/i;
const NAME_HEADER = /name|(\b|_)id\b|enzyme|label/i;
const CODES = /^([ACGTURYSWKMBDHVN]+|[acgturyswkmbdhvn]+)$/;
/** Words that happen to be spelt in nucleotide codes. */
const WORDS = /^((s?g|c|m)?[dr]na|strand|start|data|tm|tags?|Tags?)$/;
/** Shorter ones beside longer ones are labels, such as a plate's row or R for reverse. */
const SHORTEST_SITE = 4;
const BLOCK_SIZES = [3, 10];

/** Without the marks of an order form or of an enzyme catalogue: 5'-G^AAT TC-3'. */
const lettersOf = (cell: string): string =>
  cell.replace(/^5\s?['\u2019\u2032]\s*-?|(-\s*)?3\s?['\u2019\u2032]$|[\s^]/g, '');

/** Codes alone, or so many plain bases that anything else is a slip. */
function isNucleotides(cell = ''): boolean {
  const letters = lettersOf(cell);
  if (WORDS.test(letters) || /^[DR]NA$/.test(letters)) return false;
  const plain = letters.replace(/[^ACGTUN]/gi, '').length;
  return CODES.test(letters) || (plain >= SHORTEST_SITE && plain >= 0.75 * letters.length);
}

const isPeptide = (cell = ''): boolean => /^([A-Z*]+|[a-z*]+)$/.test(lettersOf(cell)) && !SEQUENCE_HEADER.test(cell);

/** Where the blocks of `size` letters that end a line start, of which the last may be short. Infinity if none do. */
function firstBlock(words: readonly string[], size: number): number {
  const isBlock = (word: string, at: number): boolean =>
    (at === words.length - 1 ? word.length <= size : word.length === size) && isNucleotides(word);
  const first = words.findLastIndex((word, at) => !isBlock(word, at)) + 1;
  return words[first]?.length === size ? first : Infinity;
}

/** Columns set apart by spaces. A name may have several words, and letters may come in blocks of three or ten. */
function spacedCells(line: string): string[] {
  const words = line.trim().split(/\s+/);
  const blocks = Math.min(...BLOCK_SIZES.map((size) => firstBlock(words, size)));
  if (blocks < words.length) words.push(words.splice(blocks).join(''));
  const first = words.findIndex((word, at) => at > 0 && word.length >= SHORTEST_SITE && isNucleotides(word));
  if (first > 1) words.unshift(words.splice(0, first).join(' '));
  return words;
}

function tableOf(lines: readonly string[], flags: ListFlags): TableRow[] {
  const text = lines.map((line) => (/^\s*#/.test(line) ? '' : line));
  // As in FASTA, unless it is a row whose first cell is empty.
  const uncommented = text.map((line) => (/^\s*;/.test(line) ? '' : line));
  const isIndented = most(text.filter(Boolean), (line) => /^;.*;/.test(line));
  const delimiter = flags.lines ? undefined : delimiterOf(isIndented ? text : uncommented);
  if (delimiter) return rowsOf(delimiter === ';' ? text : uncommented, delimiter);
  const rows = rowsOf(
    uncommented.map((line) => line.replace(/[;#].*/, '').replaceAll('\t', ' ')),
    '\t',
  );
  if (flags.lines || most(rows, ({ cells }) => /^5\s?['\u2019\u2032]/.test(cells[0]))) return rows;
  return rows.map(({ line, cells }) => ({ line, cells: spacedCells(cells[0]) }));
}

type Test = (cell?: string) => boolean;

/** The columns that could hold the sequences. Where there are several, length or a header may tell. */
function candidates(rows: readonly TableRow[], isSequence: Test): number[] {
  const first = rows.findIndex(({ cells }) => cells.some((cell) => isSequence(cell)));
  if (first < 0) return [];
  const body = rows.slice(first);
  const holds = (test: Test) => (column: number) => most(body, ({ cells }) => test(cells[column]));
  const all = columnsIn(body, 0.5).filter(holds(isSequence));
  const long = all.filter(holds((cell = '') => cell.length >= SHORTEST_SITE));
  const likely = long.length > 0 ? long : all;
  const header = rows.slice(0, first + 1).findLast(({ cells }) => cells.some((cell) => NAME_HEADER.test(cell)))?.cells;
  const unnamed = likely.filter((column) => !NAME_HEADER.test(header?.[column] ?? ''));
  return unnamed.length > 0 ? unnamed : likely;
}

function nameColumn(header: string[], body: readonly TableRow[], taken: readonly number[]): number | undefined {
  const others = without(columnsIn(body), taken);
  const filled = new Set(columnsIn(body, 0.5));
  const isText = (column: number): boolean =>
    filled.has(column) && most(body, ({ cells }) => Boolean(cells[column]) && !isNumber(cells[column]));
  const named = others.filter((column) => NAME_HEADER.test(header[column] ?? ''));
  return named.find(isText) ?? named[0] ?? others.find(isText) ?? others.find((column) => column < taken[0]);
}

/** The records of a list, in the case that it has them. Undefined if no column holds sequences. */
export function recordsInList(name: string, lines: readonly string[], flags: ListFlags): SequenceRecord[] | undefined {
  const rows = tableOf(lines, flags);
  const chosen = flags.column?.map((wanted) => findColumn(name, rows, wanted));
  const found = chosen?.map(({ column }) => column);
  const hasNucleotides = candidates(rows, isNucleotides).some((column) => found?.includes(column) ?? true);
  const isSequence = hasNucleotides ? isNucleotides : isPeptide;
  const columns = found ?? candidates(rows, isSequence);
  const top = (chosen?.[0].header ?? -1) + 1;
  const start = rows.findIndex(({ cells }, at) => at >= top && columns.some((column) => isSequence(cells[column])));
  if (start < 0 && chosen) throw new Error(`${name} has no sequences in column ${flags.column?.join(' or ')}`);
  if (start < 0) return undefined;

  const [body, header] = [rows.slice(start), rows[start - 1]?.cells ?? []];
  const labelOf = (column: number): string => header[column] || String(column + 1);
  const isOneRowOfSequences = rows.length === 1 && columns.length === columnsIn(rows).length;
  if (columns.length > 1 && !chosen && !isOneRowOfSequences) {
    const choices = columns.map((column) => `--column ${/^\w+$/.test(labelOf(column)) ? labelOf(column) : column + 1}`);
    throw new Error(
      `${name} has ${columns.length} columns that could be sequences: write one or more of ${choices.join(' ')}`,
    );
  }
  const skipped = rows.slice(0, chosen ? 0 : start);
  if (
    skipped.length > 0 &&
    !skipped.some(({ cells }) => cells.some((cell) => SEQUENCE_HEADER.test(cell) || NAME_HEADER.test(cell)))
  ) {
    note(`${name}: the sequences start on line ${body[0].line}, and what is above is taken for a title or a header`);
  }

  const names = nameColumn(header, body, columns);
  return body.flatMap(({ line, cells }) => {
    if (!columns.some((column) => cells[column]))
      note(`${name}, line ${line}: this row has no sequence, and is left out`);
    return columns.flatMap((column) => {
      const sequence = lettersOf(cells[column] ?? '');
      if (sequence === '') return [];
      if (!/^[a-z*]+$/i.test(sequence) || (hasNucleotides && !isNucleotides(sequence) && !flags.lines)) {
        const fix = 'correct it, start the line with #, or choose another --column';
        throw new FormatError(name, line, `${describe(cells[column])} is not a sequence: ${fix}`);
      }
      const own = names === undefined ? '' : cells[names];
      const id = own ? (columns.length > 1 ? `${own}/${labelOf(column)}` : own) : sequence;
      checkDecoded(name, [id], line);
      return [{ id: id.replace(/\s/g, ' '), description: '', sequence }];
    });
  });
}
