// Which parts of an entry a query matched.
import { rangeOf, type Symbols } from '../sequence/symbols';
import type { Query } from '../wasm/fuzzy/scan';
import { LENGTH, SYMBOLS } from '../wasm/fuzzy/store';
import type { Alphabet } from './alphabet';
import { lastRow, matchedColumns } from './strips';

type Range = [number, number];

/** Where to end a match, given the last row: at the first best end, unless an exact match starts a word. */
function bestEnd(row: number[], rows: number, distance: number, startsWord: (column: number) => boolean): number {
  if (distance === 0) {
    const last = row.findIndex((cost, column) => cost === 0 && startsWord(column + 1 - rows));
    return (last < 0 ? row.indexOf(0) : last) + 1;
  }
  // `helo` is as near to `hel` as to `hello`, and the longer match shows more.
  let end = row.indexOf(distance) + 1;
  while (row[end] === distance) end++;
  return end;
}

/** The runs of an entry's symbols that a best alignment pairs with the query's own, in order. */
export function matchedRuns(
  query: Query,
  words: Int32Array,
  entry: number,
  distance: number,
  alphabet: Alphabet,
): Range[] {
  const { symbols, mode, alphabetSize, transpositions } = query;
  const first = entry + SYMBOLS;
  let end = words[entry + LENGTH];
  // A trace from the right would find the `at` of `cat` at the end of `cat hat`, so a common start is paired first.
  let common = 0;
  while (mode !== 'infix' && common < end && symbols[common] === words[first + common]) common++;
  const runs: Range[] = common ? [[0, common]] : [];
  if (common === symbols.length) return runs;

  const rest = { symbols: symbols.slice(common), alphabetSize, mode, transpositions };
  const rows = rest.symbols.length;
  let start = common;
  if (mode !== 'global') {
    const columns = mode === 'prefix' ? Math.min(end - common, rows + distance) : end;
    const startsWord = (column: number): boolean => column === 0 || alphabet.isBreak[words[first + column - 1]];
    end = common + bestEnd(lastRow(rest, { words, start: first + common }, columns), rows, distance, startsWord);
    start = Math.max(common, end - rows - distance);
  }
  for (const column of matchedColumns(rest, { words, start: first + start }, end - start).reverse()) {
    const last = runs.at(-1);
    if (last?.[1] === start + column) last[1]++;
    else runs.push([start + column, start + column + 1]);
  }
  return runs;
}

/** Runs of symbols as ranges of the text they were read from. Two runs may meet in one character, such as ß. */
export function rangesIn(text: Symbols, runs: Range[]): Range[] {
  const ranges: Range[] = [];
  for (const run of runs) {
    const range = rangeOf(text, ...run);
    const last = ranges.at(-1);
    if (last && last[1] >= range[0]) last[1] = range[1];
    else ranges.push(range);
  }
  return ranges;
}
