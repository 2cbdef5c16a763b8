// Walks a path back through the tile that the difference kernel recorded, by working each cell's z out again.
import { columnOf, DELETION, INSERTION, lastOperation, MATCH, MISMATCH, rowOf, stepBack } from '../band/trail';
import { query, symbolAt, target } from '../sequence/pair';
import { laneAt, laneBytes, open, RECORD_LANES } from './front';
import { gainOf } from './gains';

export function walkDifferences(trail: usize, firstStep: i32, firstLane: i32, record: usize): void {
  const stride = RECORD_LANES * laneBytes;
  while (rowOf(trail) > 0 && columnOf(trail) > 0) {
    const i = rowOf(trail);
    const j = columnOf(trail);
    const step = i + j - 2 - firstStep;
    if (step < 0) return;
    const at = record + 4 * step * stride + (i - 1 - firstLane) * laneBytes;
    const b = laneAt(at) + (open ? laneAt(at + stride) : 0);
    const a = laneAt(at + 2 * stride) + (open ? laneAt(at + 3 * stride) : 0);
    const p = symbolAt(query, i - 1);
    const q = symbolAt(target, j - 1);
    const gain = gainOf(p, q);
    const z = max(gain, max(a, b));

    const last = lastOperation(trail);
    if (last === INSERTION && z - a <= open) stepBack(trail, INSERTION, 1);
    else if (last === DELETION && z - b <= open) stepBack(trail, DELETION, 1);
    else if (z === gain) stepBack(trail, p === q ? MATCH : MISMATCH, 1);
    else stepBack(trail, z === a ? INSERTION : DELETION, 1);
  }
}
