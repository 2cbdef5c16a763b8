// One trial: its random draws, and a record of the calls that it makes.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { Limits } from '../../src';
import { Random } from '../random';
import { gapwise } from './built';

/** A kind of trial, and how often it comes relative to the others. */
export interface Kind {
  name: string;
  weight: number;
  run(trial: Trial): void | Promise<void>;
}

/** Ends a trial whose call was refused for a limit that the trial had set. */
export class Refused extends Error {}

const SHOWN = { depth: 5, breakLength: 160, compact: 5, maxArrayLength: 200, maxStringLength: 400 };

export class Trial extends Random {
  private readonly calls: [name: string, values: unknown[]][] = [];

  get callCount(): number {
    return this.calls.length;
  }

  /** The last few calls, as text. */
  describe(): string {
    const shown = ([name, values]: [string, unknown[]]): string =>
      `${name}(${values.map((value) => inspect(value, SHOWN)).join(', ')})`;
    return this.calls.slice(-3).map(shown).join('\n');
  }

  note(name: string, ...values: unknown[]): void {
    this.calls.push([name, values]);
  }

  /** `owner`'s functions, but each call is noted. */
  via<Owner extends object>(owner: Owner): Owner {
    const noted = (name: string, values: unknown[]): unknown => {
      this.note(name, ...values);
      return Reflect.apply(Reflect.get(owner, name) as () => unknown, owner, values);
    };
    return new Proxy({} as Owner, {
      get:
        (_, name: string) =>
        (...values: unknown[]) =>
          noted(name, values),
    });
  }

  /** `fields` with the given probability, for spreading into options. */
  maybe<Fields extends object>(probability: number, fields: Fields): Partial<Fields> {
    return this.chance(probability) ? fields : {};
  }

  /** Runs `job`, now and then under limits. They may refuse it, but must never change its result. */
  limited<Result>(job: (limits: Limits) => Result): Result {
    if (this.chance(0.8)) return job({});
    const fractions: number[] = [];
    const reenters = this.chance(0.3);
    const onProgress = (fraction: number): void => {
      fractions.push(fraction);
      if (reenters) assert.equal(gapwise.align('AC'.repeat(40), 'CA'.repeat(40)).distance, 2, 'a call from onProgress');
    };
    const limits: Limits = {
      ...this.maybe(0.6, { maxMemory: Math.round(2 ** (9 + 13 * this.fraction())) }),
      ...this.maybe(0.2, { timeout: this.pick([0, 1]) }),
      ...this.maybe(0.4, { onProgress }),
    };
    try {
      const result = job(limits);
      const rises = fractions.every((fraction, at) => fraction >= (fractions[at - 1] ?? 0));
      if (limits.onProgress) assert.ok(rises && fractions.at(-1) === 1, `progress must rise to 1, got ${fractions}`);
      return result;
    } catch (error) {
      const isAsked = limits.maxMemory !== undefined || limits.timeout !== undefined;
      throw isAsked && error instanceof gapwise.LimitError ? new Refused() : error;
    }
  }
}

export const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Every subsequence of `items`. */
export function subsets<Item>(items: readonly Item[]): Item[][] {
  return range(2 ** items.length).map((mask) => items.filter((_, at) => (mask >> at) & 1));
}

export function isSubsequence(part: Iterable<unknown>, whole: Iterable<unknown>): boolean {
  const wanted = [...part];
  let found = 0;
  for (const item of whole) if (found < wanted.length && item === wanted[found]) found++;
  return found === wanted.length;
}
