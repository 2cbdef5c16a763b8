import { type Band, TILE_STEPS } from '../../wasm/pair/band';
import type { Route } from './chain';

/** The lanes of a guided band. For the bit band that is one group, wherever its posts fall. */
const BIT_LANES = 112;
const DIFFERENCE_LANES = 80;

/** The cost of the best alignment in a narrow band along the route. It is a real one, so it bounds the least cost. */
export function guidedCost(band: Band, { corners }: Route): number {
  const { size, pad } = band.shape;
  let at = 2;
  const laneAt = (step: number): number => {
    const reach = step * size - pad;
    while (at < corners.length - 2 && corners[at] + corners[at + 1] < reach) at += 2;
    const from = corners[at - 2] + corners[at - 1];
    const part = Math.min(1, (reach - from) / (corners[at] + corners[at + 1] - from || 1));
    return (corners[at - 2] + Math.max(0, part) * (corners[at] - corners[at - 2]) + pad) / size;
  };

  const half = (size === 1 ? DIFFERENCE_LANES : BIT_LANES) / 2;
  band.reset();
  for (let lane = 0; band.front.step < band.steps; ) {
    const next = laneAt(band.front.step + TILE_STEPS);
    const middle = Math.round((lane + next) / 2);
    band.advance(middle - half, middle + half, band.best.cost);
    band.pair.workspace.budget.tick();
    lane = next;
  }
  return band.best.cost;
}
