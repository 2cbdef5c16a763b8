// Recovers a path from a band in little memory.
//
// The pass forwards saves the front now and then. Going back, a cell depends only on a cone of the front before it,
// as wide as it is far, so each tile on the path is run again from the last checkpoint, in that cone alone. Where the
// checkpoints are far apart, that run saves its own between them: divide and conquer, as deep as the budget needs.
// A narrow tile of a bit band needs none of this, as its records are small enough to keep.
import type { Trail } from '../../base/runs';
import { type Band, TILE_STEPS } from '../../wasm/pair/band';
import { BitBand } from '../../wasm/pair/bit-band';
import { type Checkpoint, checkpointBytes, restoreFront, saveFront } from '../../wasm/pair/checkpoint';
import { KeptTiles } from '../../wasm/pair/kept-tiles';
import { walkTile } from '../../wasm/pair/walk';
import { PASS_SHARE, type Sweep } from './sweep';

/** More than this for one run's checkpoints costs more in page faults than it saves in cones. */
const CHECKPOINT_BYTES = 12 * 2 ** 20;
/** What a checkpoint takes beside its arrays. */
const CHECKPOINT_OVERHEAD = 256;

/** A function to call before each tile of a run from step `from` to `to`. It spreads the memory evenly over them. */
function saver(band: Band, stack: Checkpoint[], from: number, to: number): () => void {
  const tiles = Math.ceil((to - from) / TILE_STEPS);
  const allowance = Math.min(band.pair.workspace.available / 2, CHECKPOINT_BYTES) / tiles;
  const depth = stack.length;
  let credit = 0;
  return () => {
    if (band.front.step === from) return;
    credit += allowance;
    const bytes = checkpointBytes(band) + CHECKPOINT_OVERHEAD;
    const mustHalve = stack.length === depth && 2 * band.front.step >= from + to;
    if (credit < bytes && !mustHalve) return;
    credit -= bytes;
    stack.push(saveFront(band));
  };
}

/** Walks `trail` from the last cell to an edge, and returns the cost; Infinity if that is over the limit. */
export function traceBand(sweep: Sweep, limit: number, costIsKnown: boolean, trail: Trail): number {
  const { band } = sweep;
  const { workspace } = band.pair;
  const { size, pad } = band.shape;
  const { top } = workspace;
  band.reset();
  const kept = band instanceof BitBand ? new KeptTiles(band) : undefined;
  const stack = [saveFront(band)];
  const saveFirst = saver(band, stack, 0, band.steps);
  const cost = costIsKnown && !kept ? limit : (sweep.run(limit, () => kept?.open() || saveFirst())?.cost ?? Infinity);
  kept?.close();

  while (cost < Infinity && trail.row > 0 && trail.column > 0) {
    const lane = Math.floor((trail.row - 1 + pad) / size);
    const step = lane + Math.floor((trail.column - 1) / size);
    const tile = step - (step % TILE_STEPS);
    if (kept?.records[tile / TILE_STEPS]) {
      walkTile(band, tile, kept.firstLanes[tile / TILE_STEPS], kept.records[tile / TILE_STEPS], trail);
      continue;
    }

    while (stack[stack.length - 1].front.step > step) workspace.top = (stack.pop() as Checkpoint).address;
    restoreFront(band, stack[stack.length - 1]);
    // A path goes down at most a lane a step, and may enter from the lane above its first.
    const inCone = (recorded: boolean): number =>
      sweep.advance(cost, lane - 1 - (step - band.front.step), lane + 1, recorded);
    const save = band.front.step < tile && saver(band, stack, band.front.step, tile);
    while (save && band.front.step < tile) {
      save();
      inCone(false);
    }
    walkTile(band, tile, inCone(true), band.record, trail);
    workspace.budget.tick(1 - ((1 - PASS_SHARE) * tile) / band.steps);
  }
  workspace.top = top;
  return cost;
}
