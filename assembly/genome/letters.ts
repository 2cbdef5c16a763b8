// The genome's text: all targets end to end in lower-case ASCII, with nothing between them. A, C, G, T and U are the
// plain letters, and only they make seeds. The stretches of the others, the odd letters, are listed apart.

/** What `foldLetters` saw, as bits. */
const NOT_ASCII = 1;
export const ODD = 2;
export const HAS_T = 4;
export const HAS_U = 8;

/** Odd letters nearer than this share a stretch, which bounds the list at half a byte a letter. */
const ODD_GAP = 16;

export let text: usize = 0;
export let textLength = 0;
/** Where each target starts, and then the text's length. */
let starts: usize = 0;
let targets = 0;
/** A start and an end for each stretch. */
export let odd: usize = 0;
export let oddEnd: usize = 0;

export function setGenomeText(at: usize, length: i32, startsAt: usize, count: i32, oddAt: usize, oddTo: usize): void {
  text = at;
  textLength = length;
  starts = startsAt;
  targets = count;
  odd = oddAt;
  oddEnd = oddTo;
}

export function startOfTarget(target: i32): i32 {
  return load<i32>(starts + 4 * target);
}

/** The target that holds the letter at `position`. */
export function targetAt(position: i32): i32 {
  let first = 0;
  for (let count = targets; count > 1; count -= count >> 1) {
    const middle = first + (count >> 1);
    first = select(middle, first, startOfTarget(middle) <= position);
  }
  return first;
}

/** Which of sixteen letters are plain. The five differ in their low four bits. */
function plain(letters: v128): v128 {
  const byLowBits = i8x16(-1, 0x61, 0, 0x63, 0x74, 0x75, 0, 0x67, 0, 0, 0, 0, 0, 0, 0, 0);
  return i8x16.eq(i8x16.swizzle(byLowBits, v128.and(letters, i8x16.splat(15))), letters);
}

/** The first odd letter from the address `from` on, or `to` if there is none before it. */
export function nextOdd(from: usize, to: usize): usize {
  for (let at = from; at < to; at += 16) {
    const odds = i8x16.bitmask(plain(v128.load(at))) ^ 0xffff;
    if (odds) return min(at + ctz(odds), to);
  }
  return to;
}

/** Four letters in two bits each, the first one highest. T and U are alike, and an odd letter is like some plain one. */
export function packFour(at: usize): u32 {
  return (((load<u32>(at) >> 1) & 0x03030303) * 0x40100401) >> 24;
}

/** Brings letters to lower case, sixteen at a time, and says what kinds it saw. */
export function foldLetters(from: usize, to: usize): i32 {
  let any = i8x16.splat(0);
  let allPlain = i8x16.splat(-1);
  let anyT = any;
  let anyU = any;
  for (let at = from; at < to; at += 16) {
    const written = v128.load(at);
    const upper = i8x16.lt_u(i8x16.sub(written, i8x16.splat(0x41)), i8x16.splat(26));
    const letters = v128.or(written, v128.and(upper, i8x16.splat(0x20)));
    v128.store(at, letters);
    any = v128.or(any, letters);
    allPlain = v128.and(allPlain, inline.always(plain(letters)));
    anyT = v128.or(anyT, i8x16.eq(letters, i8x16.splat(0x74)));
    anyU = v128.or(anyU, i8x16.eq(letters, i8x16.splat(0x75)));
  }
  const kinds = (i8x16.bitmask(any) ? NOT_ASCII : 0) | (i8x16.all_true(allPlain) ? 0 : ODD);
  return kinds | (v128.any_true(anyT) ? HAS_T : 0) | (v128.any_true(anyU) ? HAS_U : 0);
}

/** Adds the odd letters between two positions to the list, and returns the list's end. */
export function listOddLetters(from: i32, to: i32): usize {
  for (let at = nextOdd(text + from, text + to); at < text + to; at = nextOdd(at + 1, text + to)) {
    const position = i32(at - text);
    if (oddEnd === odd || position - load<i32>(oddEnd - 4) >= ODD_GAP) {
      store<i32>(oddEnd, position);
      oddEnd += 8;
    }
    store<i32>(oddEnd - 4, position + 1);
  }
  return oddEnd;
}
