// The band for unit costs, LCS and transpositions: 128 blocks of 4 × 4 cells to a vector (assembly/pair/bits/band.ts).
import { TARGET_END, TARGET_START } from '../../base/problem';
import { Band, type Front, TILE_STEPS } from './band';
import type { Pair } from './pair';

export const UNIT_CELL = 0;
export const INDEL_CELL = 1;
export const SWAP_CELL = 2;

export const GROUP_LANES = 128;
const TILE_COLUMNS = 4 * TILE_STEPS;

export class BitBand extends Band {
  /** Where set, it hears of every end within the limit, and `best` is left alone. */
  report?: (column: number, cost: number) => void;
  /** Where the next tile leaves all its records, for a walk; 0 if nowhere. */
  keepAt = 0;
  readonly record: number;
  /** The front: bit arrays, `stride` bytes apart. */
  readonly arrays: number;
  readonly arrayCount: number;
  readonly stride: number;
  private readonly bottomRow: number;

  constructor(
    pair: Pair,
    free: number,
    readonly cell: number,
  ) {
    const { workspace, query, target, m, n, shift } = pair;
    const pad = -m & 3;
    const arrays = cell === SWAP_CELL ? 28 : 16;
    // Half way between two posts is 32 cells, and each moves the cost and the bound by at most 1.
    super(pair, free, { size: 4, pad, lanesPerPost: 8, laneMultiple: 8, slack: 64 });
    const { kernels } = workspace;
    const codes = shift ? pair.codes : kernels.packAlphabet();
    const spare = free & TARGET_START && pad ? 1 : 0;
    const planes = Math.max(2, 32 - Math.clz32(codes + spare - 1));

    const stride = Math.ceil(this.lanes / GROUP_LANES) * 16 + 16;
    const queryPlanes = workspace.allocate(4 * planes * stride);
    const targetRuns = Math.ceil(n / 64);
    const targetPlanes = workspace.allocate(8 * planes * targetRuns);
    this.stride = stride;
    this.arrayCount = arrays;
    this.arrays = workspace.allocate(arrays * stride);
    this.bottomRow = workspace.allocate(4 * (TILE_COLUMNS + 1));
    const window = workspace.allocate(1024 * planes);
    this.record = workspace.allocate(16 * arrays * (stride / 16 + TILE_STEPS));

    kernels.buildPlanes(query - (pad << shift), Math.ceil(this.lanes / 16), 0, planes, queryPlanes, stride);
    kernels.buildPlanes(target, targetRuns, 1, planes, targetPlanes, 2 * targetRuns);
    // Under a free top edge, rows that match nothing each cost 1 in every column.
    for (let array = 0; spare && array < 4 * planes; array++) {
      if ((array & 3) < pad) this.setFirstLane(queryPlanes + array * stride, (codes >> (array >> 2)) & 1);
    }
    const firstTile = targetPlanes + 2 * targetRuns - TILE_STEPS / 8;
    kernels.setBitBand(cell, planes, this.arrays, queryPlanes, stride, firstTile, 2 * targetRuns, window, this.record);
  }

  /** Sets lane 0's bit in one array. */
  private setFirstLane(address: number, bit: number): void {
    const { u8 } = this.pair.workspace;
    u8[address] = (u8[address] & ~1) | bit;
  }

  protected get firstCost(): number {
    return this.free & TARGET_START ? -this.shape.pad : this.shape.pad;
  }

  protected run(lo: number, wanted: number, recorded: boolean): Front {
    const { kernels } = this.pair.workspace;
    const { step, hi: started } = this.front;
    const hi = Math.min(lo + Math.max(1, Math.ceil((wanted - lo) / GROUP_LANES)) * GROUP_LANES, this.lanes);
    if (hi > started) kernels.startLanes(started, hi);
    // Under a paid top edge, rows that each cost 1 less than the one above hand that edge down unchanged.
    for (let row = 0; step === 0 && !(this.free & TARGET_START) && row < this.shape.pad; row++) {
      this.setFirstLane(this.arrays + row * this.stride, 0);
      this.setFirstLane(this.arrays + (4 + row) * this.stride, 1);
    }
    const hasFreeTop = lo === 0 && (this.free & TARGET_START) !== 0;
    this.setCost(0, this.costAtLane(lo) + (hasFreeTop ? 0 : TILE_COLUMNS));
    kernels.advanceBits(step, lo, hi, Number(hasFreeTop), recorded ? this.record : this.keepAt);
    return { step: step + TILE_STEPS, lo, hi, topRun: 0, leftRun: 0 };
  }

  protected readEnds(limit: number): void {
    if (this.front.hi < this.lanes || this.front.lo === this.lanes) return;
    const { workspace, m, n } = this.pair;
    const last = (this.front.step - this.usedLanes) * 4;
    const first = last - TILE_COLUMNS;
    const from = Math.max(first + 1, this.free & TARGET_END ? 0 : n);
    const lastCost = this.costAt(this.lastPost);
    if (from > Math.min(last, n) || lastCost - TILE_COLUMNS - this.shape.slack > limit) return;
    workspace.kernels.readBottomRow(this.usedLanes - 1, lastCost, from - first, this.bottomRow);
    for (let column = from; column <= Math.min(last, n); column++) {
      const cost = workspace.i32[(this.bottomRow >> 2) + column - first];
      if (!this.report && cost < this.best.cost) this.best = { cost, row: m, column };
      if (cost <= limit) this.report?.(column, cost);
    }
  }

  sumPosts(): void {
    this.pair.workspace.kernels.sumBitPosts(this.front.lo, this.front.hi, this.posts);
  }
}
