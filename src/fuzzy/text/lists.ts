// Whole numbers in typed arrays that grow, which the collector never has to walk.

/** `array`, or a longer copy if it has fewer than `length` elements. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** Numbered lists. Each is one run of `values`, and moves to a run twice as long when it is full. */
export class Lists {
  values: Int32Array = new Int32Array(16);
  /** For each list: the start of its run, the end of its values, and the end of the run. */
  private heads: Int32Array = new Int32Array(16);
  private used = 0;

  start(list: number): number {
    return 3 * list + 2 < this.heads.length ? this.heads[3 * list] : 0;
  }

  end(list: number): number {
    return 3 * list + 2 < this.heads.length ? this.heads[3 * list + 1] : 0;
  }

  count(list: number): number {
    return this.end(list) - this.start(list);
  }

  /** Gives each list a run of its size, so that filling them moves none. They must all be empty. */
  layOut(sizes: Int32Array): void {
    const heads = new Int32Array(3 * sizes.length);
    let used = 0;
    for (let list = 0; list < sizes.length; list++) {
      heads[3 * list] = used;
      heads[3 * list + 1] = used;
      used += sizes[list];
      heads[3 * list + 2] = used;
    }
    this.heads = heads;
    this.values = new Int32Array(used);
    this.used = used;
  }

  add(list: number, value: number): void {
    const head = 3 * list;
    if (head + 2 >= this.heads.length || this.heads[head + 1] === this.heads[head + 2]) this.move(head);
    this.values[this.heads[head + 1]++] = value;
  }

  private move(head: number): void {
    const heads = withRoom(this.heads, head + 3);
    const { used } = this;
    const count = heads[head + 1] - heads[head];
    this.used += 2 * count || 1;
    this.values = withRoom(this.values, this.used).copyWithin(used, heads[head], heads[head + 1]);
    heads[head] = used;
    heads[head + 1] = used + count;
    heads[head + 2] = this.used;
    this.heads = heads;
  }
}

/** Takes the place of lists, to learn their sizes. */
export class Tally {
  readonly sizes: Int32Array;

  constructor(lists: number) {
    this.sizes = new Int32Array(lists);
  }

  add(list: number): void {
    this.sizes[list]++;
  }
}

/** Lists, or their tally. */
export interface Sink {
  add(list: number, value: number): void;
}
