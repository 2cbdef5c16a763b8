// Where to cut a group of strings into pieces, and where each piece may lie in a string that is near.
//
// Of k + 1 pieces, k edits leave one unchanged that has at most as many edits as pieces on each side of it, which bounds
// its shift (Li, Deng, Wang and Feng's PassJoin). A swap over a cut counts against the piece after it, so with swaps a
// piece does without its last symbol.
import type { Strings } from './distinct';
import type { Edits } from './verify';

/** The strings `ids[from..to]`, all of one length, of which only the symbols at `offsets` are still compared. */
export interface Group {
  readonly ids: Int32Array;
  readonly from: number;
  readonly to: number;
  readonly offsets: readonly number[];
}

/** `length` symbols from `start` in the offsets of the shorter strings, and `shift` further on in the longer. */
export interface Piece {
  readonly start: number;
  readonly length: number;
  readonly shift: number;
}

const FEWEST_SAMPLES = 8;
const MOST_SAMPLES = 128;
/** Steps that spread samples over a group evenly, and unlike each other. */
const GOLDEN = 0.6180339887;
const SILVER = 0.4142135624;

export const sizeOf = ({ from, to }: Group): number => to - from;

const samplesFor = (group: Group): number => Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, sizeOf(group) >> 3));

function sampled({ starts }: Strings, group: Group, at: number, step: number): number {
  const turns = (at + 1) * step;
  return starts[group.ids[group.from + Math.floor((turns - Math.floor(turns)) * sizeOf(group))]];
}

/** The ends of `count` pieces that tell the strings apart about equally well: a stretch that all share counts for little. */
function evenCuts(strings: Strings, group: Group, count: number): number[] {
  const { codes } = strings;
  const { offsets } = group;
  const weights = offsets.map(() => 1 / offsets.length);
  let total = 1;
  for (let sample = samplesFor(group); sample > 0; sample--) {
    const [x, y] = [sampled(strings, group, sample, GOLDEN), sampled(strings, group, sample, SILVER)];
    for (let at = 0; at < offsets.length; at++) {
      const differs = -(codes[x + offsets[at]] ^ codes[y + offsets[at]]) >>> 31;
      weights[at] += differs;
      total += differs;
    }
  }
  const ends: number[] = [];
  for (let at = 0, sum = 0; ends.length < count - 1; ends.push(at)) {
    const share = (total * (ends.length + 1)) / count;
    while (at < offsets.length && sum + weights[at] / 2 < share) sum += weights[at++];
  }
  ends.push(offsets.length);
  return ends;
}

/** About how many pieces `piecesFor` gives. */
export function pieceCount({ most, gaps }: Edits, longer: number): number {
  return most + 1 + (gaps ? (most * most - longer * longer) >> 1 : 0);
}

/** Each pair within reach shares one of these. */
export function piecesFor(strings: Strings, long: Group, short: Group, { most, gaps, swaps }: Edits): Piece[] {
  const longer = long.offsets.length - short.offsets.length;
  const ends = evenCuts(strings, short, most + 1);
  const pieces: Piece[] = [];
  for (let before = 0; before <= most; before++) {
    const start = before === 0 ? 0 : ends[before - 1];
    const length = Math.max(0, ends[before] - start - (swaps && before < most ? 1 : 0));
    const [left, right] = gaps ? [before, most - before] : [0, 0];
    const last = Math.min(left, longer + right, long.offsets.length - start - length);
    for (let shift = Math.max(-left, longer - right, -start) | 0; shift <= last; shift++)
      pieces.push({ start, length, shift });
  }
  return pieces;
}

/** How many of the pieces a pair shares on average, judged from a few pairs. */
export function sharedPieces(strings: Strings, long: Group, short: Group, pieces: readonly Piece[]): number {
  const { codes } = strings;
  const samples = samplesFor(short);
  let shared = 0;
  for (let sample = 0; sample < samples; sample++) {
    const [x, y] = [sampled(strings, long, sample, SILVER), sampled(strings, short, sample, GOLDEN)];
    for (const { start, length, shift } of x === y ? [] : pieces) {
      let at = start;
      while (at < start + length && codes[x + long.offsets[at + shift]] === codes[y + short.offsets[at]]) at++;
      if (at === start + length) shared++;
    }
  }
  return shared / samples;
}
