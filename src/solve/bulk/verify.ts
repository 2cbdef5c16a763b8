// The edit distance of two packed strings, where it is at most a few (Ukkonen; Landau and Vishkin).
//
// For each number of edits in turn, a front holds the furthest row that each diagonal reaches. Only the diagonals from
// which the last cell is still in reach are kept.

/** Which edits count as one, beside a substitution. */
export interface Edits {
  readonly most: number;
  readonly gaps: boolean;
  readonly swaps: boolean;
}

const UNREACHED = -2;

export class Verifier {
  private readonly most: number;
  private readonly gaps: boolean;
  private readonly swaps: boolean;
  private readonly front: Int32Array;

  constructor(
    private readonly codes: Uint16Array,
    edits: Edits,
  ) {
    ({ most: this.most, gaps: this.gaps, swaps: this.swaps } = edits);
    this.front = new Int32Array(2 * this.most + 3);
  }

  /** For the m codes from `a` and the n from `b`; more than `most` if it is that. */
  edits(a: number, m: number, b: number, n: number): number {
    if (!this.gaps) return this.mismatches(a, b, n);
    const { codes, front, most, swaps } = this;
    const goal = n - m;
    const middle = most + 1;
    for (let at = 0; at < front.length; at++) front[at] = UNREACHED;
    front[middle] = -1;
    for (let edits = 0; edits <= most; edits++) {
      const first = Math.max(0 - edits, goal - most + edits, 0 - m);
      const last = Math.min(edits, goal + most - edits, n);
      for (let diagonal = first, before = front[middle + first - 1]; diagonal <= last; diagonal++) {
        const own = front[middle + diagonal];
        const across = b + diagonal;
        const end = Math.min(m, n - diagonal);
        let row = Math.max(own + 1, before, front[middle + diagonal + 1] + 1);
        if (swaps && row === own + 1 && own >= 0 && row < end) {
          if (codes[a + own] === codes[across + row] && codes[a + row] === codes[across + own]) row++;
        }
        while (row < end && codes[a + row] === codes[across + row]) row++;
        if (row >= end && diagonal === goal) return edits;
        front[middle + diagonal] = Math.min(row, end);
        before = own;
      }
    }
    return most + 1;
  }

  private mismatches(a: number, b: number, n: number): number {
    const { codes, most } = this;
    let count = 0;
    // Without a branch on each comparison, which on DNA would be a guess.
    for (let at = 0; at < n && count <= most; at++) count += -(codes[a + at] ^ codes[b + at]) >>> 31;
    return count;
  }
}
