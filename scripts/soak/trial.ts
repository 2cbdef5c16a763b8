// One trial: its random draws, and a record of the calls that it makes.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { Limits } from '../../src';
import { Random } from '../random';
import { gapwise } from './built';
import { callBystander } from './bystanders';

/** A kind of trial, and how often it comes relative to the others. */
export interface Kind {
  name: string;
  weight: number;
  run(trial: Trial): void | Promise<void>;
}

export interface Counts {
  /** Calls whose answer was compared with one found in another way. */
  compared: number;
  /** Calls that failed as they had to, or for a limit that the trial had set. */
  refused: number;
}

const SHOWN = { depth: 5, breakLength: 160, compact: 5, maxArrayLength: 200, maxStringLength: 400 };
const SHOWN_CALLS = 3;
const STOP = new Error('stopped from onProgress');

export class Trial extends Random {
  readonly counts: Counts = { compared: 0, refused: 0 };
  /** A further call for `interrupt` to make, such as one on the same index. It must draw nothing. */
  meanwhile?: () => void;
  private readonly calls: [name: string, values: unknown[]][] = [];
  /** How many more calls may have limits. They turn some kernels off and take long to refuse, so most trials have none. */
  private limitsLeft = this.pick([0, 0, 0, 16]);

  /** The last few calls, as text. */
  describe(): string {
    const shown = ([name, values]: [string, unknown[]]): string =>
      `${name}(${values.map((value) => inspect(value, SHOWN)).join(', ')})`;
    return this.calls.slice(-SHOWN_CALLS).map(shown).join('\n');
  }

  note(name: string, ...values: unknown[]): void {
    this.calls.push([name, values]);
  }

  /** Calls a method with `options` last: the very object, unless limits are added. */
  call<Owner, Name extends keyof Owner & string>(
    owner: Owner,
    name: Name,
    inputs: readonly unknown[],
    options?: object,
  ): Owner[Name] extends (...values: never[]) => infer Result ? Result : never {
    return this.limited((limits) => {
      const values = [...inputs, limits ? { ...options, ...limits } : options];
      this.calls.push([name, values]);
      return Reflect.apply(owner[name] as () => never, owner, values);
    });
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

  /** Compares one call's answer. Nothing else counts a call, so use it once for each. */
  agree(found: unknown, expected: unknown): void {
    if (!Object.is(found, expected)) assert.deepEqual(found, expected);
    this.counts.compared++;
  }

  /** As `agree`, where the order of a sum may change its last digits. */
  agreeNearly(found: number, expected: number): void {
    const isNear = Math.abs(found - expected) <= 1e-9 * Math.max(1, Math.abs(found)) && Number.isFinite(found);
    this.agree(isNear ? expected : found, expected);
  }

  /** `fields` with the given probability, for spreading into options. */
  maybe<Fields extends object>(probability: number, fields: Fields): Partial<Fields> {
    return this.chance(probability) ? fields : {};
  }

  /** Makes other calls, where one that is under way must not be disturbed by them. */
  interrupt(turn = this.below(1000)): void {
    callBystander(turn);
    this.meanwhile?.();
  }

  /**
   * Runs `job`, now and then under limits, which must never change its result. If they refuse it, it runs again
   * without them. The draws are the same either way, since a timeout cannot be replayed.
   */
  private limited<Result>(job: (limits?: Limits) => Result): Result {
    if (this.limitsLeft === 0 || this.chance(0.6)) return job();
    this.limitsLeft--;
    const fractions: number[] = [];
    const [turn, stopAt] = [this.below(1000), this.chance(0.2) ? this.fraction() : 1];
    let next = this.chance(0.6) ? 0 : 1;
    const onProgress = (fraction: number): void => {
      fractions.push(fraction);
      if (fraction > stopAt) throw STOP;
      if (fraction <= next || fraction === 1) return;
      next = fraction + 0.2;
      this.interrupt(turn + fractions.length);
    };
    const limits: Limits = {
      ...this.maybe(0.5, { maxMemory: Math.round(2 ** (9 + 14 * this.fraction())) }),
      ...this.maybe(0.15, { timeout: this.pick([0, 1]) }),
      ...this.maybe(0.6, { onProgress }),
    };
    try {
      const result = job(limits);
      const rises = fractions.every((fraction, at) => fraction >= (fractions[at - 1] ?? 0));
      if (limits.onProgress) assert.ok(rises && fractions.at(-1) === 1, `progress must rise to 1, got ${fractions}`);
      return result;
    } catch (error) {
      const isAsked = error instanceof gapwise.LimitError && limits[error.option as keyof Limits] !== undefined;
      if (!isAsked && error !== STOP) throw error;
      this.counts.refused++;
      return job();
    }
  }
}

export const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);
export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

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
