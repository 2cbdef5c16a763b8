// Targets that are prepared once for many reads. Seeds answer where they can, and a scan where they cannot.
import type { Budget } from '../base/budget';
import { isGapless, type Solver } from '../base/problem';
import type { PreparedSearch } from '../compare/hits';
import type { Range } from '../compare/pieces';
import type { Prepared } from '../compare/prepare';
import type { Model } from '../model/model';
import { readText, type Text } from '../sequence/text';
import {
  ALL,
  BEST,
  BOTH_STRANDS,
  CIRCULAR,
  EACH,
  GAPS,
  IUPAC,
  IUPAC_QUERY,
  Locator,
  MUST_SCAN,
  SEAM,
} from '../wasm/genome/locator';
import type { GenomeMemory } from '../wasm/genome/memory';
import { buildTable, type Table } from '../wasm/genome/table';
import type { PlacedAlignment, PlacedHit } from './places';
import { checkAscii, checkTargets } from './prepare';
import { countOf, Scan, type Source } from './scan';
import { alignmentAmong, endOfTarget, hitsAmong } from './seeded';

function optionBits({ bothStrands, pricing, circular, iupac }: Model): number {
  const codes = iupac === 'query' ? IUPAC_QUERY : iupac ? IUPAC : 0;
  return (bothStrands ? BOTH_STRANDS : 0) | (isGapless(pricing.prices) ? 0 : GAPS) | (circular ? CIRCULAR : 0) | codes;
}

const byTarget = (a: { target: number }, b: { target: number }): number => a.target - b.target;

/** Checks the targets and builds their table, in a memory that is asked for only if they are within the limit. */
export function locatorOf(targets: readonly Text[], budget: Budget, newMemory: () => GenomeMemory): Locator {
  const length = checkTargets(targets);
  const memory = newMemory();
  const table = buildTable(memory, targets, length, budget);
  if (!table) checkAscii(targets);
  return new Locator(memory, table as Table);
}

/** Checks the targets and copies them in lower case, for a genome that has no table. */
export function foldedCopies(targets: readonly Text[], budget: Budget): Uint8Array[] {
  budget.require(checkTargets(targets), 'this index');
  checkAscii(targets);
  return targets.map((target, at) => {
    budget.tick(at / targets.length);
    return readText(target, { ignoreCase: true }).codes.slice() as Uint8Array;
  });
}

/**
 * `limit` is a read's cutoff, a whole number or Infinity, and stands in for the model's. Without `countsTies`, `ties` is
 * 0. No method reports the end of the call.
 */
export class Genome {
  private readonly locator?: Locator;

  constructor(private readonly source: Source) {
    if (source instanceof Locator) this.locator = source;
  }

  /** The best alignment in the first of the best targets, with the ties in all targets. */
  best(prepared: Prepared<Solver>, read: Text, limit: number, countsTies: boolean): PlacedAlignment | null {
    const { locator } = this;
    const { model } = prepared;
    const count = this.locate(model, read, limit, BEST);
    if (!locator || count === MUST_SCAN) return new Scan(prepared, read, limit, this.source).best(countsTies);
    if (count === 0) return null;
    const nearSeams = model.circular && this.targetsIfAnySeam(locator, count);
    if (nearSeams) return new Scan(prepared, read, limit, this.source).best(countsTies, nearSeams);

    let to = endOfTarget(locator, 0, count);
    const found = alignmentAmong(locator, 0, to, model, countsTies);
    for (let from = to; countsTies && from < count; from = to) {
      to = endOfTarget(locator, from, count);
      found.ties += to - from > 1 ? 1 + alignmentAmong(locator, from, to, model, true).ties : 1;
    }
    return found;
  }

  /** The best alignment in each target within the limit, in the targets' order, each with the ties in its own. */
  each(prepared: Prepared<Solver>, read: Text, limit: number, countsTies: boolean): PlacedAlignment[] {
    const { locator } = this;
    const count = this.locate(prepared.model, read, limit, countOf(this.source) === 1 ? BEST : EACH);
    if (!locator || count === MUST_SCAN) return new Scan(prepared, read, limit, this.source).each(countsTies);
    const found: PlacedAlignment[] = [];
    let nearSeams: number[] | undefined;
    for (let from = 0, to = 0; from < count; from = to) {
      to = endOfTarget(locator, from, count);
      if (locator.strandOf(to - 1) !== SEAM) found.push(alignmentAmong(locator, from, to, prepared.model, countsTies));
      else {
        nearSeams ??= [];
        nearSeams.push(locator.targetOf(from));
      }
    }
    return nearSeams
      ? found.concat(new Scan(prepared, read, limit, this.source).each(countsTies, nearSeams)).sort(byTarget)
      : found;
  }

  /** The hits of `search` in each target, in the targets' order. */
  hits(prepared: PreparedSearch, pattern: Text, limit: number): PlacedHit[] {
    const { locator } = this;
    const count = this.locate(prepared.model, pattern, limit, ALL);
    if (!locator || count === MUST_SCAN) return new Scan(prepared, pattern, limit, this.source).hits();
    const found: PlacedHit[][] = [];
    const nearSeams = new Map<number, Range[]>();
    for (let from = 0, to = 0; from < count; from = to) {
      to = endOfTarget(locator, from, count);
      const target = locator.targetOf(from);
      const rangeAt = (_: unknown, at: number): Range => {
        const end = locator.columnOf(from + at) - locator.startOf(target);
        return [end - pattern.length - limit, end];
      };
      if (locator.strandOf(to - 1) !== SEAM) found.push(hitsAmong(locator, from, to, prepared.model));
      else nearSeams.set(target, Array.from({ length: to - 1 - from }, rangeAt));
    }
    if (nearSeams.size === 0) return found.flat();
    found.push(new Scan(prepared, pattern, limit, this.source).hits(nearSeams));
    return found.flat().sort(byTarget);
  }

  private locate(model: Model, read: Text, limit: number, wanted: number): number {
    return this.locator?.locate(read, limit, wanted, optionBits(model), model.budget) ?? MUST_SCAN;
  }

  private targetsIfAnySeam(locator: Locator, count: number): number[] | undefined {
    let cell = 0;
    while (cell < count && locator.strandOf(cell) !== SEAM) cell++;
    if (cell === count) return undefined;
    return [...new Set(Array.from({ length: count }, (_, at) => locator.targetOf(at)))];
  }
}
