// The task that the recognition kernel takes, and the chart that it leaves.

/** What one symbol of the input means to the grammar. */
export interface Letter {
  /** The symbols that derive it by a terminal rule. */
  readonly heads: Int32Array;
  /** A flag for each symbol: whether it can start right after this letter. */
  readonly followers: Uint8Array;
}

export interface ChartTask {
  /** The number of symbols. */
  readonly size: number;
  /** Symbol B has the uses from `firstUse[B]` up to `firstUse[B + 1]`. */
  readonly firstUse: Int32Array;
  /** Two numbers a use: A and C for `A -> B C`, or A and -1 where A covers whatever B does. */
  readonly uses: Int32Array;
  /** A flag for each symbol: whether it can start the input. */
  readonly opening: Uint8Array;
  readonly letters: readonly Letter[];
}

/** A row opens with the first word that it stores and the word after its last. The others are zero. */
export const HEADER_WORDS = 2;

/** For each symbol and start, a row of bits: the ends of the spans that the symbol derives. No span is empty. */
export class Chart {
  private readonly longestSpans: number[] = [];

  /** `words[index + symbol * length + start]` is where a row is in `words`, or 0 if it has no bits. */
  constructor(
    private readonly words: Int32Array,
    private readonly index: number,
    private readonly length: number,
  ) {}

  get bytes(): number {
    return this.words.byteLength;
  }

  copy(): Chart {
    return new Chart(this.words.slice(), this.index, this.length);
  }

  has(symbol: number, start: number, end: number): boolean {
    const { words } = this;
    const row = this.rowOf(symbol, start);
    const word = end >> 5;
    if (row === 0 || word < words[row] || word >= words[row + 1]) return false;
    return (words[row + HEADER_WORDS + word - words[row]] & (1 << end)) !== 0;
  }

  /** The first position past `after` where `left` from `start` meets `right` up to `end`, or -1. */
  nextSplit(left: number, right: number, start: number, after: number, end: number): number {
    const { words } = this;
    const row = this.rowOf(left, start);
    if (row === 0) return -1;
    const base = row + HEADER_WORDS - words[row];
    const stop = Math.min(end, 32 * words[row + 1]);
    // The bound from the right keeps a left-recursive list from trying all its earlier items at each one.
    let split = Math.max(after + 1, 32 * words[row], end - this.longestSpan(right));
    while (split < stop) {
      const bits = words[base + (split >> 5)] >>> split;
      if (bits === 0) split = (split | 31) + 1;
      else if ((bits & 1) === 0) split += 31 - Math.clz32(bits & -bits);
      else if (this.has(right, split, end)) return split;
      else split++;
    }
    return -1;
  }

  private rowOf(symbol: number, start: number): number {
    return this.words[this.index + symbol * this.length + start];
  }

  /** No span of `symbol` is longer than this. */
  private longestSpan(symbol: number): number {
    let longest = this.longestSpans[symbol];
    if (longest !== undefined) return longest;
    longest = 0;
    for (let start = 0; start < this.length; start++) {
      const row = this.rowOf(symbol, start);
      if (row !== 0) longest = Math.max(longest, 32 * this.words[row + 1] - start);
    }
    this.longestSpans[symbol] = longest;
    return longest;
  }
}
