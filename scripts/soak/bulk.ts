// Many pairs at once. One table by the reference checks every call that can give a part of it.
import type { Options, ScoreOptions, Sequence } from '../../src';
import { gapwise, reference } from './built';
import {
  drawCutoffs,
  drawDistanceSetting,
  drawFolding,
  drawPartner,
  drawSetting,
  type Setting,
  within,
} from './models';
import { checkAlignment, checkDistance } from './pairs';
import { ALPHABETS, drawLetters } from './sequences';
import { type Kind, least, range, type Trial } from './trial';

/** The widths of lanes, and of two strips. */
const LANE_EDGES = [8, 8, 16, 16, 32, 32, 64, 128];
/** What the kernels for short strings take. */
const WORD_MODELS: Options[] = [
  {},
  {},
  { mode: 'prefix' },
  { mode: 'infix' },
  { freeEnds: ['targetStart'] },
  { transpositions: true },
  { transpositions: true, mode: 'prefix' },
  { transpositions: true, mode: 'infix' },
  { transpositions: 'unrestricted' },
  { costs: { mismatch: 2 } },
  { costs: { mismatch: 4, gapOpen: 6, gap: 2 } },
];
/** Too little for lanes, so that even a short list is joined. */
const JOIN_MEMORY = 2 ** 20 - 1;

/** A few families of about `length` letters, now and then with strangers of any length. */
export function drawList(trial: Trial, setting: Setting, count: number, length: number): Sequence[] {
  const { alphabet, write } = setting;
  const strangers = trial.pick([0, 0, 0.1, 0.5]);
  const stems = range(trial.between(1, 2 + count / 4)).map(() =>
    drawLetters(trial, alphabet, Math.max(0, length + trial.between(-1, 1))),
  );
  return range(count).map(() => {
    if (trial.chance(strangers)) return write(drawLetters(trial, alphabet, trial.below(2 * length)));
    const stem = trial.pick(stems);
    return write(trial.chance(0.15) ? stem : drawPartner(trial, stem, setting));
  });
}

/** Queries and targets, which may be one array, with about `cells` cells in all their tables. */
function drawSides(trial: Trial, setting: Setting, cells: number): [Sequence[], Sequence[]] {
  // These go a pair at a time, and slowly.
  const isSlow = setting.options.circular || setting.options.graphemes;
  const length = isSlow ? 8 : trial.chance(0.02) ? trial.between(130, 400) : trial.pick(LANE_EDGES);
  const pairs = Math.min(Math.max(cells / length ** 2, 8), isSlow ? 16 : 1000) * (0.3 + trial.fraction());
  if (trial.chance(0.3)) {
    const list = drawList(trial, setting, Math.ceil(Math.sqrt(pairs)), length);
    return [list, list];
  }
  const rows = trial.pick([1, 2, Math.ceil(Math.sqrt(pairs)), Math.ceil(pairs / 2)]);
  const list = drawList(trial, setting, rows + Math.floor(pairs / rows), length);
  if (trial.chance(0.8)) return [list.slice(0, rows), list.slice(rows)];
  return [drawList(trial, setting, rows, trial.pick(LANE_EDGES) / 2), list.slice(rows)];
}

function checkNear(trial: Trial, list: Sequence[], options: Options, maxDistance: number, table: number[][]): void {
  const expected = table.flatMap((row, a) =>
    row.flatMap((distance, b) => (a < b && distance <= maxDistance ? { a, b, distance } : [])),
  );
  trial.agree(trial.call(gapwise, 'nearPairs', [list], { ...options, maxDistance }), expected);
  const maxMemory = JOIN_MEMORY;
  if (list.length < 100)
    trial.agree(trial.via(gapwise).nearPairs(list, { ...options, maxDistance, maxMemory }), expected);
}

function checkTable(trial: Trial, queries: Sequence[], targets: Sequence[], options: Options): number[][] {
  trial.note('reference.distance', queries, targets, options);
  const table = queries.map((query) => targets.map((target) => reference.distance(query, target, options)));
  const values = Float64Array.from(table.flat());
  const typical = least(range(3).map(() => values[trial.below(values.length)] || Infinity));
  for (const maxDistance of [undefined, ...drawCutoffs(trial, typical)]) {
    const cut = (distance: number): number => within(distance, maxDistance ?? Infinity);
    const [limited, row] = [{ ...options, maxDistance }, trial.below(queries.length)];
    trial.agree(trial.call(gapwise, 'crossDistances', [queries, targets], limited), values.map(cut));
    const own = table[row].map(cut);
    trial.agree(trial.call(gapwise, 'distances', [queries[row], targets], limited), Float64Array.from(own));
    const [distance, index] = [least(own), own.indexOf(least(own))];
    const nearest = distance === Infinity ? null : { item: targets[index], index, distance };
    trial.agree(trial.call(gapwise, 'closest', [queries[row], targets], limited), nearest);
    if (queries === targets && maxDistance !== undefined) checkNear(trial, queries, options, maxDistance, table);
  }
  return table;
}

const drawCells = (trial: Trial): number => (trial.chance(0.05) ? 4e5 : 2e4);

function crossDistances(trial: Trial): void {
  const setting = drawDistanceSetting(trial);
  checkTable(trial, ...drawSides(trial, setting, drawCells(trial)), setting.options);
}

function crossScores(trial: Trial): void {
  const setting = drawSetting(trial, 'scoring');
  const [[queries, targets], options] = [drawSides(trial, setting, drawCells(trial)), setting.options as ScoreOptions];
  trial.note('reference.score', queries, targets, options);
  const table = queries.map((query) => targets.map((target) => reference.score(query, target, options)));
  trial.agree(trial.call(gapwise, 'crossScores', [queries, targets], options), Float64Array.from(table.flat()));
  for (const [row, query] of queries.slice(0, 3).entries()) {
    trial.agree(trial.call(gapwise, 'scores', [query, targets], options), Float64Array.from(table[row]));
    const column = trial.below(targets.length);
    trial.agree(trial.call(gapwise, 'score', [query, targets[column]], options), table[row][column]);
  }
}

/** Short strings under one model, in a table and then a pair at a time, as a program's loop would have them. */
function words(trial: Trial): void {
  const alphabet = trial.pick(ALPHABETS);
  const options = { ...drawFolding(trial, alphabet, false), ...trial.pick(WORD_MODELS) };
  const setting = { alphabet, options, write: (letters: readonly string[]) => letters.join('') };
  const list = drawList(trial, setting, 12, trial.pick([3, 5, 8, 8, 12, 16, 24, 32]));
  for (const [row, distances] of checkTable(trial, list, list, options).entries()) {
    for (const [column, exact] of distances.entries()) checkDistance(trial, [list[row], list[column]], options, exact);
    if (!options.transpositions) checkAlignment(trial, [list[row], trial.pick(list)], options);
  }
}

/**
 * Lists on which the join pays, and splits its buckets. For the longest, the table comes from `distances`, which other
 * trials hold to the reference.
 */
function nearPairs(trial: Trial): void {
  const setting = drawDistanceSetting(trial);
  const { mode, freeEnds, circular, ...options } = setting.options;
  const isLong = trial.chance(0.05);
  const list = drawList(
    trial,
    { ...setting, options },
    isLong ? trial.between(300, 700) : trial.between(20, 70),
    trial.between(5, 16),
  );
  const table = list.map((query, a) =>
    isLong
      ? Array.from(gapwise.distances(query, list, options))
      : list.map((target, b) => (a < b ? reference.distance(query, target, options) : Infinity)),
  );
  const nearest = trial.picks(table, 3).map((row) => least(row.filter((distance) => distance > 0)));
  // A cutoff that takes in most pairs of a long list would only time the comparison.
  for (const cutoff of drawCutoffs(trial, least(nearest))) {
    const count = table.reduce((sum, row) => sum + row.filter((distance) => distance <= cutoff).length, 0);
    if (count < 2e4) checkNear(trial, list, options, cutoff, table);
  }
}

export const BULK_KINDS: Kind[] = [
  { name: 'words', weight: 85, run: words },
  { name: 'crossDistances', weight: 12, run: crossDistances },
  { name: 'crossScores', weight: 10, run: crossScores },
  { name: 'nearPairs', weight: 1, run: nearPairs },
];
