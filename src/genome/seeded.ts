// An index's answers from the cells that its seeds led to. Each function takes one target's cells, `from` to `to`.
import { type DistanceAlignment, wholeAlignment } from '../compare/alignment';
import { cigarOf } from '../compare/cigar';
import type { SearchModel } from '../compare/hits';
import { Minima } from '../compare/minima';
import type { Model } from '../model/model';
import type { Locator } from '../wasm/genome/locator';
import { type PlacedAlignment, type PlacedHit, placed, placeWidth } from './places';

/** The cell after the last one in the target of the cell `from`. */
export function endOfTarget(locator: Locator, from: number, count: number): number {
  let to = from + 1;
  if (to === count) return to;
  const last = locator.startOf(locator.targetOf(from) + 1);
  while (to < count && locator.columnOf(to) <= last) to++;
  return to;
}

/** The cheapest; of those, the forward strand's; of those, the first. */
function bestCell(locator: Locator, from: number, to: number): number {
  let best = from;
  for (let cell = from + 1; cell < to; cell++) {
    const dearer = locator.costOf(cell) - locator.costOf(best);
    if ((dearer || locator.strandOf(cell) - locator.strandOf(best)) < 0) best = cell;
  }
  return best;
}

export function alignmentAmong(
  locator: Locator,
  from: number,
  to: number,
  model: Model,
  countsTies: boolean,
): PlacedAlignment {
  const best = bestCell(locator, from, to);
  const cost = locator.costOf(best);
  const strand = locator.strandOf(best);
  const path = locator.trace(locator.columnOf(best), strand, cost, true);
  const found = wholeAlignment(model.pricing, cost, path) as DistanceAlignment;
  const start = locator.tracedStart();
  const end = start + found.targetEnd;

  let ties = 0;
  for (let cell = from, next = 0; countsTies && cell < to; cell++) {
    const column = locator.columnOf(cell);
    if (column < next || locator.costOf(cell) !== cost || (column > start && column <= end)) continue;
    const mayOverlap = column > end && column < end + found.queryEnd + cost;
    if (mayOverlap && !locator.endsFrom(end, cell)) continue;
    next = column + placeWidth(model, cost) + 1;
    ties++;
  }

  const target = locator.targetOf(best);
  found.targetStart = start - locator.startOf(target);
  found.targetEnd += found.targetStart;
  if (strand) found.strand = '-';
  return placed(found, target, ties);
}

export function hitsAmong(locator: Locator, from: number, to: number, model: SearchModel): PlacedHit[] {
  const target = locator.targetOf(from);
  const first = locator.startOf(target);
  const hits: PlacedHit[] = [];
  for (let strand = 0; strand < (model.bothStrands ? 2 : 1); strand++) {
    const minima = new Minima(0, model.everyEnd);
    for (let cell = from; cell < to; cell++) {
      if (locator.strandOf(cell) === strand) minima.add(locator.columnOf(cell), locator.costOf(cell));
    }
    minima.close();
    for (const { column, cost } of minima.ends) {
      const cigar = cigarOf(locator.trace(column, strand, cost, false));
      const start = locator.tracedStart() - first;
      hits.push({ start, end: column - first, distance: cost, strand: strand ? '-' : '+', cigar, target });
    }
  }
  return hits.sort((a, b) => a.end - b.end);
}
