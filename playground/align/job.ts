import { type Alignment, type AlignOptions, align, formatAlignment, gapped } from 'gapwise';
import { editTable } from 'gapwise/reference';
import { sequenceOf } from './records';

/** A stretch of the alignment's columns: where the path stands at its end, and how much of it matches. */
export interface Stretch {
  row: number;
  column: number;
  /** How many columns of the alignment end there. */
  done: number;
  identity: number;
}

export interface AlignedPair {
  alignment: Alignment;
  milliseconds: number;
  /** For copying and saving. */
  text: string;
  /** One entry a column in each: the query's symbols, the target's, and the CIGAR operation. */
  columns: { top: string | string[]; bottom: string | string[]; operations: string };
  lengths: [query: number, target: number];
  /** The first is the path's start. */
  path: Stretch[];
  table?: { query: string[]; target: string[]; values: number[][] };
}

const MAX_TABLE_SYMBOLS = 30;
const MAX_STRETCHES = 250;
/** Fewer columns than this give too rough an identity to plot. */
const MIN_STRETCH_COLUMNS = 5;

/** Indexed by code point, as a CIGAR counts. */
const symbolsOf = (text: string): string | string[] => (/[\u{10000}-\u{10ffff}]/u.test(text) ? [...text] : text);

function pathOf(operations: string, start: Stretch): Stretch[] {
  const path = [start];
  const isShort = operations.length <= 2 * MAX_TABLE_SYMBOLS;
  const step = isShort ? 1 : Math.max(MIN_STRETCH_COLUMNS, Math.ceil(operations.length / MAX_STRETCHES));
  let { row, column } = start;
  for (let at = 0; at < operations.length; at += step) {
    const stretch = operations.slice(at, at + step);
    let matches = 0;
    for (const operation of stretch) {
      row += Number(operation !== 'D');
      column += Number(operation !== 'I');
      matches += Number(operation === '=');
    }
    path.push({ row, column, done: at + stretch.length, identity: matches / stretch.length });
  }
  return path;
}

function tableOf(query: string, target: string, { strand, circular, ...options }: AlignOptions): AlignedPair['table'] {
  if (circular || Math.max(query.length, target.length) > MAX_TABLE_SYMBOLS) return undefined;
  const table = { query: [...query], target: [...target], values: editTable(query, target, options) };
  // Folding may turn one letter into two, and then the letters no longer label the rows.
  const isLabelled =
    table.values.length === table.query.length + 1 && table.values[0].length === table.target.length + 1;
  return isLabelled ? table : undefined;
}

export async function alignPair(
  input: { query: string; target: string; options: AlignOptions },
  onProgress: (fraction: number) => void,
): Promise<AlignedPair> {
  const [query, target] = [await sequenceOf(input.query), await sequenceOf(input.target)];
  const start = performance.now();
  const alignment = align(query, target, { ...input.options, onProgress });
  const milliseconds = performance.now() - start;
  if (!alignment) throw new Error('These lengths cannot be aligned without gaps: allow gaps, or choose another mode.');
  const value = alignment.score === undefined ? `distance ${alignment.distance}` : `score ${alignment.score}`;

  const [top, bottom] = gapped(alignment, query, target).map(symbolsOf);
  const operations = alignment.cigar.replace(/(\d+)(\D)/g, (_, length, operation) => operation.repeat(Number(length)));
  const isForward = alignment.strand === '+';
  const row = symbolsOf(isForward ? query.slice(0, alignment.queryStart) : query.slice(alignment.queryEnd)).length;
  const column = symbolsOf(target.slice(0, alignment.targetStart)).length;
  return {
    alignment,
    milliseconds,
    text: `${value}, strand ${alignment.strand}, CIGAR ${alignment.cigar}\n\n${formatAlignment(alignment, query, target)}\n`,
    columns: { top, bottom, operations },
    lengths: [symbolsOf(query).length, symbolsOf(target).length],
    path: pathOf(operations, { row, column, done: 0, identity: 1 }),
    table: isForward ? tableOf(query, target, input.options) : undefined,
  };
}
