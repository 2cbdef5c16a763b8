// Parts of a long text, as the caller passed it.
import { joinsPrevious } from '../sequence/fold';
import { isRna } from '../sequence/nucleotides';
import type { Sequence } from '../sequence/symbols';

export type Range = readonly [from: number, to: number];

/** Whether cutting `text` before `at` would part a surrogate pair, or a letter from its marks. */
export function splitsCharacter(text: Sequence, at: number): boolean {
  if (at <= 0 || at >= text.length || Array.isArray(text)) return false;
  const point = typeof text === 'string' ? (text.codePointAt(at) as number) : (text[at] as number);
  if (typeof text === 'string' && (text.codePointAt(at - 1) as number) > 0xffff) return true;
  return joinsPrevious(point);
}

/** Where `to` lies beyond the end, the part goes on from the start. */
export function cut(text: Sequence, from: number, to: number): Sequence {
  const over = Math.max(0, to - text.length);
  if (typeof text === 'string') return text.slice(from, to) + text.slice(0, over);
  if (!('subarray' in text)) return text.slice(from, to).concat(text.slice(0, over));
  if (over === 0) return text.subarray(from, to);
  const part = text.BYTES_PER_ELEMENT === 1 ? new Uint8Array(to - from) : new Uint32Array(to - from);
  part.set(text.subarray(from));
  part.set(text.subarray(0, over), text.length - from);
  return part;
}

/** As `isRna`, without reading the text into codes. */
export function holdsRna(text: Sequence): boolean | undefined {
  if (typeof text === 'string') return /t/i.test(text) ? false : /u/i.test(text) || undefined;
  return Array.isArray(text) ? undefined : isRna(text as Uint8Array);
}

/** In order and within `length`, with those that overlap or touch made one. */
export function joinedRanges(ranges: readonly Range[], length: number): Range[] {
  const joined: [number, number][] = [];
  for (const range of [...ranges].sort((a, b) => a[0] - b[0])) {
    const [from, to] = [Math.max(range[0], 0), Math.min(range[1], length)];
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else if (from <= to) joined.push([from, to]);
  }
  return joined;
}

/** The same in a circular text, where the last goes `reach` or more to each side of the ends. Undefined if they close. */
export function rangesAround(ranges: readonly Range[], length: number, reach: number): Range[] | undefined {
  const [first, ...rest] = joinedRanges([[0, reach], ...ranges, [length - reach, length]], length);
  const last = rest.pop();
  return last && [...rest, [last[0], length + first[1]]];
}
