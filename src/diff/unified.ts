// Line diffs in the unified format.
import { LIMIT_KEYS } from '../base/budget';
import { checkCount, checkKeys, outOfRange, wrongType } from '../base/check';
import type { LcsOptions } from '../model/options';
import { FOLDING_KEYS } from '../sequence/fold';
import { type Edit, editsOf, type SplitText } from './edits';
import { prepareChanges } from './prepare';
import { checkText, checkWhitespace, linesOf, type Whitespace } from './tokens';

export interface UnifiedDiffOptions extends LcsOptions {
  /** Unchanged lines around each change. Default: 3. */
  context?: number;
  /** The name on the `---` line. Default: `a/file`. */
  oldName?: string;
  /** The name on the `+++` line. Default: `b/file`. */
  newName?: string;
  /** `change` is diff's `-b`, and `all` its `-w`. */
  ignoreWhitespace?: Whitespace;
}

/** Writes a stretch of a hunk: unchanged lines, or else the old lines and the new ones that replace them. */
export type WriteLines = (oldLines: string, newLines?: string) => string;

const DEFAULT_CONTEXT = 3;

/** A file name as `patch` and git read it: in C quotes if it must be, and ended by a tab if it has a space. */
function headerName(option: string, name: string): string {
  if (typeof name !== 'string') throw wrongType(option, 'a string', name);
  if (name === '') throw outOfRange(option, 'a file name', name);
  const escaped = name.replace(/["\\]|[^ -~\x80-\uffff]/g, (character) =>
    '"\\'.includes(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  if (escaped !== name || name !== name.trim()) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

/** Lines cannot be added after one that has no line feed, although it equals a line that has one but for white space. */
function reopenLastLine(edits: Edit[], { text, keys }: SplitText): void {
  const last = edits.at(-1);
  if (last?.oldStart !== keys.length || text === '' || text.endsWith('\n')) return;
  last.oldStart--;
  last.newStart--;
  if (edits.at(-2)?.oldEnd !== last.oldStart) return;
  Object.assign(edits[edits.length - 2], { oldEnd: last.oldEnd, newEnd: last.newEnd });
  edits.pop();
}

/** Edits share a hunk where their contexts would touch. */
function hunksOf(edits: Edit[], context: number): Edit[][] {
  const hunks: Edit[][] = [];
  for (const [at, edit] of edits.entries()) {
    if (at === 0 || edit.oldStart - edits[at - 1].oldEnd > 2 * context) hunks.push([]);
    hunks[hunks.length - 1].push(edit);
  }
  return hunks;
}

/** Lines count from 1, and an empty range is named by the line before it. */
function lineRange(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end === start ? start : start + 1},${end - start}`;
}

function writeHunk(edits: Edit[], older: SplitText, newer: SplitText, context: number, write: WriteLines): string {
  const [first, last] = [edits[0], edits[edits.length - 1]];
  const before = Math.min(context, first.oldStart);
  const after = Math.min(context, older.keys.length - last.oldEnd);
  const oldRange = lineRange(first.oldStart - before, last.oldEnd + after);
  const parts = [`@@ -${oldRange} +${lineRange(first.newStart - before, last.newEnd + after)} @@\n`];
  const lines = ({ text, starts }: SplitText, start: number, end: number): string =>
    text.slice(starts[start], starts[end]);
  let written = first.oldStart - before;
  for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
    parts.push(
      write(lines(older, written, oldStart)),
      write(lines(older, oldStart, oldEnd), lines(newer, newStart, newEnd)),
    );
    written = oldEnd;
  }
  parts.push(write(lines(older, written, written + after)));
  return parts.join('');
}

function signed(sign: string, lines: string): string {
  if (lines === '') return '';
  const isWhole = lines.endsWith('\n');
  const body = (isWhole ? lines.slice(0, -1) : lines).replaceAll('\n', `\n${sign}`);
  return `${sign}${body}\n${isWhole ? '' : '\\ No newline at end of file\n'}`;
}

const writeSigned: WriteLines = (oldLines, newLines) =>
  newLines === undefined ? signed(' ', oldLines) : signed('-', oldLines) + signed('+', newLines);

/** The header and hunks of a unified diff, with their lines as `write` gives them. */
export function writeDiff(oldText: string, newText: string, options: UnifiedDiffOptions, write: WriteLines): string {
  checkKeys('options', options, ['context', 'oldName', 'newName', 'ignoreWhitespace', ...FOLDING_KEYS, ...LIMIT_KEYS]);
  const { oldName = 'a/file', newName = 'b/file', context: given, ignoreWhitespace } = options;
  const { ignoreCase, ignoreAccents, ignoreForms, graphemes, maxMemory, timeout, onProgress } = options;
  const context = checkCount('context', given, DEFAULT_CONTEXT);
  const header = `--- ${headerName('oldName', oldName)}\n+++ ${headerName('newName', newName)}\n`;
  const whitespace = checkWhitespace(ignoreWhitespace);
  checkText('oldText', oldText);
  checkText('newText', newText);
  const prepared = prepareChanges({
    ignoreCase,
    ignoreAccents,
    ignoreForms,
    graphemes,
    maxMemory,
    timeout,
    onProgress,
  });
  const [older, newer] = [oldText, newText].map((text) => ({ text, ...linesOf(text, whitespace) }));
  const edits = editsOf(prepared, older, newer, true);
  reopenLastLine(edits, older);
  const hunks = hunksOf(edits, context).map((hunk) => writeHunk(hunk, older, newer, context, write));
  return prepared.model.budget.finish(hunks.length === 0 ? '' : header + hunks.join(''));
}

/**
 * The fewest deleted and inserted lines between two texts, as a patch that `patch` and `git apply` read. Empty where
 * the texts are equal.
 * @example unifiedDiff('a\n', 'b\n') // '--- a/file\n+++ b/file\n@@ -1 +1 @@\n-a\n+b\n'
 */
export function unifiedDiff(oldText: string, newText: string, options: UnifiedDiffOptions = {}): string {
  return writeDiff(oldText, newText, options, writeSigned);
}
