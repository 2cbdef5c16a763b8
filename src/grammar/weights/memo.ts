// Memoised recursion over spans, kept off the call stack.
import type { Forest } from '../forest';

/** A recursive function as a generator: it yields each inner call, and is resumed with that call's result. */
export type Recursion<Value> = Generator<Recursion<Value>, Value, Value>;

/** The result of `root`, or `undefined` if it takes more than the forest's allowance. */
export function evaluate<Value>(root: Recursion<Value>, forest: Forest): Value | undefined {
  const calls = [root];
  let result = undefined as Value;
  while (calls.length > 0) {
    if (forest.isSpent) return undefined;
    const state = calls[calls.length - 1].next(result);
    if (state.done) {
      result = state.value;
      calls.pop();
    } else {
      calls.push(state.value);
    }
  }
  return result;
}

/** What V8 spends on a map entry with a small object in it, rounded up. */
const ENTRY_BYTES = 128;

/** Values by symbol and span, charged to the forest's budget. */
export class SpanMemo<Value> {
  private readonly rows: Map<number, Value>[][];
  private bytes = 0;

  constructor(private readonly forest: Forest) {
    this.rows = Array.from({ length: forest.length + 1 }, () => []);
  }

  get(symbol: number, start: number, end: number): Value | undefined {
    return this.rows[start][symbol]?.get(end);
  }

  set(symbol: number, start: number, end: number, value: Value, extraBytes = 0): Value {
    this.bytes += ENTRY_BYTES + extraBytes;
    this.forest.require(this.bytes);
    this.rows[start][symbol] ??= new Map();
    this.rows[start][symbol].set(end, value);
    return value;
  }
}
