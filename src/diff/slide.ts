// A block of changed lines that ends as the line before it does, or starts as the line after it, can slide without
// changing the diff's size. This puts it where a reader expects it: beside a change on the other side if it can be,
// and else where both its edges fall at blank lines and shallow indentation. The weights are those that Michael
// Haggerty fitted to people's ratings for git's indent heuristic.
import type { Codes } from '../base/codes';

/** One text of a diff. */
export interface Side {
  readonly codes: Codes;
  /** 1 for a line that the other side lacks. */
  readonly changed: Uint8Array;
  /** A line's indentation in columns; undefined if it is blank. */
  indentOf(line: number): number | undefined;
}

const AT_START = 1;
const AT_END = 21;
const BLANK_BEFORE = -30;
const BLANK_AFTER = -24;
const DEEPER = -4;
const DEEPER_PAST_BLANKS = 10;
const SHALLOWER_PAST_BLANKS = 17;
/** A shallower line that opens a new block, as `else` does, and one that only closes. */
const REOPENS = 24;
const CLOSES = 23;
/** What the place whose edges are indented more pays beside another. */
const MORE_INDENT = 60;
const MOST_BLANKS = 20;
const MOST_PLACES = 100;

/** The blank lines from `line` on in a direction, and the indentation of what follows them. */
function pastBlanks(side: Side, line: number, step: number): [blanks: number, indent: number | undefined] {
  let blanks = 0;
  for (let at = line; at >= 0 && at < side.codes.length; at += step) {
    const indent = side.indentOf(at);
    if (indent !== undefined) return [blanks, indent];
    if (++blanks === MOST_BLANKS) return [blanks, 0];
  }
  return [blanks, undefined];
}

/** How bad an edge before `line` is, and how deep it lies. */
function edgeBefore(side: Side, line: number): [penalty: number, indent: number] {
  const isEnd = line === side.codes.length;
  const [blanksBefore, previous] = pastBlanks(side, line - 1, -1);
  const [blanksNext, next] = pastBlanks(side, line + 1, 1);
  const own = isEnd ? undefined : side.indentOf(line);
  const blanksAfter = own === undefined ? 1 + blanksNext : 0;
  const indent = own ?? next;
  let penalty = (line === 0 ? AT_START : 0) + (isEnd ? AT_END : 0);
  penalty += BLANK_BEFORE * blanksBefore + BLANK_AFTER * blanksAfter;
  if (indent === undefined || previous === undefined || indent === previous) return [penalty, indent ?? -1];
  if (blanksBefore + blanksAfter > 0) penalty += indent > previous ? DEEPER_PAST_BLANKS : SHALLOWER_PAST_BLANKS;
  else penalty += indent > previous ? DEEPER : (next ?? 0) > indent ? REOPENS : CLOSES;
  return [penalty, indent];
}

/** The best end from `first` to `last` for a block of `size` lines; the later on a tie. */
function bestEnd(side: Side, first: number, last: number, size: number): number {
  let best = { end: last, penalty: Infinity, indent: 0 };
  for (let end = Math.max(first, last - size - 1, last - MOST_PLACES); end <= last; end++) {
    const [top, bottom] = [edgeBefore(side, end - size), edgeBefore(side, end)];
    const [penalty, indent] = [top[0] + bottom[0], top[1] + bottom[1]];
    if (penalty + MORE_INDENT * Math.sign(indent - best.indent) <= best.penalty) best = { end, penalty, indent };
  }
  return best.end;
}

/** Slides each block of `side`. Blocks that meet on the way become one. */
export function slideBlocks(side: Side, other: Side): void {
  const { codes, changed } = side;
  // Whether the other side has a change just before its n-th unchanged line.
  const facesChange = new Uint8Array(other.changed.length + 1);
  for (let line = 0, kept = 0; line < other.changed.length; line++) {
    if (other.changed[line]) facesChange[kept] = 1;
    else kept++;
  }

  // The block is from `start` to `end`, after `kept` unchanged lines.
  let [start, end, kept] = [0, 0, 0];
  const up = (): boolean => {
    if (start === 0 || codes[start - 1] !== codes[end - 1]) return false;
    [changed[--start], changed[--end]] = [1, 0];
    while (changed[start - 1]) start--;
    kept--;
    return true;
  };
  const down = (): boolean => {
    if (end === codes.length || codes[start] !== codes[end]) return false;
    [changed[start++], changed[end++]] = [0, 1];
    while (changed[end]) end++;
    kept++;
    return true;
  };
  for (; start < codes.length; start = end + 1, kept++) {
    for (end = start; changed[end]; ) end++;
    if (end === start) continue;
    let [size, first] = [0, 0];
    let facing: number | undefined;
    while (size !== end - start) {
      size = end - start;
      while (up());
      [first, facing] = [end, undefined];
      do if (facesChange[kept]) facing = end;
      while (down());
    }
    for (const wanted = first === end ? end : (facing ?? bestEnd(side, first, end, size)); end > wanted; ) up();
  }
}

const TAB = 8;
const DEEPEST = 200;

/** The indentation of the line from `start` to `end`; undefined if it is blank. */
export function indentIn(text: string, start: number, end: number): number | undefined {
  let indent = 0;
  for (let at = start; at < end; at++) {
    if (text[at] === ' ') indent++;
    else if (text[at] === '\t') indent += TAB - (indent % TAB);
    else if (text[at] !== '\r' && text[at] !== '\n') return indent;
    if (indent >= DEEPEST) return DEEPEST;
  }
  return undefined;
}
