// How to sieve a text for a pattern. Whatever is planned here, no match is lost: only the time depends on it.
//
// The times are nanoseconds for each 128 letters, measured on E. coli on an AMD EPYC under Node 20.
import { GROUP_ROWS, type Rows } from '../../wasm/search/sieves';
import { ANY_LETTER, type LetterSet } from '../../wasm/search/tile';

const PREFIX_ROW = 0.8;
/** Masks and counters take as long as this many rows. */
const PREFIX_SETUP_ROWS = 30;
const PIECE_ROW = 0.22;
/** Checking one place of a piece, and each row of its group. */
const PLACE = 85;
const PLACE_ROW = 1.5;
/** A piece that stands by chance once in 2^this letters gains nothing by being longer. */
const ENOUGH_BITS = 20;
const SAMPLES = 256;

export interface Plan {
  /** How many of the first rows rule out nearly all of an unrelated text. */
  readonly prefix: number;
  /** The pieces in their groups, if they are faster than the prefix. */
  readonly groups?: readonly (readonly Rows[])[];
  /** With more places of pieces than this for each letter, they no longer are. */
  readonly placesPerLetter: number;
}

/** The chance that a letter of the text matches each set, from an even sample. */
export function chancesOf(sets: readonly LetterSet[], text: string | Uint8Array): Map<LetterSet, number> {
  const counts = new Array<number>(32).fill(0);
  for (let sample = 0; sample < SAMPLES; sample++) {
    // The golden ratio's multiples fall in step with no repeat.
    const at = Math.floor(((sample * 0.6180339887) % 1) * text.length);
    counts[(typeof text === 'string' ? text.charCodeAt(at) : text[at]) & 31]++;
  }
  const total = (set: LetterSet): number =>
    counts.reduce((sum, count, letter) => sum + count * ((set >> letter) & 1), 1);
  // Runs of N, which match every row or none, say nothing about the rest of the text.
  const telling =
    sets.reduce((some, set) => some | set, 0) & ~(sets.length > 1 ? sets.reduce((all, set) => all & set) : 0);
  const whole = total(sets.length > 3 ? telling : ANY_LETTER);
  return new Map([[ANY_LETTER, 1], ...sets.map((set) => [set, total(set & telling) / whole] as const)]);
}

/** A row that matches by chance p costs about 1 - √p edits, and the best of millions of places is a little better. */
function prefixFor(chances: readonly number[], limit: number): number {
  let rows = 0;
  for (let left = limit + 1.5 * Math.sqrt(limit) + 4.5; left > 0 && rows < chances.length; rows++) {
    left -= 1 - Math.sqrt(chances[rows]);
  }
  return rows;
}

/** `count` pieces that are about equally rare, and the places that they have for each letter of the text. */
function piecesFor(chances: readonly number[], count: number): [Rows[], number] {
  const bits = chances.map((chance) => -Math.log2(chance));
  let left = bits.reduce((sum, each) => sum + each, 0);
  const pieces: Rows[] = [];
  let places = 0;
  for (let row = 0; pieces.length < count; ) {
    const [first, share] = [row, Math.min(left / (count - pieces.length), ENOUGH_BITS)];
    let taken = 0;
    while (row < bits.length && (taken === 0 || taken + bits[row] / 2 < share)) taken += bits[row++];
    if (taken === 0) return [[], Infinity];
    pieces.push([first, row]);
    left -= taken;
    places += 2 ** -taken;
  }
  return [pieces, places];
}

/** `chances` has one for each row. */
export function planFor(chances: readonly number[], limit: number, prefersPieces?: boolean): Plan {
  const prefix = prefixFor(chances, limit);
  const [pieces, places] = piecesFor(chances, limit + 1);
  const rows = pieces.at(-1)?.[1] ?? 0;
  const count = Math.min(Math.ceil(rows / GROUP_ROWS), pieces.length);
  const saved = (prefix + PREFIX_SETUP_ROWS) * PREFIX_ROW - rows * PIECE_ROW;
  const placesPerLetter = saved / 128 / (PLACE + (PLACE_ROW * rows) / count);
  if (count === 0 || !(prefersPieces ?? places < placesPerLetter)) return { prefix, placesPerLetter: 0 };
  const edge = (group: number): number => Math.round((group * pieces.length) / count);
  const groups = Array.from({ length: count }, (_, group) => pieces.slice(edge(group), edge(group + 1)));
  return { prefix, groups, placesPerLetter: prefersPieces ? 1 : placesPerLetter };
}
