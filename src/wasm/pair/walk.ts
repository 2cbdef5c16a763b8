// Walks a path back through a tile's records. None of it is in a bundle that only measures.
import { pairCost, TARGET_START } from '../../base/problem';
import { DELETION, INSERTION, lastOperation, MATCH, MISMATCH, stepBack, type Trail } from '../../base/runs';
import { walkBinary } from '../binaries/walk';
import { instantiate } from '../core/instantiate';
import { moduleFor } from '../core/modules';
import type { Kernels, Workspace } from '../core/workspace';
import { type Band, TILE_STEPS } from './band';
import { BitBand, INDEL_CELL } from './bit-band';
import { type DifferenceBand, RECORD_LANES } from './difference-band';
import { symbolAt } from './pair';

/** A trail that knows at which price its last gap runs. */
export interface PricedTrail extends Trail {
  inLongGap?: boolean;
}

/** The kernel's trail has five numbers, and then room for more runs than a tile has anti-diagonals. */
const FIRST_RUN = 5;
const TRAIL_BYTES = 4 * (4 * TILE_STEPS + 16);

type WalkKernels = Kernels<'walkBits'>;

const walkers = /* @__PURE__ */ new WeakMap<object, WalkKernels>();

/** The kernel has a module of its own on the workspace's memory, unless the host gave one that holds every kernel. */
function walkerFor(workspace: Workspace<unknown>): WalkKernels {
  const module = moduleFor(walkBinary);
  if (module === workspace.module) return workspace.kernels as WalkKernels;
  const walker = walkers.get(workspace) ?? (instantiate(module, { env: { memory: workspace.memory } }) as WalkKernels);
  walkers.set(workspace, walker);
  return walker;
}

/** As assembly/pair/bits/walk.ts says. */
function walkBits(band: BitBand, firstStep: number, firstLane: number, records: number, trail: Trail): void {
  const { workspace, query, target, shift } = band.pair;
  const { runs } = trail;
  const address = workspace.allocate(TRAIL_BYTES);
  const { i32 } = workspace;
  const at = address >> 2;
  i32[at] = trail.row;
  i32[at + 1] = trail.column;
  i32[at + FIRST_RUN] = runs.pop() ?? MATCH;
  const [substitutes, freeTop] = [Number(band.cell !== INDEL_CELL), Number((band.free & TARGET_START) !== 0)];
  const { walkBits } = walkerFor(workspace);
  const last = walkBits(
    address,
    query,
    target,
    shift,
    band.shape.pad,
    substitutes,
    freeTop,
    records,
    firstStep,
    firstLane,
  );
  trail.row = i32[at];
  trail.column = i32[at + 1];
  for (let run = at + FIRST_RUN; run <= last >> 2; run++) if (i32[run]) runs.push(i32[run]);
  workspace.top = address;
}

/** Works each cell's A, B and z out again from its recorded inputs, as in assembly/pair/cells.ts. */
function walkDifferences(band: DifferenceBand, firstStep: number, firstLane: number, trail: PricedTrail): void {
  const { pair, prices, laneBytes: width } = band;
  const { gapOpen, queryGap, targetGap, longGap } = prices;
  const { u8, i32 } = pair.workspace;
  const lanes = width === 1 ? u8 : width === 2 ? new Uint16Array(u8.buffer) : i32;
  const first = band.record - band.blockOf(firstLane - 1);
  const stepBytes = band.blockOf(RECORD_LANES);
  // In a block, each saving lies two vectors after its difference, and each long gap's four.
  const toSaving = 32 >> (width >> 1);
  while (trail.row > 0 && trail.column > 0) {
    const { row, column } = trail;
    const step = row + column - 2 - firstStep;
    if (step < 0) return;
    const record = first + step * stepBytes;
    const vAt = (record + band.blockOf(row - 1) + (((row - 1) * width) & 15)) >> (width >> 1);
    const hAt = (record + band.blockOf(row - 2) + (((row - 2) * width) & 15) + 16) >> (width >> 1);
    const b = lanes[vAt] + lanes[vAt + toSaving];
    const a = lanes[hAt] + lanes[hAt + toSaving];
    let longA = -1;
    let longB = -1;
    if (longGap) {
      const dearer = longGap.gapOpen - gapOpen;
      longA = lanes[hAt] + lanes[hAt + 2 * toSaving] + queryGap - longGap.queryGap - dearer;
      longB = lanes[vAt] + lanes[vAt + 2 * toSaving] + targetGap - longGap.targetGap - dearer;
    }
    const p = symbolAt(pair, pair.query, row - 1);
    const q = symbolAt(pair, pair.target, column - 1);
    const gain = 2 * gapOpen + queryGap + targetGap - pairCost(prices, p, q);
    const z = Math.max(gain, a, b, longA, longB);

    const last = lastOperation(trail);
    const long = trail.inLongGap && longGap;
    const least = z - (long ? long.gapOpen : gapOpen);
    if (last === INSERTION && (long ? longA : a) >= least) stepBack(trail, INSERTION, 1);
    else if (last === DELETION && (long ? longB : b) >= least) stepBack(trail, DELETION, 1);
    else if (z === gain) stepBack(trail, p === q ? MATCH : MISMATCH, 1);
    else {
      const down = z === a || z === longA;
      trail.inLongGap = z === (down ? longA : longB);
      stepBack(trail, down ? INSERTION : DELETION, 1);
    }
  }
}

/** The tile began at `step` and `lane`, and holds the trail's cell. */
export function walkTile(band: Band, step: number, lane: number, records: number, trail: Trail): void {
  if (band instanceof BitBand) walkBits(band, step, lane, records, trail);
  else walkDifferences(band as DifferenceBand, step, lane, trail);
}
