// Jaro's similarity, with Winkler's bonus for a common start.
import type { Codes } from '../base/codes';

const PREFIX_WEIGHT = 0.1;
const LONGEST_PREFIX = 4;
const BONUS_ABOVE = 0.7;

/**
 * Each symbol of `a` takes the first free one like it in `b` that is near enough. Those are taken in order, so a queue
 * of places for each symbol finds them in linear time.
 */
function jaro(a: Codes, b: Codes): number {
  const reach = Math.max(0, (Math.max(a.length, b.length) >> 1) - 1);
  const firstFree = new Map<number, number>();
  const next = new Array<number>(b.length).fill(0);
  for (let j = b.length - 1; j >= 0; j--) {
    next[j] = firstFree.get(b[j]) ?? b.length;
    firstFree.set(b[j], j);
  }
  const TAKEN = -1;
  const matched: number[] = [];
  for (let i = 0; i < a.length; i++) {
    let j = firstFree.get(a[i]) ?? b.length;
    while (j < b.length && j < i - reach) j = next[j];
    const takes = j < b.length && j <= i + reach;
    firstFree.set(a[i], takes ? next[j] : j);
    if (!takes) continue;
    next[j] = TAKEN;
    matched.push(a[i]);
  }
  let outOfOrder = 0;
  for (let j = 0, at = 0; j < b.length; j++) if (next[j] === TAKEN && b[j] !== matched[at++]) outOfOrder++;
  const count = matched.length;
  return count && (count / a.length + count / b.length + (count - (outOfOrder >> 1)) / count) / 3;
}

export function jaroWinklerOf(a: Codes, b: Codes): number {
  const plain = a.length + b.length === 0 ? 1 : jaro(a, b);
  let prefix = 0;
  while (prefix < Math.min(LONGEST_PREFIX, a.length) && a[prefix] === b[prefix]) prefix++;
  return plain > BONUS_ABOVE ? plain + prefix * PREFIX_WEIGHT * (1 - plain) : plain;
}
