// Random options for the functions that compare two sequences.
import type { Costs, FreeEnd, GapCosts, LcsOptions, Matrix, Options, Scoring, Sequence } from '../../src';
import { complement } from '../../src/sequence/nucleotides';
import { gapwise, matrices } from './built';
import {
  ALPHABETS,
  drawLength,
  drawLetters,
  drawRelative,
  drawWriter,
  FOLDABLE,
  type Form,
  NUCLEOTIDES,
  PROTEIN,
} from './sequences';
import type { Trial } from './trial';

/** `none` is for functions that take no mode, and `unit` for those that take no prices. */
export type Pricing = 'none' | 'unit' | 'costs' | 'scoring';

export interface Setting {
  options: Options;
  alphabet: readonly string[];
  write(letters: readonly string[]): Sequence;
}

/** With neither T nor U, a sequence's other strand depends on what it is compared with. */
const STRANDS = [[...'ACGT'], [...'ACGU'], [...'AACCGGAACCGGTU']];
const WITH_COMPLEMENTS = [...NUCLEOTIDES, 'u'];
const ENDS: readonly FreeEnd[] = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'];

/** Prices of one scale: small, fractional, or near the limits of 8, 16 and 32-bit lanes. */
function drawPricer(trial: Trial): () => number {
  const [most, divisor] = trial.pick([
    [2, 1],
    [5, 1],
    [5, 1],
    [12, 1],
    [12, 2],
    [70, 1],
    [260, 1],
    [4000, 1000],
    [7e4, 1],
    [1e8, 1],
  ]);
  return () => (trial.chance(0.05) ? 0 : trial.between(1, most) / divisor);
}

function drawPiece(trial: Trial, price: () => number): GapCosts {
  const gap = trial.chance(0.2) ? { queryOnly: price(), targetOnly: price() } : price();
  return { gap, ...trial.maybe(0.5, { gapOpen: price() }) };
}

function drawGaps(trial: Trial, price: () => number): Pick<Scoring, 'gap' | 'gapOpen' | 'longGap'> {
  const draw = trial.fraction();
  if (draw < 0.02) return { gap: Infinity };
  if (draw < 0.07) return { ...drawPiece(trial, price), longGap: drawPiece(trial, price) };
  if (draw > 0.25) return drawPiece(trial, price);
  // Two prices that each win somewhere.
  const [gap, gapOpen] = [price(), price()];
  return { gap: gap + price(), gapOpen, longGap: { gap, gapOpen: gapOpen + trial.between(1, 8) * price() } };
}

/** The same matrix by either way of making one. */
function drawMatrix(trial: Trial, alphabet: readonly string[], entry: (same: boolean) => number): Matrix {
  const symbols = [...new Set(alphabet)];
  const matrix = gapwise.createMatrix(symbols, (p, q) => entry(p === q));
  if (trial.chance(0.8) || !symbols.every((symbol) => /\w/.test(symbol))) return matrix;
  const lines = matrix.values.map((row, at) => `${symbols[at]} ${row.join('\t')}`);
  return gapwise.parseMatrix(['# made up', symbols.join(' '), ...lines].join(trial.pick(['\n', '\r\n'])));
}

function drawCosts(trial: Trial, tableOver?: readonly string[]): Costs {
  if (!tableOver && trial.chance(0.1)) return { mismatch: 4, gapOpen: 6, gap: 2 };
  const price = drawPricer(trial);
  const mismatch = (): number => (trial.chance(0.08) ? Infinity : price());
  const isDiagonalFree = trial.chance(0.7);
  const entry = (same: boolean): number => (same && isDiagonalFree ? 0 : mismatch());
  return { mismatch: tableOver ? drawMatrix(trial, tableOver, entry) : mismatch(), ...drawGaps(trial, price) };
}

function drawScoring(trial: Trial, alphabet: readonly string[], tabled: boolean): Scoring {
  const price = drawPricer(trial);
  const gaps = drawGaps(trial, price);
  if (alphabet === PROTEIN && trial.chance(0.7)) return { matrix: trial.pick(Object.values(matrices)), ...gaps };
  if (alphabet === WITH_COMPLEMENTS && trial.chance(0.3)) return { matrix: matrices.NUC44, ...gaps };
  if (!tabled && trial.chance(0.2)) return { match: 2, mismatch: trial.between(3, 4), gapOpen: 4, gap: 2 };
  if (!tabled) return { match: price(), mismatch: price(), ...gaps };
  const entry = (same: boolean): number => (trial.chance(same ? 0.9 : 0.2) ? price() : 0 - price());
  return { matrix: drawMatrix(trial, alphabet, entry), ...gaps };
}

function drawEnds(trial: Trial, pricing: Pricing): Options {
  if (pricing === 'none' || trial.chance(0.4)) return {};
  if (trial.chance(0.25)) return { freeEnds: ENDS.filter(() => trial.chance(0.5)) };
  const scored =
    pricing === 'scoring' ? (['overlap', 'local', 'local', 'local', 'local', 'extend', 'extend'] as const) : [];
  const mode = trial.pick(['global', 'prefix', 'infix', 'infix', ...scored] as const);
  return { mode, ...trial.maybe(mode === 'infix' || mode === 'local' ? 0.15 : 0, { circular: true }) };
}

export function drawFolding(trial: Trial, alphabet: readonly string[], graphemes = true): LcsOptions {
  const odds = FOLDABLE.includes(alphabet) ? 0.4 : 0.02;
  const folding: LcsOptions = {};
  for (const key of ['ignoreCase', 'ignoreAccents', 'ignoreForms'] as const)
    if (trial.chance(odds)) folding[key] = true;
  if (graphemes && trial.chance(odds / 3)) folding.graphemes = true;
  return folding;
}

export function foldingOf({ ignoreCase, ignoreAccents, ignoreForms, graphemes }: Options): LcsOptions {
  return { ignoreCase, ignoreAccents, ignoreForms, graphemes };
}

export const folds = (options: Options): boolean => Object.values(foldingOf(options)).some(Boolean);

export function drawSetting(trial: Trial, pricing: Pricing, nucleotides = pricing !== 'none'): Setting {
  const isGenomic = nucleotides && trial.chance(0.25);
  const alphabet = isGenomic ? trial.pick([NUCLEOTIDES, NUCLEOTIDES, ...STRANDS]) : trial.pick(ALPHABETS);
  // Folding and reverse complements can make symbols that a table over the alphabet lacks.
  const mayTable = alphabet.length <= 30 && !FOLDABLE.includes(alphabet);
  const tabled = mayTable && trial.chance(alphabet.length > 4 ? 0.1 : 0.3);
  const tableOver = isGenomic ? WITH_COMPLEMENTS : alphabet;
  const options: Options = { ...drawEnds(trial, pricing), ...drawFolding(trial, alphabet, !isGenomic) };
  if (isGenomic && trial.chance(0.5)) options.iupac = trial.pick([true, 'query']);
  if (isGenomic && trial.chance(0.6)) options.strand = 'both';
  if (pricing === 'costs') options.costs = drawCosts(trial, tabled ? tableOver : undefined);
  if (pricing === 'scoring') options.scoring = drawScoring(trial, tableOver, tabled);
  if (pricing !== 'none' && !(options.costs ?? options.scoring)?.longGap && trial.chance(0.1)) options.gaps = false;
  const form: Form = isGenomic || options.graphemes ? 'text' : tabled || alphabet === PROTEIN ? 'tokens' : 'any';
  return { options, alphabet, write: drawWriter(trial, form) };
}

/** As for `distance`, which alone takes transpositions. */
export function drawDistanceSetting(trial: Trial): Setting {
  const setting = drawSetting(trial, trial.pick(['unit', 'costs']));
  const { costs, gaps, mode, freeEnds, iupac } = setting.options;
  if (!costs && gaps !== false && trial.chance(0.3)) {
    setting.options.transpositions = mode || freeEnds || iupac ? true : trial.pick([true, 'unrestricted']);
  }
  return setting;
}

/** Without gaps, most pairs of unequal lengths have no alignment, so the relative is then often as long. */
export function drawPartner(trial: Trial, letters: readonly string[], { alphabet, options }: Setting): string[] {
  if (options.gaps === false && trial.chance(0.6)) {
    const rate = trial.pick([0.02, 0.1, 0.5]);
    return letters.map((letter) => (trial.chance(rate) ? trial.pick(alphabet) : letter));
  }
  const relative = drawRelative(trial, letters, alphabet);
  if (options.circular) relative.push(...relative.splice(0, trial.below(relative.length)));
  if (!options.strand || trial.chance(0.5)) return relative;
  return relative.reverse().map((letter) => complement(letter));
}

export function drawPair(trial: Trial, setting: Setting, length = drawLength(trial)): [Sequence, Sequence] {
  // The reference fills a table for each part of a circle.
  const letters = drawLetters(trial, setting.alphabet, Math.min(length, setting.options.circular ? 70 : Infinity));
  const pair: [Sequence, Sequence] = [setting.write(letters), setting.write(drawPartner(trial, letters, setting))];
  return trial.chance(0.7) ? pair : [pair[1], pair[0]];
}

/** The cutoffs just under, at and just over `distance`, and now and then one that is nearer still or well away. */
export function drawCutoffs(trial: Trial, distance: number): number[] {
  if (distance === Infinity) return [trial.below(20)];
  const cutoffs = [distance - 1, distance, distance + 1];
  if (trial.chance(0.3)) cutoffs.push(trial.chance(0.3) ? distance - 0.001 : 2 * distance * trial.fraction());
  return cutoffs.filter((cutoff) => cutoff >= 0);
}

export const within = (distance: number, cutoff: number): number => (distance > cutoff ? Infinity : distance);
