// One word against many, by plain edit distance. Reading a string from JavaScript takes longer than a step of the
// bit-parallel recurrence (assembly/bulk/bits/step.ts), so the step is taken as each code unit is read, and nothing is copied.
import type { Codes } from '../../base/codes';
import { samePrices, UNIT_PRICES } from '../../base/problem';
import { type FoldUnit, isSurrogate, SURROGATE } from '../../base/words';
import type { Model } from '../../model/model';
import type { Sequence } from '../../sequence/symbols';
import { readText } from '../../sequence/text';
import { unitFolder } from '../../sequence/units';
import { bitCount } from './bit-count';
import type { TakeCosts, TileSolver } from './tiles';

/** The bit above the rows marks a mask as known. It takes no part, as carries only go up. */
const MOST_ROWS = 30;
const KNOWN = 1 << MOST_ROWS;
/** A longer string is faster in the kernels for one pair (timed on DNA). */
const MOST_COLUMNS = 512;
const UNITS = 0x10000;

/** From the last column's masks. */
function costOf(up: number, down: number, m: number, n: number, limit: number): number {
  const rows = (1 << m) - 1;
  const cost = n + bitCount(up & rows) - bitCount(down & rows);
  return cost > limit ? Infinity : cost;
}

/**
 * Writes the targets' costs from `costs[from - first]` on, and returns the index of the first target that it cannot take.
 * Those whose length is more than `reach` from m are past the limit. Its inner loop calls nothing, and so stays in registers.
 */
function scan(
  targets: readonly Sequence[],
  from: number,
  to: number,
  masks: Int32Array,
  m: number,
  reach: number,
  limit: number,
  costs: Float64Array,
  first: number,
): number {
  for (let at = from; at < to; at++) {
    const text = targets[at];
    if (typeof text !== 'string' || text.length > MOST_COLUMNS) return at;
    const n = text.length;
    // A surrogate pair is one symbol.
    if (m - n > reach || (n - m > reach && !SURROGATE.test(text))) {
      costs[at - first] = Infinity;
      continue;
    }
    let up = -1;
    let down = 0;
    for (let j = 0; j < n; j++) {
      const unit = text.charCodeAt(j);
      if (unit >= masks.length) return at;
      const equal = masks[unit];
      if (equal === 0) return at;
      const same = (((equal & up) + up) ^ up) | equal | down;
      const flatBelow = ((same | up) & ~down) << 1;
      up = ((up & same) << 1) | (flatBelow & ~same);
      down = same & ~flatBelow;
    }
    costs[at - first] = costOf(up, down, m, n, limit);
  }
  return to;
}

export class WordSolver implements TileSolver {
  /** For each code unit met, the rows that match it. */
  private masks = new Int32Array(128);
  private costs = new Float64Array(0);
  private readonly fold: FoldUnit | undefined;

  private constructor(
    { folding }: Model,
    private readonly rows: Codes,
    private readonly targets: readonly Sequence[],
  ) {
    this.fold = unitFolder(folding);
  }

  /** Undefined for any other kind of job. */
  static of(model: Model, queries: readonly Sequence[], targets: readonly Sequence[]): WordSolver | undefined {
    const { pricing, free, folding, iupac, bothStrands, transpositions } = model;
    const [query] = queries;
    if (queries.length > 1 || typeof query !== 'string' || typeof targets[0] !== 'string') return undefined;
    if (free || iupac || bothStrands || transpositions || folding.graphemes) return undefined;
    if (!samePrices(pricing.prices, UNIT_PRICES) || query.length > 2 * MOST_ROWS) return undefined;
    const { codes } = readText(query, folding);
    return codes.length > 0 && codes.length <= MOST_ROWS ? new WordSolver(model, codes, targets) : undefined;
  }

  readQueries(): number {
    return 1;
  }

  measure(from: number, to: number, limit: number, _isHalf: boolean, take: TakeCosts): void {
    if (this.costs.length !== to - from) this.costs = new Float64Array(to - from);
    const { costs, targets, rows } = this;
    // Folding may change a length.
    const reach = this.fold ? MOST_COLUMNS : Math.min(limit, MOST_COLUMNS);
    let hasHoles = false;
    for (let at = from; at < to; at++) {
      at = scan(targets, at, to, this.masks, rows.length, reach, limit, costs, from);
      if (at === to) break;
      const text = targets[at];
      if (this.meetAll(text)) {
        at--;
        continue;
      }
      costs[at - from] = this.costOfPoints(text, limit);
      hasHoles ||= Number.isNaN(costs[at - from]);
    }
    take(costs, hasHoles);
  }

  /** Makes the masks of a string's code units, and returns whether `scan` can now take it. */
  private meetAll(text: Sequence): boolean {
    if (typeof text !== 'string' || text.length > MOST_COLUMNS) return false;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const point = isSurrogate(unit) ? -1 : this.fold ? this.fold(unit) : unit;
      if (point < 0) return false;
      if (unit >= this.masks.length) {
        const { masks } = this;
        this.masks = new Int32Array(Math.min(UNITS, 2 * unit));
        this.masks.set(masks);
      }
      this.masks[unit] ||= this.maskOf(point);
    }
    return true;
  }

  /** For a string with surrogate pairs, which no table of code units serves. NaN for anything else. */
  private costOfPoints(text: Sequence, limit: number): number {
    if (typeof text !== 'string' || text.length > MOST_COLUMNS || this.fold) return Number.NaN;
    let [up, down, n] = [-1, 0, 0];
    for (let at = 0; at < text.length; at++, n++) {
      const point = text.codePointAt(at) as number;
      if (point >= UNITS) at++;
      const equal = this.maskOf(point);
      const same = (((equal & up) + up) ^ up) | equal | down;
      const flatBelow = ((same | up) & ~down) << 1;
      up = ((up & same) << 1) | (flatBelow & ~same);
      down = same & ~flatBelow;
    }
    return costOf(up, down, this.rows.length, n, limit);
  }

  private maskOf(point: number): number {
    let mask = KNOWN;
    for (let row = 0; row < this.rows.length; row++) mask |= Number(this.rows[row] === point) << row;
    return mask;
  }
}
