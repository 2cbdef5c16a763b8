// Alignments as text.
import { checkCount, checkKeys, outOfRange, wrongType } from '../base/check';
import { FOLDING_KEYS, type Folding } from '../sequence/fold';
import type { Sequence } from '../sequence/symbols';
import { padded, printable, widthOf } from './cells';
import { type Columns, columnsOf, type Placement } from './columns';

/** The folding that an alignment was made with is worked out where it is not given. */
export interface FormatOptions extends Folding {
  /** The most character cells of sequence on a line, or Infinity for no wrapping. Default: 60. */
  width?: number;
  /** The label of the query's lines. Default: `query`. */
  queryName?: string;
  /** The label of the target's lines. Default: `target`. */
  targetName?: string;
}

const DEFAULT_WIDTH = 60;
const MARKS: Record<string, string> = { '=': '|', X: '.', I: ' ', D: ' ' };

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
  readonly lines: [string[], string[], string[]];
  cells: number;
  rows: number;
  columns: number;
}

function wrap(columns: Columns, width: number): Block[] {
  let block: Block = { lines: [[], [], []], cells: 0, rows: 0, columns: 0 };
  const blocks = [block];
  for (const [above, below, operation] of cellsOf(columns)) {
    const [top, bottom] = [printable(above ?? '-'), printable(below ?? '-')];
    const cells = Math.max(widthOf(top), widthOf(bottom), 1);
    if (block.cells > 0 && block.cells + cells > width) {
      block = { ...block, lines: [[], [], []], cells: 0 };
      blocks.push(block);
    }
    block.lines[0].push(padded(top, cells));
    block.lines[1].push(MARKS[operation].repeat(cells));
    block.lines[2].push(padded(bottom, cells));
    block.cells += cells + Number(columns.spaced);
    block.rows += Number(above !== undefined);
    block.columns += Number(below !== undefined);
  }
  return blocks;
}

function labelOf(name: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return printable(value);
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
  checkKeys('options', options, ['width', 'queryName', 'targetName', ...FOLDING_KEYS]);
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

  const blocks = wrap(columns, width);
  // The outermost edges come from the alignment, whose ranges take in the whole of a character that is partly aligned.
  const { queryStart, queryEnd, targetStart, targetEnd } = alignment;
  const [queryFirst, queryLast] = alignment.strand === '-' ? [queryEnd, queryStart] : [queryStart, queryEnd];
  const inner = blocks.slice(0, -1);
  const queryEdges = [queryFirst, ...inner.map((block) => columns.query.edgeOf(block.rows)), queryLast];
  const targetEdges = [targetStart, ...inner.map((block) => columns.target.edgeOf(block.columns)), targetEnd];
  const texts = blocks.map((block, at) => {
    const [top, marks, bottom] = block.lines.map((cells) => cells.join(columns.spaced ? ' ' : ''));
    return [
      line(labels[0], queryEdges[at], top, queryEdges[at + 1]),
      (margin + marks).trimEnd(),
      line(labels[1], targetEdges[at], bottom, targetEdges[at + 1]),
    ].join('\n');
  });
  return texts.join('\n\n');
}
