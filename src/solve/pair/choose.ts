// Which kernel takes a problem, and what each would take in time.
//
// The times are nanoseconds, fitted to `npm run sweep` on an AMD EPYC under Node 20. Only their ratios matter.

import { isBytes } from '../../base/codes';
import {
  hasUnitEdits,
  INDEL_PRICES,
  type Problem,
  QUERY_END,
  QUERY_START,
  samePrices,
  TARGET_END,
  TARGET_START,
  UNIT_PRICES,
} from '../../base/problem';
import type { Band } from '../../wasm/pair/band';
import { BitBand, INDEL_CELL, SWAP_CELL, UNIT_CELL } from '../../wasm/pair/bit-band';
import { DifferenceBand, laneBytesFor } from '../../wasm/pair/difference-band';
import { dearestEdit, leastGap, wavefrontCells } from '../../wasm/pair/wavefronts';
import { STRETCHES } from '../../wasm/search/scan';
import type { Forced } from '../forced';
import type { Task } from './reduce';

const BIT_GROUP_STEP = 20;
/** For each bit plane, where there are more than two. */
const BIT_PLANE_STEP = 5;
const BIT_SETUP_PER_SYMBOL = 0.5;
const DIFFERENCE_STEP = 10;
const DIFFERENCE_VECTOR = 1.2;
const LONG_GAP_FACTOR = 1.6;
const BAND_SETUP = 1500;
const WAVEFRONT_CELL = 1;
const WAVEFRONT_COST_STEP = 25;
const ROUTE_SETUP = 4000;
const ROUTE_PER_SYMBOL = 0.5;
const ROUTE_PER_EDIT = 60;
/** With more edits than this for each symbol of the two, a pair has next to no anchors. */
const MOST_ANCHORED = 0.17;
const SCAN_ROW = 0.8;
/** The masks for DNA take as long as this many rows. */
const SCAN_MASK_ROWS = 20;
/** Wavefronts keep a front for every cost up to the dearest edit, so they take only small prices. */
const MAX_WAVEFRONT_PRICE = 256;

/** The bit band's cell for this task, if it has one. */
function bitCell({ prices, free, transpositions }: Task, forced: Forced): number | undefined {
  if (transpositions) return SWAP_CELL;
  if (forced.kernel === 'differences' || free & (QUERY_START | QUERY_END)) return undefined;
  if (samePrices(prices, UNIT_PRICES)) return UNIT_CELL;
  return free === 0 && samePrices(prices, INDEL_PRICES) ? INDEL_CELL : undefined;
}

export function chooseBand(task: Task, traced: boolean, forced: Forced): Band {
  const { pair, prices, free } = task;
  const cell = bitCell(task, forced);
  if (cell !== undefined) return new BitBand(pair, free, cell);
  return new DifferenceBand(pair, free, prices, Math.max(laneBytesFor(prices), forced.laneBytes ?? 1), traced);
}

/** The time of one pass of a band that is `diagonals` wide. */
export function passTime(task: Task, diagonals: number): number {
  const { pair, prices, planes } = task;
  const { m, n } = pair;
  const cell = bitCell(task, {});
  if (cell === undefined) {
    const vector = laneBytesFor(prices) * DIFFERENCE_VECTOR * (prices.longGap ? LONG_GAP_FACTOR : 1);
    return (m + n) * (DIFFERENCE_STEP + (diagonals / 32 + 4) * vector);
  }
  const groups = Math.min(diagonals / 1024 + 1, Math.ceil(m / 512));
  const step = (cell === INDEL_CELL ? 0.65 : 1) * BIT_GROUP_STEP + (planes > 2 ? planes * BIT_PLANE_STEP : 0);
  return ((m + n) / 4) * groups * step;
}

/** The time to find the least cost in a band, if that is about `limit` and on average a part `unpaid` lies ahead. */
export function bandTime(task: Task, limit: number, unpaid = 1 / 2): number {
  const { pair, prices, symmetric } = task;
  const { m, n } = pair;
  // The band starts as wide as the limit reaches, and narrows to nothing.
  const narrowed = symmetric ? (limit * unpaid) / leastGap(prices) : Infinity;
  return BAND_SETUP + (m + n) * BIT_SETUP_PER_SYMBOL + passTime(task, Math.min(narrowed, (2 * m * n) / (m + n + 1)));
}

/** The same for wavefronts; Infinity if they cannot take the task. */
export function wavefrontTime({ pair, prices, symmetric, transpositions }: Task, limit: number): number {
  if (!symmetric || transpositions || dearestEdit(prices) > MAX_WAVEFRONT_PRICE) return Infinity;
  const perCell = prices.longGap ? 1.8 : prices.gapOpen ? 1.3 : prices.mismatch === Infinity ? 0.6 : 1;
  return wavefrontCells(pair, prices, limit) * WAVEFRONT_CELL * perCell + limit * WAVEFRONT_COST_STEP;
}

/** The cost that wavefronts reach in `time`, with no limit to narrow them. */
export function wavefrontReach({ prices }: Task, time: number): number {
  return Math.floor(
    Math.min(Math.sqrt((leastGap(prices) * time) / WAVEFRONT_CELL), time / (1.5 * WAVEFRONT_COST_STEP)),
  );
}

/** Each edit breaks an anchor, so a dearer pair takes longer. `cost` is beyond that of the difference in length. */
export function routeTime({ pair, prices }: Task, cost = 0): number {
  const symbols = pair.m + pair.n;
  const edits = cost / dearestEdit(prices);
  return ROUTE_SETUP + symbols * ROUTE_PER_SYMBOL + (edits < MOST_ANCHORED * symbols ? edits * ROUTE_PER_EDIT : 0);
}

/** Whether the scan can take an infix problem, and beats a band at it. */
export function prefersScan(problem: Problem, forced: Forced): boolean {
  const { query, target, prices, free, transpositions, limit } = problem;
  const [m, n] = [query.length, target.length];
  if (free !== (TARGET_START | TARGET_END) || transpositions || !hasUnitEdits(prices)) return false;
  if (!isBytes(query) || !isBytes(target) || m === 0 || (forced.kernel && forced.kernel !== 'scan')) return false;
  if ((prices.table?.size ?? (m > 254 ? new Set(query).size : 0)) > 254) return false;
  if (forced.kernel) return true;
  const edits = Math.min(limit, m);
  const scanTime = Math.min(n / STRETCHES + m + edits, n) * (m + SCAN_MASK_ROWS) * SCAN_ROW;
  // A band keeps about two rows for each edit allowed, and a tile's more.
  const rows = Math.min(m, 2 * edits + 384);
  const perColumn = prices.table
    ? DIFFERENCE_STEP + (rows / 8) * DIFFERENCE_VECTOR
    : (Math.ceil(rows / 512) * BIT_GROUP_STEP) / 4;
  return scanTime < BAND_SETUP + (m + n) * (BIT_SETUP_PER_SYMBOL + perColumn);
}
