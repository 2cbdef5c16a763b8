// A term is a word of the query, or several neighbours taken as one, and the ways in which it can match at a place.
import { checkAtMost } from '../../model/key';
import type { Query } from '../../wasm/fuzzy/scan';
import { LENGTH, SYMBOLS } from '../../wasm/fuzzy/store';
import { lastRow } from '../strips';
import { type Corpus, INSIDE } from './corpus';
import {
  ACRONYM,
  INITIALS,
  JOINED,
  JOINED_START,
  MAX_QUERY_LENGTH,
  MAX_QUERY_WORDS,
  SHORT_ACRONYM,
  SLIP,
  START,
} from './cost';

/** How a match lies over the places that it takes. */
export type Shape = 'word' | 'compound' | 'joined' | 'initials' | 'compound initials';

/** By default a term may have one slip from this many letters, and two from twice as many. */
const LETTERS_PER_SLIP = 4;
const ACRONYM_LETTERS = 4;

export class Term implements Query {
  readonly mode = 'prefix';
  readonly transpositions = true;
  readonly alphabetSize: number;
  /** Of the last match that `costAt` found: its shape, and the place after it. */
  shape: Shape = 'word';
  end = 0;

  constructor(
    private readonly corpus: Corpus,
    readonly symbols: readonly number[],
    /** It stands for the query's words from `from` up to `to`. */
    readonly from: number,
    readonly to: number,
    readonly maxSlips: number,
    /** Whether the query has it with spaces or punctuation inside. It then matches within a word or compound alone. */
    readonly isSplit: boolean,
  ) {
    this.alphabetSize = corpus.reader.alphabetSize;
  }

  /** The cost of the closest match that starts at `place`, or Infinity. */
  costAt(place: number): number {
    const { corpus } = this;
    const word = corpus.words[place];
    const startsAlike = corpus.vocabulary.initials[word] === this.symbols[0];
    if (word === 0 || !(startsAlike || this.maxSlips)) return Infinity;
    let cost = this.keep(this.costOf(word), Infinity, 'word', place + 1);
    const compound = corpus.compounds[place];
    if (compound > 0 && cost > 0) {
      const whole = this.costOf(compound);
      if (whole < cost) cost = this.keep(whole, cost, 'compound', corpus.compoundEnd(place));
    }
    return startsAlike && !this.isSplit && cost > JOINED ? this.costAcross(place, cost) : cost;
  }

  /** The lesser of `bar` and the cost of a match from `place` over several words, which may have no slip. */
  costAcross(place: number, bar: number): number {
    const { symbols, corpus } = this;
    const { length } = symbols;
    const { words, vocabulary } = corpus;
    let cost = bar;
    for (let at = place, done = 0; words[at]; at++) {
      const shared = vocabulary.sharedLength(words[at], symbols, done, length);
      const isWhole = shared === vocabulary.lengthOf(words[at]);
      done += shared;
      if (done === length && at > place) cost = this.keep(isWhole ? JOINED : JOINED_START, cost, 'joined', at + 1);
      if (done === length || !isWhole) break;
    }
    if (length === 1) return cost;
    cost = this.costOfInitials(place, cost, 'initials');
    return corpus.compounds[place] === INSIDE ? cost : this.costOfInitials(place, cost, 'compound initials');
  }

  /** The cost of matching a word or compound of the vocabulary, or its start; or Infinity. */
  costOf(word: number): number {
    const { symbols, maxSlips } = this;
    const { vocabulary } = this.corpus;
    const rows = symbols.length;
    const length = vocabulary.lengthOf(word);
    if (length < rows - maxSlips) return Infinity;
    if (vocabulary.sharedLength(word, symbols, 0, rows) === rows) {
      if (this.isSplit) return length === rows ? JOINED : JOINED_START;
      return length === rows ? 0 : START;
    }
    if (maxSlips === 0 || !this.mayMatch(word)) return Infinity;
    const row = this.rowOf(word);
    let slips = rows;
    for (let column = 0; column < row.length; column++) slips = Math.min(slips, row[column]);
    if (slips > maxSlips) return Infinity;
    return slips * SLIP + (row.length === length && row[length - 1] === slips ? 0 : START);
  }

  /** The slips between this term and each start of `word` that is short enough to match. */
  rowOf(word: number): number[] {
    const { store, entries } = this.corpus.vocabulary;
    const columns = Math.min(store.words[entries[word] + LENGTH], this.symbols.length + this.maxSlips);
    return lastRow(this, { words: store.words, start: entries[word] + SYMBOLS }, columns);
  }

  /** A symbol that is not within `maxSlips` of its own position in `word` costs a slip. */
  private mayMatch(word: number): boolean {
    const { symbols, maxSlips } = this;
    const { store, entries } = this.corpus.vocabulary;
    const { words } = store;
    const first = entries[word] + SYMBOLS;
    const length = words[entries[word] + LENGTH];
    for (let row = 0, lacking = 0; row < symbols.length; row++) {
      const end = Math.min(row + maxSlips + 1, length);
      let column = Math.max(row - maxSlips, 0);
      while (column < end && words[first + column] !== symbols[row]) column++;
      if (column >= end && ++lacking > maxSlips) return false;
    }
    return true;
  }

  private costOfInitials(place: number, bar: number, shape: Shape): number {
    const { symbols, corpus } = this;
    const { initials } = corpus.vocabulary;
    let end = place;
    for (let at = 0; at < symbols.length; at++) {
      if (initials[corpus.words[end]] !== symbols[at]) return bar;
      end = shape === 'initials' ? end + 1 : corpus.compoundEnd(end);
    }
    if (!corpus.startsText(place) || corpus.words[end] !== 0) return this.keep(INITIALS, bar, shape, end);
    return this.keep(symbols.length < ACRONYM_LETTERS ? SHORT_ACRONYM : ACRONYM, bar, shape, end);
  }

  private keep(cost: number, bar: number, shape: Shape, end: number): number {
    if (cost >= bar) return bar;
    this.shape = shape;
    this.end = end;
    return cost;
  }
}

/** The terms of a query, in the order of their first words: each word, each compound, and neighbours that may be one. */
export function termsOf(corpus: Corpus, query: string, maxDistance?: number): Term[] {
  const { reader, vocabulary } = corpus;
  checkAtMost('query', query.length, 'characters', MAX_QUERY_LENGTH);
  const count = reader.read(query, true);
  checkAtMost('query', count, 'words', MAX_QUERY_WORDS);
  const { starts, continues, origins } = reader;
  const terms: Term[] = [];
  for (let from = 0; from < count; from++) {
    const compoundEnd = continues[from] ? 0 : reader.compoundEnd(from);
    const spelt: number[] = [];
    let letters = 0;
    let isKnown = true;
    for (let to = from + 1; to <= count && (isKnown || to <= compoundEnd); to++) {
      for (let at = starts[to - 1]; at < starts[to]; at++) spelt.push(reader.symbols[at]);
      // 2012 is no slip for 2013.
      if (!reader.isDigit(query, origins[starts[to - 1]])) letters += starts[to] - starts[to - 1];
      const isSplit = to > from + 1 && to !== compoundEnd;
      if (isSplit) isKnown &&= vocabulary.startingWith(spelt, 1).length > 0;
      if (isSplit && !isKnown) continue;
      const slips =
        maxDistance === undefined
          ? Math.min(Math.floor(letters / LETTERS_PER_SLIP), 2)
          : Math.min(spelt.length >> 1, maxDistance);
      terms.push(new Term(corpus, spelt.slice(), from, to, isSplit ? 0 : slips, isSplit));
    }
  }
  return terms;
}
