// Any prices by the lanes of cells (assembly/bulk/cells).
import { LOCAL } from '../../base/problem';
import { CellPrices } from './ranges';
import { ENTRY, type LaneModel, SATURATED, type Sheet, Side } from './tile';

/** The lanes of one vector of bytes, which wider lanes take in two or four turns. */
const BLOCK = 16;
const ROW = 32;
const PROFILE = 32;
/** A profile takes a step for every sixteen symbols of a table, and a code must fit a byte. */
const MOST_TABLE_SYMBOLS = 256;
/** About a millisecond's worth, for each lane. */
const CELLS_PER_CALL = 2 ** 20;
/** A pair of fewer cells takes less time in a lane than the kernels for one pair take to start. */
const SMALL_CELLS = 2 ** 13;
/** Otherwise a block pays from this many full lanes (timed on proteins). */
const LEAST_LANES = 4;
/** A column's profile takes as long as this many rows (timed on proteins). */
const PROFILE_ROWS = 16;

/** The time, in cells, with `lanes` as the columns. About half of a block is empty at its longest string. */
function timeFor(lanes: Side, rows: Side): number {
  const columns = Math.max(lanes.symbols + (BLOCK / 2) * lanes.longest, BLOCK * lanes.longest);
  return columns * (rows.symbols + PROFILE_ROWS * rows.count);
}

class CellLanes {
  private readonly saturated: Side;
  /** The narrowest lanes worth trying: local scores that saturate a byte tend to come together. */
  private laneBytes = 1;

  constructor(
    private readonly sheet: Sheet,
    private readonly prices: CellPrices,
    private readonly lanes: Side,
    private readonly rows: Side,
    { alphabet, prices: { table } }: LaneModel,
  ) {
    const { workspace } = sheet;
    const [m, n] = [rows.longest, lanes.longest];
    const edges = [prices.edge('targetGap', n + 1), prices.edge('queryGap', m), prices.gapPrices()];
    const shape = [prices.free, prices.pieces.length, prices.rowSkew, prices.columnSkew];
    const band = [prices.reach('targetGap'), prices.reach('queryGap')];
    const perRow = [ROW, prices.pieces.length > 1 ? ROW : 0, 4].map((bytes) => workspace.allocate(bytes * (m + 1)));
    workspace.kernels.setCellModel(...shape, ...band, ...edges.map((edge) => workspace.place(edge)), ...perRow);

    const [size, distinct] = [table?.size ?? 0, Math.min(alphabet, m)];
    const planes = [4 * size * (size + 16), BLOCK * (n + 1), BLOCK * (n + 1)].map((bytes) => workspace.allocate(bytes));
    const profiles = [
      workspace.zeroed(4 * alphabet),
      workspace.allocate(4 * distinct),
      workspace.allocate(PROFILE * distinct),
    ];
    workspace.kernels.setCellPairs(workspace.place(prices.pairScores()), size, ...planes, ...profiles);
    this.saturated = new Side(workspace, workspace.allocate(ENTRY * lanes.count), lanes.count, lanes.symbols);
  }

  /** Measures the rows from `first` to `end` against the first `count` lanes. */
  measure(first: number, end: number, count: number, mostCells: number, forced: boolean): void {
    const { lanes, rows } = this;
    const m = rows.lengthAt(end - 1);
    let large = 0;
    for (let to = count, from = to; to > 0; to = from) {
      from = Math.max(0, to - BLOCK);
      const n = lanes.lengthAt(to - 1);
      const isFull = to >= LEAST_LANES && 2 * lanes.lengthAt(to - LEAST_LANES) >= n;
      if (!forced && m * n > (isFull ? mostCells : SMALL_CELLS * Math.min(to, LEAST_LANES))) {
        from = to - 1;
        continue;
      }
      const found = this.run(lanes, from, to, this.laneBytes, first, end);
      // Bytes take half the time, so they pay while under half of the scores must be widened.
      if (this.prices.free & LOCAL) this.laneBytes = 2 * found > (to - from) * (end - first) ? 2 : 1;
      large += found;
      this.sheet.workspace.budget.tick((first + (end - first) * (1 - from / count)) / rows.count);
    }
    for (let row = first; large > 0 && this.prices.free & LOCAL && row < end; row++) {
      for (const laneBytes of [2, 4]) this.widen(row, count, laneBytes);
    }
  }

  /** Runs lanes in the narrowest width from `narrowest` that fits. Returns how many scores would saturate a byte. */
  private run(lanes: Side, from: number, to: number, narrowest: number, first: number, end: number): number {
    const { prices, rows, sheet } = this;
    const [m, n] = [rows.lengthAt(end - 1), lanes.lengthAt(to - 1)];
    for (let laneBytes = narrowest; laneBytes <= 4; laneBytes *= 2) {
      const zero = prices.zeroIn(laneBytes, m, n);
      if (zero === undefined) continue;
      let large = 0;
      for (let last = to, width = BLOCK / laneBytes; last > from; last -= width) {
        const lane = Math.max(from, last - width);
        large += sheet.workspace.kernels.measureCellLanes(
          lanes.entryAt(lane),
          last - lane,
          laneBytes,
          rows.entryAt(first),
          end - first,
          zero,
          prices.worst(m, n),
          sheet.costs,
        );
      }
      return large;
    }
    return 0;
  }

  /** Measures one row's saturated pairs again, side by side in wider lanes. */
  private widen(row: number, count: number, laneBytes: number): void {
    const { lanes, saturated, sheet } = this;
    const { i32, budget } = sheet.workspace;
    const costs = sheet.costs + this.rows.offsetAt(row);
    let found = 0;
    for (let lane = 0; lane < count; lane++) {
      if (i32[(costs + lanes.offsetAt(lane)) >> 2] !== SATURATED) continue;
      const [from, to] = [lanes.entryAt(lane) >> 2, saturated.entryAt(found++) >> 2];
      for (let field = 0; field < ENTRY / 4; field++) i32[to + field] = i32[from + field];
    }
    for (let to = found; to > 0; to -= BLOCK) {
      this.run(saturated, Math.max(0, to - BLOCK), to, laneBytes, row, row + 1);
      budget.tick();
    }
  }
}

/** Fills the sheet, but for the pairs that are faster one by one: those over `mostCells`, and lone ones. */
export function measureByCells(sheet: Sheet, model: LaneModel, mostCells: number, forced: boolean): void {
  const { workspace, queries, targets, isHalf } = sheet;
  const rowsAreQueries = timeFor(targets, queries) <= timeFor(queries, targets);
  const [rows, lanes] = rowsAreQueries ? [queries, targets] : [targets, queries];
  const prices = new CellPrices(model, rowsAreQueries);
  const size = model.prices.table?.size ?? 0;
  const bytes = 4 * ROW * (rows.longest + lanes.longest) + 4 * model.alphabet + 8 * size * size;
  if (size > MOST_TABLE_SYMBOLS || 2 * bytes > workspace.available || !prices.holds(rows.longest + lanes.longest))
    return;

  const kernel = new CellLanes(sheet, prices, lanes, rows, model);
  for (let first = 0, end = 0; first < rows.count; first = end) {
    end = rows.endOfRun(first, CELLS_PER_CALL / (lanes.longest + 1));
    // A run's longest string decides its lanes' width, and for half a sheet how many lanes it needs.
    while (rows.lengthAt(end - 1) > 2 * rows.lengthAt(first) + BLOCK) end--;
    if (isHalf) end = Math.min(end, (Math.floor(first / BLOCK) + 1) * BLOCK);
    kernel.measure(first, end, isHalf ? end : lanes.count, mostCells, forced);
  }
}
