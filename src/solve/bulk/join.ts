// The pairs of strings within a few edits of each other, without looking at all pairs.
//
// Two such strings share a piece (cuts.ts), and with that piece taken out of both, they are still as near. So strings
// are put in buckets by each piece in turn, and a large bucket is the same problem on fewer and shorter strings. It is
// split again while that pays, which keeps the work close to linear however dense or alike the strings are.
import type { Budget } from '../../base/budget';
import { bitCount } from './bit-count';
import { type Group, type Piece, pieceCount, piecesFor, sharedPieces, sizeOf } from './cuts';
import { mixed, type Strings, shiftFor } from './distinct';
import { type Edits, Verifier } from './verify';

// Nanoseconds on an AMD EPYC under Node 20, timed on words and barcodes. Only their ratios matter.
const PER_BUCKETED = 8;
const PER_HASHED_SYMBOL = 1;
const PER_SPLIT = 1000;
const PER_CANDIDATE = 3;
/** For each cell of the verifier's fronts, over all candidates. */
const PER_FRONT_CELL = 1;
const PER_TICK = 1e6;
/** A pair may share several pieces, so a split must save this much for the work to shrink with the depth. */
const MOST_LEFT = 0.7;

/** A group, sorted by the hash of a piece. */
class Buckets {
  ids = new Int32Array(0);
  /** Bucket b is from `bounds[b]` to `bounds[b + 1]`, in the group's order. */
  bounds = new Int32Array(0);
  private slots = new Int32Array(0);

  fill({ codes, starts }: Strings, group: Group, start: number, length: number, shift: number): void {
    const [size, count] = [sizeOf(group), 2 ** (32 - shift)];
    if (this.ids.length < size) [this.ids, this.slots] = [new Int32Array(2 * size), new Int32Array(2 * size)];
    if (this.bounds.length <= count) this.bounds = new Int32Array(count + 1);
    const { ids, bounds, slots } = this;
    const { ids: given, from, offsets } = group;
    bounds.fill(0, 0, count + 1);
    for (let at = 0; at < size; at++) {
      const first = starts[given[from + at]];
      let hash = 1;
      for (let symbol = start; symbol < start + length; symbol++) hash = mixed(hash, codes[first + offsets[symbol]]);
      slots[at] = mixed(hash, 0) >>> shift;
      bounds[slots[at]]++;
    }
    for (let bucket = 1; bucket <= count; bucket++) bounds[bucket] += bounds[bucket - 1];
    for (let at = size - 1; at >= 0; at--) ids[--bounds[slots[at]]] = given[from + at];
  }
}

export class Join {
  private readonly verifier: Verifier;
  private readonly perCandidate: number;
  /** Two for each depth. */
  private readonly buckets: Buckets[] = [];
  /** The two lengths being joined. */
  private m = 0;
  private n = 0;
  private spent = 0;
  private ticked = 0;
  private progress = 0;

  /** `report` gets each near pair of distinct strings, perhaps more than once. */
  constructor(
    private readonly strings: Strings,
    private readonly edits: Edits,
    private readonly budget: Budget,
    private readonly allowance: number,
    private readonly report: (x: number, y: number, edits: number) => void,
  ) {
    this.verifier = new Verifier(strings.codes, edits);
    this.perCandidate = PER_CANDIDATE + PER_FRONT_CELL * (edits.most + 1) ** (edits.gaps ? 2 : 1);
  }

  /** Returns false if it gave up, because it would take longer than its allowance. */
  run(): boolean {
    const { most, gaps } = this.edits;
    const groups = [...this.strings.byLength].map(([length, ids]) => ({ length, ids, from: 0, to: ids.length }));
    const whole = (at: number): Group => ({
      ...groups[at],
      offsets: Array.from({ length: groups[at].length }, (_, offset) => offset),
    });
    let done = 0;
    for (let at = 0; at < groups.length && most > 0; at++) {
      const short = whole(at);
      this.n = groups[at].length;
      for (let other = at; other < groups.length && groups[other].length <= this.n + (gaps ? most : 0); other++) {
        this.m = groups[other].length;
        this.progress = done / this.strings.starts.length;
        this.join(other === at ? short : whole(other), short, 0);
        if (this.spent > this.allowance) return false;
      }
      done += sizeOf(short);
    }
    return this.spent <= this.allowance;
  }

  /** Counts `time` as spent, and returns whether that is allowed. */
  spend(time: number): boolean {
    this.spent += time;
    if (this.spent > this.ticked + PER_TICK) {
      this.ticked = this.spent;
      this.budget.tick(this.progress);
    }
    return this.spent <= this.allowance;
  }

  private timeToCompare(longCount: number, shortCount: number): number {
    return longCount * shortCount * this.perCandidate * (this.m === this.n ? 0.5 : 1);
  }

  private join(long: Group, short: Group, depth: number): void {
    const { strings, edits } = this;
    const whole = this.timeToCompare(sizeOf(long), sizeOf(short));
    const perString = PER_BUCKETED + (PER_HASHED_SYMBOL * short.offsets.length) / (edits.most + 1);
    const toSplit = PER_SPLIT + pieceCount(edits, this.m - this.n) * (sizeOf(long) + sizeOf(short)) * perString;
    const pieces =
      toSplit < MOST_LEFT * whole && short.offsets.length > edits.most && piecesFor(strings, long, short, edits);
    if (pieces && toSplit + sharedPieces(strings, long, short, pieces) * whole < MOST_LEFT * whole) {
      for (const piece of pieces) if (this.spend(toSplit / pieces.length)) this.split(long, short, piece, depth);
    } else if (this.spent + whole > this.allowance) {
      this.spent += whole;
    } else {
      for (let at = long.from; at < long.to; at++) {
        this.compare(long.ids, at, at + 1, short.ids, short.from, short.to);
        this.spend(whole / sizeOf(long));
      }
    }
  }

  private split(long: Group, short: Group, { start, length, shift }: Piece, depth: number): void {
    const isOneGroup = long === short && shift === 0;
    while (this.buckets.length < 2 * depth + 2) this.buckets.push(new Buckets());
    const [shorts, longs] = [this.buckets[2 * depth], this.buckets[2 * depth + (isOneGroup ? 0 : 1)]];
    const hashShift = shiftFor(Math.max(sizeOf(long), sizeOf(short)) >> 1 || 1);
    shorts.fill(this.strings, short, start, length, hashShift);
    if (!isOneGroup) longs.fill(this.strings, long, start + shift, length, hashShift);
    const rest = ({ offsets }: Group, from: number): number[] =>
      offsets.filter((_, at) => at < from || at >= from + length);
    const [shortRest, longRest] = [rest(short, start), rest(long, start + shift)];

    let time = 0;
    for (let bucket = 0, count = 2 ** (32 - hashShift); bucket < count; bucket++) {
      const from = shorts.bounds[bucket];
      const to = shorts.bounds[bucket + 1];
      if (to - from < (isOneGroup ? 2 : 1)) continue;
      const longFrom = longs.bounds[bucket];
      const longTo = longs.bounds[bucket + 1];
      const whole = this.timeToCompare(longTo - longFrom, to - from);
      if (whole < 2 * PER_SPLIT) {
        this.compare(longs.ids, longFrom, longTo, shorts.ids, from, to);
        time += whole;
        if (time < PER_TICK) continue;
      } else {
        const part = { ids: shorts.ids, from, to, offsets: shortRest };
        this.join(
          isOneGroup ? part : { ids: longs.ids, from: longFrom, to: longTo, offsets: longRest },
          part,
          depth + 1,
        );
      }
      if (!this.spend(time)) return;
      time = 0;
    }
    this.spend(time);
  }

  /** Of two strings of one length, the earlier one stands as the longer. */
  private compare(
    longs: Int32Array,
    longFrom: number,
    longTo: number,
    shorts: Int32Array,
    from: number,
    to: number,
  ): void {
    const { m, n, verifier } = this;
    const { starts, signatures } = this.strings;
    const { most } = this.edits;
    const mostBits = 2 * most - (m - n);
    for (let at = longFrom; at < longTo; at++) {
      const x = longs[at];
      const signature = signatures[x];
      const after = m === n ? x : -1;
      for (let other = to - 1; other >= from && shorts[other] > after; other--) {
        const y = shorts[other];
        if (bitCount(signature ^ signatures[y]) > mostBits) continue;
        const edits = verifier.edits(starts[x], m, starts[y], n);
        if (edits <= most) this.report(x, y, edits);
      }
    }
  }
}
