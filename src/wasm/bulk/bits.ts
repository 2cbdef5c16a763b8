// Unit costs by the bit-parallel lanes (assembly/bulk/bits).
import { type PairTable, QUERY_END } from '../../base/problem';
import { exchanged, type LaneModel, MOST_COST, type Sheet, type Side } from './tile';

const LINE = 128;
const STRIP = 64;
/** A greater table would take longer to clear than the pairs take one by one. */
const MOST_TABLE_BYTES = 2 ** 24;
/** About a millisecond's worth of a full group's columns. */
const COLUMNS_PER_CALL = 2 ** 16;

// Nanoseconds on an AMD EPYC under Node 20, timed on words, reads and genes. Only their ratios matter.
const PER_LOADED_SYMBOL = 1.5;
const PER_VECTOR_STEP = 1.2;
/** A step is a long chain, so a column takes this much however few its vectors. */
const PER_COLUMN = 7;
const PER_SCANNED_ROW = 1;
/** The kernels for one pair take this long to start, and this long for a strip's column. */
const PER_PAIR = 2500;
const PER_PAIR_STEP = 1.2;

/** The unequal symbols that match, each as the rows' symbol and then the columns'. */
function linksOf({ size, costs }: PairTable, rowsAreQueries: boolean): Int32Array {
  const links: number[] = [];
  for (let at = 0; at < costs.length; at++) {
    const [p, q] = [Math.floor(at / size), at % size];
    if (costs[at] === 0 && p !== q) links.push(rowsAreQueries ? p : q, rowsAreQueries ? q : p);
  }
  return Int32Array.from(links);
}

const laneBytesFor = (length: number): number => (length <= 8 ? 1 : length <= 16 ? 2 : length <= 32 ? 4 : 8);
const stripsFor = (length: number): number => Math.max(1, Math.ceil(length / STRIP));

/** The time with `lanes` as the rows, whose free ends are in the query's place in `free`. */
function timeFor(lanes: Side, columns: Side, free: number): number {
  const length = lanes.symbols / lanes.count;
  const vectors = (lanes.count * laneBytesFor(length)) / 16;
  const perStrip = Math.max(PER_COLUMN, vectors * PER_VECTOR_STEP) * columns.symbols;
  const scan = free & QUERY_END ? vectors * 8 * laneBytesFor(length) * PER_SCANNED_ROW * columns.count : 0;
  return lanes.symbols * PER_LOADED_SYMBOL + stripsFor(length) * (perStrip + scan);
}

/** Fills the sheet, but for the pairs that are faster one by one, unless it is `forced`. */
export function measureByBits(sheet: Sheet, model: LaneModel, forced: boolean): void {
  const { workspace, queries, targets, isHalf, costs } = sheet;
  const { kernels, budget } = workspace;
  const { prices, swaps, limit, alphabet } = model;
  const byQuery = timeFor(queries, targets, model.free) <= timeFor(targets, queries, exchanged(model.free));
  const [lanes, columns, free] = byQuery ? [queries, targets, model.free] : [targets, queries, exchanged(model.free)];

  const links = prices.table && linksOf(prices.table, byQuery);
  const linksAt = links?.length ? workspace.place(links) : 0;
  const stripBytes = (alphabet + 1) * LINE;
  const carryBytes = (swaps ? 3 : 2) * LINE * columns.longest;
  const room = Math.min(MOST_TABLE_BYTES, workspace.available / 4);
  const mostStrips = Math.min(
    stripsFor(lanes.longest),
    Math.floor(room / stripBytes),
    carryBytes > room ? 1 : Infinity,
  );
  const table = workspace.zeroed(mostStrips * stripBytes);
  const linked = linksAt && workspace.allocate(mostStrips * stripBytes);
  const carries = mostStrips > 1 ? workspace.allocate(carryBytes) : 0;
  kernels.setBitModel(free, Math.min(limit, MOST_COST), Number(swaps), carries, costs);

  const meanColumns = columns.symbols / columns.count;
  for (let to = lanes.count, from = to; to > 0; to = from) {
    const longest = lanes.lengthAt(to - 1);
    const [laneBytes, strips] = [laneBytesFor(longest), stripsFor(longest)];
    from = Math.max(0, to - LINE / laneBytes);
    while (strips > 2 && 2 * lanes.lengthAt(from) < longest) from++;
    const steps = strips * meanColumns;
    const pays = steps * PER_COLUMN < (to - from) * (PER_PAIR + steps * PER_PAIR_STEP);
    if (strips > mostStrips || !(pays || forced)) continue;

    kernels.loadBitLanes(lanes.entryAt(from), to - from, laneBytes, strips, table, alphabet);
    if (links && linksAt) kernels.linkBitLanes(linksAt, links.length / 2, linked);
    for (let first = isHalf ? from : 0, end = first; first < columns.count; first = end) {
      end = columns.endOfRun(first, COLUMNS_PER_CALL / strips);
      kernels.measureBitLanes(columns.entryAt(first), end - first);
      budget.tick((lanes.count - to + ((to - from) * end) / columns.count) / lanes.count);
    }
    if (!linksAt) kernels.clearBitLanes();
  }
}
