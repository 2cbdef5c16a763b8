// A set of pairs of whole numbers, by open addressing. A `Set` holds at most 2^24 values, and boxes large ones.
import type { Budget } from '../../base/budget';
import { mixed } from './distinct';

export class PairSet {
  /** Each pair as x + 1, then y. */
  private slots = new Int32Array(256);
  private count = 0;

  constructor(private readonly budget: Budget) {}

  /** Returns whether the pair is new. */
  add(x: number, y: number): boolean {
    const { slots } = this;
    let at = (mixed(mixed(mixed(1, x), y), 0) >>> (Math.clz32(slots.length) + 2)) << 1;
    for (; slots[at] !== 0; at = (at + 2) & (slots.length - 1))
      if (slots[at] === x + 1 && slots[at + 1] === y) return false;
    slots[at] = x + 1;
    slots[at + 1] = y;
    if (3 * ++this.count > slots.length) this.grow();
    return true;
  }

  private grow(): void {
    const { slots } = this;
    this.budget.require(3 * slots.byteLength);
    this.slots = new Int32Array(2 * slots.length);
    this.count = 0;
    for (let at = 0; at < slots.length; at += 2) if (slots[at] !== 0) this.add(slots[at] - 1, slots[at + 1]);
  }
}
