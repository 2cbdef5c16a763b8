// Line diffs in the unified format.
import { LIMIT_KEYS } from '../base/budget';
import { checkCount, checkKeys, outOfRange, wrongType } from '../base/check';
import type { Codes } from '../base/codes';
import type { LcsOptions } from '../model/options';
import { checkFolding, FOLDING_KEYS } from '../sequence/fold';
import { readPair } from '../sequence/read';
import { diff } from '.';

export interface UnifiedDiffOptions extends LcsOptions {
  /** Unchanged lines around each change. Default: 3. */
  context?: number;
  /** The name on the `---` line. Default: `a/file`. */
  oldName?: string;
  /** The name on the `+++` line. Default: `b/file`. */
  newName?: string;
}

/** Old lines that give way to new ones. Either range may be empty. */
interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

const DEFAULT_CONTEXT = 3;

/** Lines keep their line feed, so a last line without one differs from the same line with one. */
function linesOf(name: string, text: string): string[] {
  if (typeof text !== 'string') throw wrongType(name, 'a string', text);
  const lines: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    lines.push(text.slice(start, end));
  }
  return lines;
}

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

/** The numbers of the lines that `other` has too. */
function sharedLines(own: Codes, other: Codes): Uint32Array {
  const present = new Uint8Array(own.length + other.length);
  for (let line = 0; line < other.length; line++) present[other[line]] = 1;
  const shared = new Uint32Array(own.length);
  let count = 0;
  for (let line = 0; line < own.length; line++) if (present[own[line]]) shared[count++] = line;
  return shared.subarray(0, count);
}

/** A line that only one text has is in no common subsequence, so `diff` need not see it: a rewrite costs little. */
function editsOf(oldLines: string[], newLines: string[], options: LcsOptions): Edit[] {
  const { query, target } = readPair(oldLines, newLines, checkFolding(options), ['oldText', 'newText']);
  const oldShared = sharedLines(query.codes, target.codes);
  const newShared = sharedLines(target.codes, query.codes);
  const { maxMemory, timeout, onProgress } = options;
  const changes = diff(
    oldShared.map((line) => query.codes[line]),
    newShared.map((line) => target.codes[line]),
    { maxMemory, timeout, onProgress },
  );

  const edits: Edit[] = [];
  let [oldStart, newStart] = [0, 0];
  const keep = (oldEnd: number, newEnd: number): void => {
    if (oldEnd > oldStart || newEnd > newStart) edits.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  for (const { type, aStart, aEnd, bStart } of changes) {
    for (let k = 0; type === 'equal' && k < aEnd - aStart; k++) keep(oldShared[aStart + k], newShared[bStart + k]);
  }
  keep(oldLines.length, newLines.length);
  return edits;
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

function writeHunk(edits: Edit[], oldLines: string[], newLines: string[], context: number): string {
  const [first, last] = [edits[0], edits[edits.length - 1]];
  const before = Math.min(context, first.oldStart);
  const after = Math.min(context, oldLines.length - last.oldEnd);
  const oldRange = lineRange(first.oldStart - before, last.oldEnd + after);
  const parts = [`@@ -${oldRange} +${lineRange(first.newStart - before, last.newEnd + after)} @@\n`];
  const write = (sign: string, lines: string[], start: number, end: number): void => {
    for (const line of lines.slice(start, end)) {
      parts.push(sign, line, line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
    }
  };
  let written = first.oldStart - before;
  for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
    write(' ', oldLines, written, oldStart);
    write('-', oldLines, oldStart, oldEnd);
    write('+', newLines, newStart, newEnd);
    written = oldEnd;
  }
  write(' ', oldLines, written, written + after);
  return parts.join('');
}

/**
 * The fewest deleted and inserted lines between two texts, as a patch that `patch` and `git apply` read. Empty where
 * the texts are equal.
 * @example unifiedDiff('a\n', 'b\n') // '--- a/file\n+++ b/file\n@@ -1 +1 @@\n-a\n+b\n'
 */
export function unifiedDiff(oldText: string, newText: string, options: UnifiedDiffOptions = {}): string {
  checkKeys('options', options, ['context', 'oldName', 'newName', ...FOLDING_KEYS, ...LIMIT_KEYS]);
  const { oldName = 'a/file', newName = 'b/file' } = options;
  const context = checkCount('context', options.context, DEFAULT_CONTEXT);
  const header = `--- ${headerName('oldName', oldName)}\n+++ ${headerName('newName', newName)}\n`;
  const [oldLines, newLines] = [linesOf('oldText', oldText), linesOf('newText', newText)];
  const hunks = hunksOf(editsOf(oldLines, newLines, options), context);
  return hunks.length === 0 ? '' : header + hunks.map((hunk) => writeHunk(hunk, oldLines, newLines, context)).join('');
}
