// Whole numbers in typed arrays that grow, which the collector never has to walk.

/** Pages cost nothing until they are written, so below this length an array grows fourfold and is copied less. */
const LARGE = 2 ** 21;

/** `array`, or a longer copy if it has fewer than `length` elements. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(Math.max(length, (array.length < LARGE ? 4 : 2) * array.length));
  longer.set(array);
  return longer;
}

/** Numbered lists. Each is one run of `values`, and moves to a run twice as long when its count is a power of two. */
export class Lists {
  values: Int32Array = new Int32Array(16);
  /** The start and the count of each list. */
  private heads: Int32Array = new Int32Array(16);
  private used = 0;

  start(list: number): number {
    return 2 * list < this.heads.length ? this.heads[2 * list] : 0;
  }

  count(list: number): number {
    return 2 * list < this.heads.length ? this.heads[2 * list + 1] : 0;
  }

  /** Appends `value`, unless the list ends with it. */
  add(list: number, value: number): void {
    if (2 * list >= this.heads.length) this.heads = withRoom(this.heads, 2 * list + 2);
    const { heads } = this;
    const count = heads[2 * list + 1];
    if (count > 0 && this.values[heads[2 * list] + count - 1] === value) return;
    if ((count & (count - 1)) === 0) heads[2 * list] = this.moved(heads[2 * list], count);
    this.values[heads[2 * list] + count] = value;
    heads[2 * list + 1] = count + 1;
  }

  private moved(start: number, count: number): number {
    const { used } = this;
    this.used += 2 * count || 1;
    const values = withRoom(this.values, this.used);
    for (let at = 0; at < count; at++) values[used + at] = values[start + at];
    this.values = values;
    return used;
  }
}
