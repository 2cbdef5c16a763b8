import { type Codes, greatestCode } from '../base/codes';
import { newBytes } from '../base/scratch';

/** The symbols that one side has alone can match nothing, so one code serves for each side. */
const QUERY_ONLY = 0;
const TARGET_ONLY = 1;
/** Codes up to this many times the input's length are looked up in an array, and larger ones in a map. */
const ARRAY_RATIO = 16;

/** Both sequences with small codes, so that an array can be indexed by them, and a bound on those codes. */
function bounded(query: Codes, target: Codes): [Codes, Codes, number] {
  const bound = Math.max(greatestCode(query), greatestCode(target)) + 1;
  if (bound <= ARRAY_RATIO * (query.length + target.length) + 256) return [query, target, bound];
  const numbers = new Map<number, number>();
  const numbered = (codes: Codes): Codes => {
    const out = new Uint32Array(codes.length);
    for (let i = 0; i < codes.length; i++) {
      const number = numbers.get(codes[i]) ?? numbers.size;
      if (number === numbers.size) numbers.set(codes[i], number);
      out[i] = number;
    }
    return out;
  };
  return [numbered(query), numbered(target), numbers.size];
}

/** Renumbers two sequences from 0, in bytes if they fit, keeping which query symbols equal which target symbols. */
export function densePair(wideQuery: Codes, wideTarget: Codes): [query: Codes, target: Codes] {
  const [query, target, bound] = bounded(wideQuery, wideTarget);
  const dense = new Int32Array(bound).fill(TARGET_ONLY);
  for (let i = 0; i < query.length; i++) dense[query[i]] = QUERY_ONLY;
  let count = 2;
  for (let j = 0; j < target.length; j++) if (dense[target[j]] === QUERY_ONLY) dense[target[j]] = count++;
  const renumbered = (codes: Codes): Codes => {
    const out = count <= 256 ? newBytes(codes.length) : new Uint32Array(codes.length);
    for (let i = 0; i < codes.length; i++) out[i] = dense[codes[i]];
    return out;
  };
  return [renumbered(query), renumbered(target)];
}
