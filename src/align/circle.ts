// Ranges on a target that may be circular.
import type { Codes } from '../base/codes';
import type { Sequence } from '../sequence/symbols';

/** Whether a range lies within a sequence, or starts within it and goes round once at most. */
export function fitsCircle(start: number, end: number, length: number): boolean {
  return end <= length || (start < length && end - start <= length);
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
