// Alignments as text.
import { checkCount, checkKeys, outOfRange, wrongType } from '../base/check';
import type { Matrix } from '../model/matrix';
import { FOLDING_KEYS, type Folding } from '../sequence/fold';
import type { Sequence } from '../sequence/symbols';
import { padded, printable, widthOf } from './cells';
import { type Columns, columnsOf, type Placement } from './columns';
import { type Mark, markerFor } from './marks';

/** The folding that an alignment was made with is worked out where it is not given. */
export interface FormatOptions extends Folding {
  /** The most character cells of sequence on a line, or Infinity for no wrapping. Default: 60. */
  width?: number;
  /** The label of the query's lines. Default: `query`. */
  queryName?: string;
  /** The label of the target's lines. Default: `target`. */
  targetName?: string;
  /** The matrix that scored the alignment. Unequal symbols that score above 0 are then marked `+`. */
  matrix?: Matrix;
}

const DEFAULT_WIDTH = 60;

/** The text of each column in the query's row and in the target's, undefined in a gap. */
function* cellsOf({ operations, query, target }: Columns): Generator<[string | undefined, string | undefined, string]> {
  let [row, column] = [0, 0];
  for (const operation of operations) {
    const above = operation === 'D' ? undefined : query.textOf(row++);
    yield [above, operation === 'I' ? undefined : target.textOf(column++), operation];
  }
}

/**
 * The aligned ranges of the query and the target, with `-` in the gaps. On the minus strand the first is the
 * query's reverse complement. Tokens are padded to line up, with a space between them.
 * @example gapped(align('ACGA', 'ACTGA'), 'ACGA', 'ACTGA') // ['AC-GA', 'ACTGA']
 */
export function gapped(
  alignment: Placement,
  query: Sequence,
  target: Sequence,
  options: Folding = {},
): [string, string] {
  checkKeys('options', options, FOLDING_KEYS);
  const columns = columnsOf(alignment, query, target, options);
  const [top, bottom]: string[][] = [[], []];
  for (const [above = '-', below = '-'] of cellsOf(columns)) {
    const width = columns.spaced ? Math.max(widthOf(above), widthOf(below)) : 0;
    top.push(width ? padded(above, width) : above);
    bottom.push(width ? padded(below, width) : below);
  }
  const space = columns.spaced ? ' ' : '';
  return [top.join(space), bottom.join(space)];
}

/** Three lines' worth of columns, and how many symbols of each sequence have been shown by their end. */
interface Block {
  readonly lines: [string, string, string];
  readonly rows: number;
  readonly columns: number;
  readonly isLast: boolean;
}

function* wrap(aligned: Columns, width: number, mark: Mark): Generator<Block> {
  const space = aligned.spaced ? ' ' : '';
  let lines: string[][] = [[], [], []];
  let [used, rows, columns] = [0, 0, 0];
  const block = (isLast: boolean): Block => {
    const [top, marks, bottom] = lines.map((cells) => cells.join(space));
    return { lines: [top, marks, bottom], rows, columns, isLast };
  };
  for (const [above, below, operation] of cellsOf(aligned)) {
    const top = printable(above ?? '-');
    const bottom = printable(below ?? '-');
    const cells = Math.max(widthOf(top), widthOf(bottom), 1);
    if (used > 0 && used + cells > width) {
      yield block(false);
      [lines, used] = [[[], [], []], 0];
    }
    lines[0].push(padded(top, cells));
    lines[1].push(mark(operation, above ?? '', below ?? '').repeat(cells));
    lines[2].push(padded(bottom, cells));
    used += cells + space.length;
    if (above !== undefined) rows++;
    if (below !== undefined) columns++;
  }
  yield block(true);
}

function labelOf(name: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return printable(value);
}

/** The blocks of `formatAlignment` one at a time, so that a long alignment need never be held as text. */
export function* blocksOf(
  alignment: Placement,
  query: Sequence,
  target: Sequence,
  options: FormatOptions,
): Generator<string> {
  checkKeys('options', options, ['width', 'queryName', 'targetName', 'matrix', ...FOLDING_KEYS]);
  const { queryName = 'query', targetName = 'target' } = options;
  const width = checkCount('width', options.width, DEFAULT_WIDTH);
  if (width === 0) throw outOfRange('width', '1 or more', width);
  const labels = [labelOf('queryName', queryName), labelOf('targetName', targetName)];
  const columns = columnsOf(alignment, query, target, options);

  const labelWidth = Math.max(...labels.map(widthOf));
  const digits = String(Math.max(alignment.queryEnd, alignment.targetEnd)).length;
  const margin = ' '.repeat(labelWidth + digits + 2);
  const line = (label: string, start: number, text: string, end: number): string =>
    `${padded(label, labelWidth)} ${String(start).padStart(digits)} ${text} ${end}`;

  // The outermost edges come from the alignment, whose ranges take in the whole of a character that is partly aligned.
  const { queryStart, queryEnd, targetStart, targetEnd } = alignment;
  const [queryFirst, queryLast] = alignment.strand === '-' ? [queryEnd, queryStart] : [queryStart, queryEnd];
  let starts = [queryFirst, targetStart];
  for (const block of wrap(columns, width, markerFor(options.matrix))) {
    const [top, marks, bottom] = block.lines;
    const ends = block.isLast
      ? [queryLast, targetEnd]
      : [columns.query.edgeOf(block.rows), columns.target.edgeOf(block.columns)];
    yield [
      line(labels[0], starts[0], top, ends[0]),
      (margin + marks).trimEnd(),
      line(labels[1], starts[1], bottom, ends[1]),
    ].join('\n');
    starts = ends;
  }
}

/**
 * An alignment to read: the query over the target, with `|` at matches and `.` at mismatches, wrapped into blocks.
 * A line stands between its start and its end, 0-based and half-open; they fall along a minus-strand query.
 * @example
 * formatAlignment(align('ACGA', 'ACTGA'), 'ACGA', 'ACTGA');
 * // query  0 AC-GA 4
 * //          || ||
 * // target 0 ACTGA 5
 */
export function formatAlignment(
  alignment: Placement,
  query: Sequence,
  target: Sequence,
  options: FormatOptions = {},
): string {
  return [...blocksOf(alignment, query, target, options)].join('\n\n');
}
