// Ranges on a target that may be circular.
import type { Codes } from '../base/codes';
import { type Folding, foldingBits } from '../sequence/fold';
import { readPair, type SymbolPair } from '../sequence/read';
import { type Sequence, startOf } from '../sequence/symbols';

/** Only a character beyond ASCII can fold to several symbols. */
function mayExpand(part: Sequence): boolean {
  if (typeof part === 'string') return /[\x80-\uffff]/.test(part);
  return !Array.isArray(part) && (part as Codes).some((code) => code >= 128);
}

/**
 * Whether a range lies within a sequence, or starts within it and goes round once at most. A match that starts and ends
 * inside one folded character, such as between the two s of ß, takes in all of it at both ends.
 */
export function fitsCircle(start: number, end: number, sequence: Sequence): boolean {
  const { length } = sequence;
  if (end <= length || start >= length) return end <= length;
  return end - start <= length || (end <= 2 * length && mayExpand(sequence.slice(start, end - length)));
}

/** A slice that goes on from the start where it passes the end. */
export function sliceAround(sequence: Sequence, start: number, end: number): Sequence {
  const head = sequence.slice(start, end);
  if (end <= sequence.length) return head;
  const tail = sequence.slice(0, end - sequence.length);
  if (typeof head === 'string') return head + tail;
  if (Array.isArray(head)) return head.concat(tail as typeof head);
  const joined = new Uint32Array(end - start);
  joined.set(head as Codes);
  joined.set(tail as Codes, head.length);
  return joined;
}

/**
 * Reads a pair whose target goes on from its own start at `join`. A mark there belongs to no letter, as when the whole
 * target was read, so a NUL keeps the two sides apart while they are folded.
 */
export function readAround(query: Sequence, target: Sequence, join: number, folding: Folding): SymbolPair {
  if (join >= target.length || Array.isArray(target) || !foldingBits(folding)) return readPair(query, target, folding);
  const [head, tail] = [target.slice(0, join), target.slice(join)];
  const parted =
    typeof target === 'string' ? `${head}\0${tail}` : Uint32Array.from([...(head as Codes), 0, ...(tail as Codes)]);
  const pair = readPair(query, parted, folding);
  const all = Array.from({ length: pair.target.codes.length + 1 }, (_, at) => startOf(pair.target, at));
  const nul = Math.max(0, all.indexOf(join));
  const starts = all
    .filter((_, at) => at !== nul)
    .map((start, at, kept) => {
      const isFirstOfTail = start === kept[nul] && at < kept.length - 1;
      return at < nul ? start : isFirstOfTail ? join : start - 1;
    });
  const codes = pair.target.codes.filter((_, at) => at !== nul);
  return { ...pair, target: { codes, starts: Uint32Array.from(starts) } };
}
