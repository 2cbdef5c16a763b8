// Tables as spreadsheets and scripts save them.
import { load } from '../load';

export interface TableRow {
  /** Counted from 1. */
  readonly line: number;
  /** Trimmed, and without quotes. */
  readonly cells: string[];
}

/** The flags that settle how a list is read. */
export interface ListFlags {
  column?: string[];
  lines?: boolean;
}

const DELIMITERS = ['\t', ';', ','];
/** A table shows its shape within this many lines. */
export const SAMPLE_LINES = 200;
/** Excel's own hint, on the first line. */
const HINT = /^"?sep=(.)"?$/;
/** Markdown's, around a table that was copied from a page. */
const FENCE = /^```\w*$/;

export const isNumber = (cell: string): boolean => /^[-+]?\d[\d.,' \xa0\u202f]*(e[-+]?\d+)?%?$/i.test(cell);

export const hasTableName = (path: string): boolean => /\.(csv|tsv|tab)(\.b?gz)?$/i.test(path);

/** Whether `test` holds for at least `share` of `items`, of which there are some. */
export function most<Item>(items: readonly Item[], test: (item: Item) => boolean, share = 0.5): boolean {
  return items.length > 0 && items.filter(test).length >= share * items.length;
}

/** The first delimiter that stands outside quotes on half of the lines or more. */
export function delimiterOf(lines: readonly string[]): string | undefined {
  const sample = lines
    .slice(0, SAMPLE_LINES)
    .filter((line) => !/^\s*(#|$)/.test(line))
    .map((line) => line.replace(/"[^"]*"/g, 'x'));
  const splits = (delimiter: string): boolean => most(sample, (line) => line.includes(delimiter));
  return HINT.exec(lines[0] ?? '')?.[1] ?? DELIMITERS.find(splits);
}

/** Undefined where the quotes are not those of CSV, as in a list that has `"` among its words. */
function quotedRows(lines: readonly string[], delimiter: string): TableRow[] | undefined {
  const { parse, CsvError } = load('csv-parse/sync');
  const rows: TableRow[] = [];
  try {
    parse(lines.join('\n'), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== '\t',
      on_record: (cells, context) => void rows.push({ line: context.lines, cells }),
    });
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
  const swallowsRows = (cell: string): boolean => cell.startsWith(delimiter) && cell.includes('\n');
  return rows.some(({ cells }) => cells.some(swallowsRows)) ? undefined : rows;
}

/** The rows that have anything in them. */
export function rowsOf(lines: readonly string[], delimiter: string): TableRow[] {
  const quoted = lines.some((line) => line.includes('"')) ? quotedRows(lines, delimiter) : undefined;
  const rows = quoted ?? lines.map((line, at) => ({ line: at + 1, cells: line.split(delimiter) }));
  return rows
    .filter(({ line }) => line > 1 || !HINT.test(lines[0]))
    .map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean) && !(cells.length === 1 && FENCE.test(cells[0])));
}

/**
 * The columns that have anything in them, in at least `share` of the rows. Going down only the full ones keeps a table
 * with one very wide row from taking quadratic time.
 */
export function columnsIn(rows: readonly TableRow[], share = 0): number[] {
  const filled: number[] = [];
  for (const { cells } of rows)
    for (const [at, cell] of cells.entries()) filled[at] = (filled[at] ?? 0) + Number(cell !== '');
  return [...filled.keys()].filter((column) => filled[column] >= Math.max(1, share * rows.length));
}

export function without(columns: readonly number[], others: readonly number[]): number[] {
  const taken = new Set(others);
  return columns.filter((column) => !taken.has(column));
}

/** The column that `--column` gives by its number or its header, and for a header the index of that row. */
export function findColumn(
  name: string,
  rows: readonly TableRow[],
  wanted: string,
): { column: number; header?: number } {
  if (/^\d+$/.test(wanted) && columnsIn(rows).includes(Number(wanted) - 1)) return { column: Number(wanted) - 1 };
  for (const [header, { cells }] of rows.slice(0, SAMPLE_LINES).entries()) {
    const column = cells.findIndex((cell) => cell.toLowerCase() === wanted.toLowerCase());
    if (column >= 0) return { column, header };
  }
  throw new Error(`${name} has no column ${wanted}: give --column a name in its header, or a number from 1`);
}
