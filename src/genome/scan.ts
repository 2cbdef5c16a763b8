// An index's answers by their definitions: each target in turn, with whichever solver is given.
import type { Solver } from '../base/problem';
import { bestAlignment } from '../compare/align';
import { hitsOf, type PreparedSearch } from '../compare/hits';
import { leastCost } from '../compare/measure';
import type { Range } from '../compare/pieces';
import type { Prepared } from '../compare/prepare';
import { siftedHits } from '../compare/sift';
import { Encoder } from '../model/encode';
import type { Model } from '../model/model';
import { readText, type Text } from '../sequence/text';
import { Locator } from '../wasm/genome/locator';
import { type PlacedAlignment, type PlacedHit, placed, tiesIn } from './places';
import { firstNotAscii } from './prepare';
import { Sieve } from './sieve';

const NAMES = ['read', 'target'] as const;

/** The targets in lower case: in an index's memory, or each by itself. */
export type Source = Locator | readonly Uint8Array[];

export const countOf = (source: Source): number => (source instanceof Locator ? source.table.count : source.length);

function withModel<Of extends Prepared>(prepared: Of, changes: Partial<Model>): Of {
  const model = { ...prepared.model, ...changes };
  return { ...prepared, model, encoder: new Encoder(model) };
}

/** The last one made of each is kept, as the solvers keep tables for each model that they meet. */
const unfolded = /* @__PURE__ */ new WeakMap<Prepared, Prepared>();

function withoutFolding<Of extends Prepared>(prepared: Of, limit: number): Of {
  if (unfolded.get(prepared)?.model.limit !== limit)
    unfolded.set(prepared, withModel(prepared, { limit, folding: {} }));
  return unfolded.get(prepared) as Of;
}

/** One read against some targets, or against all where none are named. */
export class Scan<Of extends Prepared<Solver>> {
  private prepared: Of;
  private readonly read: Text;
  private readonly sieve?: Sieve;

  constructor(
    prepared: Of,
    read: Text,
    limit: number,
    private readonly source: Source,
  ) {
    // Folding a target again would take longer than scanning it.
    const isAscii = firstNotAscii(read) < 0;
    this.prepared = isAscii ? withoutFolding(prepared, limit) : withModel(prepared, { limit });
    this.read = isAscii ? readText(read, { ignoreCase: true }).codes.slice() : read;
    // Among RNA, a read's other strand may depend on the target.
    if (source instanceof Locator && isAscii && !prepared.model.circular && !source.hasRna)
      this.sieve = new Sieve(source);
  }

  /** The best alignment in each target that has one, with the ties in that target. */
  each(countsTies: boolean, targets?: readonly number[]): PlacedAlignment[] {
    const { budget } = this.prepared.model;
    const share = countsTies ? 0.5 : 1;
    return this.inTurn(targets, (letters, target) => {
      const found = budget.stage(0, share, () => bestAlignment(this.prepared, this.read, letters, NAMES));
      if (found?.distance === undefined) return [];
      return [
        placed(
          found,
          target,
          countsTies ? budget.stage(share, 1, () => tiesIn(this.prepared, this.read, letters, found)) : 0,
        ),
      ];
    });
  }

  best(countsTies: boolean, targets?: readonly number[]): PlacedAlignment | null {
    const { budget } = this.prepared.model;
    const share = (targets?.length ?? countOf(this.source)) > 1 ? 0.5 : 0;
    const nearest = share ? budget.stage(0, share, () => this.nearest(targets)) : targets;
    const [first, ...rest] = budget.stage(share, 1, () =>
      this.each(countsTies, countsTies ? nearest : nearest?.slice(0, 1)),
    );
    for (const other of rest) first.ties += 1 + other.ties;
    return first ?? null;
  }

  /** `rangesOf` names the targets, and says where their matches lie, but for those across their ends. */
  hits(this: Scan<PreparedSearch>, rangesOf?: Map<number, Range[]>): PlacedHit[] {
    return this.inTurn(rangesOf && [...rangesOf.keys()], (letters, target) => {
      const { prepared, read } = this;
      const ranges = rangesOf?.get(target);
      const hits = ranges ? hitsOf(prepared, read, letters, { ranges }) : siftedHits(prepared, read, letters);
      return hits.map((hit) => ({ ...hit, target }));
    });
  }

  private inTurn<Found>(
    targets: readonly number[] | undefined,
    work: (letters: Uint8Array, target: number) => Found[],
  ): Found[] {
    const { source } = this;
    const { budget } = this.prepared.model;
    const count = targets?.length ?? countOf(source);
    const found: Found[][] = [];
    for (let at = 0; at < count; at++) {
      const target = targets?.[at] ?? at;
      budget.tick(at / count);
      if (!targets && this.sieve?.passes(target, this.prepared, this.read) === false) continue;
      const letters = source instanceof Locator ? source.lettersOf(target, target + 1, budget) : source[target];
      found.push(budget.stage(at / count, (at + 1) / count, () => work(letters, target)));
    }
    return found.flat();
  }

  /** The targets at the least distance, which becomes the limit. */
  private nearest(targets?: readonly number[]): number[] {
    const reached = this.inTurn(targets, (letters, target) => {
      const cost = leastCost(this.prepared, this.read, letters, NAMES);
      if (cost < this.prepared.model.limit) this.prepared = withModel(this.prepared, { limit: cost });
      return cost < Infinity ? [{ target, cost }] : [];
    });
    return reached.filter(({ cost }) => cost === this.prepared.model.limit).map(({ target }) => target);
  }
}
