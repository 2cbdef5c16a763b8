// Random options for the functions that compare two sequences.
import type { Costs, FreeEnd, Matrix, Options, Scoring, Sequence } from '../../src';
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

function drawGaps(trial: Trial, price: () => number): Pick<Scoring, 'gap' | 'gapOpen'> {
  const gap = trial.chance(0.2) ? { queryOnly: price(), targetOnly: price() } : price();
  return { gap, ...trial.maybe(0.5, { gapOpen: price() }) };
}

/** The same matrix by either way of making one. */
function drawMatrix(trial: Trial, alphabet: readonly string[], entry: (same: boolean) => number): Matrix {
  const symbols = [...new Set(alphabet)];
  const matrix = gapwise.createMatrix(symbols, (p, q) => entry(p === q));
  if (trial.chance(0.8) || !symbols.every((symbol) => /\w/.test(symbol))) return matrix;
  const lines = matrix.values.map((row, at) => `${symbols[at]} ${row.join('\t')}`);
  return trial.via(gapwise).parseMatrix(['# made up', symbols.join(' '), ...lines].join(trial.pick(['\n', '\r\n'])));
}

function drawCosts(trial: Trial, tableOver?: readonly string[]): Costs {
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
  if (alphabet === NUCLEOTIDES && trial.chance(0.3)) return { matrix: matrices.NUC44, ...gaps };
  if (!tabled) return { match: price(), mismatch: price(), ...gaps };
  const entry = (same: boolean): number => (trial.chance(same ? 0.9 : 0.2) ? price() : 0 - price());
  return { matrix: drawMatrix(trial, alphabet, entry), ...gaps };
}

function drawEnds(trial: Trial, pricing: Pricing): Options {
  if (pricing === 'none' || trial.chance(0.4)) return {};
  if (trial.chance(0.25)) return { freeEnds: ENDS.filter(() => trial.chance(0.5)) };
  const scored = pricing === 'scoring' ? (['overlap', 'local', 'local', 'local'] as const) : [];
  return { mode: trial.pick(['global', 'prefix', 'infix', 'infix', ...scored] as const) };
}

export function drawFolding(trial: Trial, alphabet: readonly string[]): Pick<Options, 'ignoreCase' | 'ignoreAccents'> {
  const odds = alphabet === FOLDABLE ? 0.5 : 0.04;
  return { ...trial.maybe(odds, { ignoreCase: true }), ...trial.maybe(odds, { ignoreAccents: true }) };
}

export function drawSetting(trial: Trial, pricing: Pricing, nucleotides = pricing !== 'none'): Setting {
  const isGenomic = nucleotides && trial.chance(0.2);
  const alphabet = isGenomic ? NUCLEOTIDES : trial.pick(ALPHABETS);
  // Folding and reverse complements can make symbols that a table over the alphabet lacks.
  const tabled = alphabet.length <= 30 && alphabet !== FOLDABLE && trial.chance(alphabet.length > 4 ? 0.1 : 0.4);
  const tableOver = isGenomic ? [...alphabet, 'u'] : alphabet;
  const options: Options = {
    ...drawEnds(trial, pricing),
    ...drawFolding(trial, alphabet),
    ...(isGenomic && { ...trial.maybe(0.6, { iupac: true }), ...trial.maybe(0.6, { strand: 'both' as const }) }),
    ...(pricing === 'costs' && { costs: drawCosts(trial, tabled ? tableOver : undefined) }),
    ...(pricing === 'scoring' && { scoring: drawScoring(trial, alphabet, tabled) }),
  };
  const form: Form = isGenomic ? 'text' : tabled || alphabet === PROTEIN ? 'tokens' : 'any';
  return { options, alphabet, write: drawWriter(trial, form) };
}

export function drawPair(trial: Trial, { alphabet, write }: Setting, longest?: number): [Sequence, Sequence] {
  const letters = drawLetters(trial, alphabet, drawLength(trial, longest));
  const pair: [Sequence, Sequence] = [write(letters), write(drawRelative(trial, letters, alphabet))];
  return trial.chance(0.7) ? pair : [pair[1], pair[0]];
}

/** A cutoff just under, at, just over or well away from `distance`. */
export function drawCutoff(trial: Trial, distance: number): number {
  return Math.max(trial.pick([distance - 1, distance, distance, distance + 1, 2 * distance * trial.fraction()]), 0);
}
