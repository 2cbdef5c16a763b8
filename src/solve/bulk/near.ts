// A model's near pairs, by a join on the number of edits that its limit allows. Where edits differ in price, or there
// are two strands, the join only names candidates.
import { isGapless, type Prices, samePrices, UNIT_PRICES } from '../../base/problem';
import type { Model } from '../../model/model';
import { isRna, reverseComplement } from '../../sequence/nucleotides';
import { MAX_LENGTH, type Sequence } from '../../sequence/symbols';
import { Alphabet } from './alphabet';
import { distinctStrings } from './distinct';
import { Join } from './join';
import { lanesTake } from './lanes';
import { Pack } from './pack';
import { PairSet } from './pair-set';
import type { Edits } from './verify';

/** What the join keeps for each string at most, beside its codes. */
const BYTES_PER_STRING = 96;
/** About a millisecond's worth. */
const SYMBOLS_PER_TICK = 2 ** 17;
/** Past this, a pair's fronts are long enough to want the kernels' vectors. */
const MOST_EDITS = 256;
// Nanoseconds on an AMD EPYC under Node 20, in the scale of join.ts: for a pair in lanes, and for a pair alone.
const PER_LANE = 2;
const PER_BIT_CELL = 0.01;
const PER_CELL = 0.06;
const PER_PAIR = 1000;

export interface PairSink {
  /** Takes a pair with a < b. Without its cost, it is a candidate, and may come more than once. */
  add(a: number, b: number, cost?: number): void;
  /** Says that this many more pairs are about to come. */
  expect(count: number): void;
}

/** A bound on the edits of a global alignment within the limit. */
function editsWithin({ limit, transpositions }: Model, prices: Prices, longest: number): Edits {
  const { table, mismatch, gapOpen } = prices;
  const unequal = table?.costs.reduce(
    (least, cost, at) => (at % (table.size + 1) ? Math.min(least, cost) : least),
    Infinity,
  );
  const { queryGap, targetGap } = prices.longGap ?? prices;
  const within = (cost: number, each: number): number =>
    cost < 0 || each === Infinity ? 0 : each === 0 ? Infinity : Math.floor(cost / each);
  const inGaps = within(limit - gapOpen, Math.min(queryGap, targetGap));
  const most = Math.max(within(limit, unequal ?? mismatch), inGaps) * (transpositions === 'unrestricted' ? 1.5 : 1);
  return { most: Math.min(Math.floor(most), longest), gaps: inGaps > 0, swaps: transpositions !== false };
}

/** Adds each reverse complement that a query may have, and returns the sequence that each string stands for. */
function addReverses(pack: Pack, alphabet: Alphabet, sequences: readonly Sequence[]): number[] {
  const { iupac, budget } = alphabet.model;
  const owners = sequences.map((_, at) => at);
  const mayMeetRna = !iupac && (alphabet.hasMet('U') || alphabet.hasMet('u'));
  for (const [at, sequence] of sequences.entries()) {
    const points = pack.lengths[at] < 0 ? undefined : alphabet.pointsOf(sequence);
    if (!points) continue;
    const kind = isRna(points);
    for (const rna of kind === undefined && mayMeetRna ? [false, true] : [kind]) {
      pack.addPoints(reverseComplement(points, rna));
      owners.push(at);
    }
    budget.tick();
  }
  return owners;
}

/** The time that all pairs take a tile at a time. */
function timeOfTiles(model: Model, count: number, length: number, { most }: Edits): number {
  const cells = length * Math.min(length, 2 * most + 64);
  const perCell = samePrices(model.pricing.prices, UNIT_PRICES) ? PER_BIT_CELL : PER_CELL;
  return ((count * count) / 2) * (lanesTake(model) ? PER_LANE + cells * perCell : PER_PAIR);
}

/**
 * Gives `sink` the near pairs among the sequences that can be packed, and returns the indexes of the others. Undefined if
 * comparing all pairs is faster, in which case what the sink got is void. Tests have it `forced` to go on regardless.
 */
export function joinNear(
  model: Model,
  sequences: readonly Sequence[],
  sink: PairSink,
  forced: boolean,
): number[] | undefined {
  const { free, bothStrands, budget } = model;
  const { length: count } = sequences;
  const room = count * (bothStrands ? 3 : 1);
  const symbols = sequences.reduce((sum, { length }) => sum + length, 0) * (bothStrands ? 2 : 1);
  if (free || count < 2 || symbols > MAX_LENGTH || BYTES_PER_STRING * room + 4 * symbols > budget.maxMemory)
    return undefined;

  const alphabet = new Alphabet(model, Array.isArray(sequences[0]));
  const pack = new Pack(alphabet, MAX_LENGTH);
  pack.clear(room, symbols);
  for (; pack.count < count; budget.tick()) pack.read(sequences, pack.count, count, pack.symbols + SYMBOLS_PER_TICK);
  const owners = bothStrands ? addReverses(pack, alphabet, sequences) : undefined;
  const left = new Set<number>();
  for (let id = 0; id < pack.count; id++) if (pack.lengths[id] < 0) left.add(owners?.[id] ?? id);
  if (!forced && 4 * left.size > count) return undefined;

  const prices = alphabet.prices();
  const edits = editsWithin(model, prices, pack.longest);
  if (edits.most > MOST_EDITS) return undefined;
  const countsEdits = samePrices(prices, UNIT_PRICES) || (isGapless(prices) && !prices.table && prices.mismatch > 0);
  const isExact = countsEdits && !bothStrands && model.transpositions !== 'unrestricted';
  const strings = distinctStrings(pack, alphabet.size, budget);
  const { nextEqual } = strings;
  const allowance = forced ? Infinity : timeOfTiles(model, pack.count, pack.symbols / pack.count, edits);
  const seen = new PairSet(budget);
  const join = new Join(strings, edits, budget, allowance, (x, y, cost) => {
    if (seen.add(x, y)) addAll(x, y, cost);
  });

  const add = (x: number, y: number, cost: number): void => {
    const a = owners ? owners[x] : x;
    const b = owners ? owners[y] : y;
    // Only the query, which is the earlier of the two, is ever reversed.
    if (isExact) sink.add(Math.min(a, b), Math.max(a, b), cost);
    else if (a !== b && (a < b ? y : x) < count && join.spend(PER_PAIR)) sink.add(Math.min(a, b), Math.max(a, b));
  };
  const copiesOf = (first: number): number => {
    let copies = 0;
    for (let id = first; id >= 0; id = nextEqual[id]) copies++;
    return copies;
  };
  const addAll = (first: number, other: number, cost: number): void => {
    const areCopies = first === other;
    if (isExact || (areCopies && !prices.table && !bothStrands)) {
      sink.expect(areCopies ? (copiesOf(first) * (copiesOf(first) - 1)) / 2 : copiesOf(first) * copiesOf(other));
    }
    for (let x = first; x >= 0 && join.spend(0); x = nextEqual[x]) {
      for (let y = areCopies ? nextEqual[x] : other; y >= 0; y = nextEqual[y]) add(x, y, cost);
    }
  };
  for (const ids of strings.byLength.values()) for (const id of ids) if (nextEqual[id] >= 0) addAll(id, id, 0);
  return join.run() ? [...left] : undefined;
}
