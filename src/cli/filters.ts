// The flags that choose among a query's results.
import type { Command } from 'commander';
import { invalid, wholeFrom } from './flags';

export interface Filters {
  readonly top?: number;
  readonly minIdentity?: number;
  readonly maxErrorRate?: number;
}

/** Admits what floating point makes of 0.29 × 100. */
const SLACK = 1e-14;

function fraction(text: string): number {
  const [, digits, percent] = /^(\d+\.?\d*|\.\d+)(%?)$/.exec(text) ?? [];
  const value = Number(digits) / (percent ? 100 : 1);
  if (value <= 1) return value;
  throw invalid('a fraction from 0 to 1 or a percentage, such as 0.9 or 90%');
}

/** `results` is what --top counts. */
export function addFilterFlags(command: Command, results: string): Command {
  return command
    .option('--top <count>', `only so many ${results}, best first`, wholeFrom(1))
    .option('--max-error-rate <fraction>', "a --max-distance of this much of each query's length", fraction)
    .option('--min-identity <fraction>', 'leave out results with fewer matches among their columns', fraction);
}

interface Limited {
  readonly options: { readonly maxDistance?: number };
  readonly filters: Filters;
}

/** The greatest distance for a query of `length`. Costs have three decimals. */
export function cutoffFor(
  { options: { maxDistance = Infinity }, filters: { maxErrorRate } }: Limited,
  length: number,
): number {
  if (maxErrorRate === undefined) return maxDistance;
  return Math.min(maxDistance, Math.floor(1000 * maxErrorRate * length * (1 + SLACK)) / 1000);
}

export const isAlikeEnough = ({ minIdentity = 0 }: Filters, identity: number): boolean =>
  identity >= minIdentity * (1 - SLACK);
