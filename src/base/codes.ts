// Sequences as the solvers see them.
import { newBytes } from './scratch';

/** One number a symbol. Equal symbols have equal codes. */
export type Codes = Uint8Array | Uint32Array;

export const isBytes = (codes: Codes): boolean => codes.BYTES_PER_ELEMENT === 1;

export function greatestCode(codes: Codes): number {
  let most = 0;
  for (let i = 0; i < codes.length; i++) if (codes[i] > most) most = codes[i];
  return most;
}

/** Room for `length` codes of the same width as `like`. */
export function codesLike(like: Codes, length: number): Codes {
  return like.BYTES_PER_ELEMENT === 1 ? newBytes(length) : new Uint32Array(length);
}

export function reversed(codes: Codes): Codes {
  const copy = codesLike(codes, codes.length);
  copy.set(codes);
  return copy.reverse();
}
