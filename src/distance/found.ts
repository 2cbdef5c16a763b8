// Near pairs as they are found, and then in order.
import { LimitError } from '../base/errors';
import type { Model } from '../model/model';
import { valueFor } from '../model/pricing';

export interface NearPair {
  a: number;
  b: number;
  distance: number;
}

/** An object of three fields, and its place in an array. */
const BYTES_PER_PAIR = 64;
/** Not far past this, V8 ends the process rather than grow an array. */
const MOST_PAIRS = 2 ** 26;
/** About a millisecond's worth. */
const PAIRS_PER_TICK = 2 ** 16;

export class Found {
  /** For each pair: a, then b. */
  private indexes = new Int32Array(32);
  private costs = new Float64Array(16);
  private count = 0;

  constructor(private readonly model: Model) {}

  /** Refuses a result that `more` pairs would make too large. */
  expect(more: number): void {
    const pairs = this.count + more;
    const { budget } = this.model;
    if (BYTES_PER_PAIR * pairs > budget.maxMemory)
      budget.require(BYTES_PER_PAIR * pairs, `a result of ${pairs} or more pairs`);
    if (pairs > MOST_PAIRS)
      throw new LimitError(`the result has ${pairs} or more pairs, but the limit is ${MOST_PAIRS}`);
  }

  add(a: number, b: number, cost: number): void {
    this.expect(1);
    if (this.count === this.costs.length) {
      const { indexes, costs } = this;
      [this.indexes, this.costs] = [new Int32Array(2 * indexes.length), new Float64Array(2 * costs.length)];
      this.indexes.set(indexes);
      this.costs.set(costs);
    }
    this.indexes[2 * this.count] = a;
    this.indexes[2 * this.count + 1] = b;
    this.costs[this.count++] = cost;
    if (this.count % PAIRS_PER_TICK === 0) this.model.budget.tick();
  }

  /** Each pair once, by a and then by b. Both are below `bound`. */
  inOrder(bound: number): NearPair[] {
    const { indexes, costs, model } = this;
    const order = this.sortedBy(0, bound, this.sortedBy(1, bound));
    const pairs: NearPair[] = [];
    for (let rank = 0, a = -1, b = -1; rank < order.length; rank++) {
      const at = order[rank];
      if (indexes[2 * at] === a && indexes[2 * at + 1] === b) continue;
      a = indexes[2 * at];
      b = indexes[2 * at + 1];
      if (pairs.push({ a, b, distance: valueFor(model.pricing, costs[at]) }) % PAIRS_PER_TICK === 0)
        model.budget.tick();
    }
    return pairs;
  }

  /** A counting sort by a (0) or by b (1), which keeps ties in their `order`. */
  private sortedBy(field: number, bound: number, order?: Int32Array): Int32Array {
    const { indexes, count } = this;
    const [firsts, sorted] = [new Int32Array(bound + 1), new Int32Array(count)];
    for (let at = 0; at < count; at++) firsts[indexes[2 * at + field] + 1]++;
    for (let index = 1; index < bound; index++) firsts[index] += firsts[index - 1];
    for (let rank = 0; rank < count; rank++) {
      const at = order ? order[rank] : rank;
      sorted[firsts[indexes[2 * at + field]]++] = at;
    }
    return sorted;
  }
}
