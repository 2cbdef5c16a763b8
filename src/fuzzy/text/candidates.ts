// The items that may match a query, each with a lower bound on its cost.
//
// The query's words are taken in rounds, the rarest first. A round goes through the lists of all that its word can
// match, keeps the items that the round before it kept, and adds to each the least cost that it saw there. Once few
// items are left, a round looks into them instead. A term's slips are paid in the round of its first word. The sum
// leaves out only what words cost for being apart, so it is a bound.
import { eachWithin } from '../nearest';
import { type Corpus, pairList } from './corpus';
import { JOINED, SLIP, START, withoutSlips } from './cost';
import type { Term } from './term';

/** In the time of looking into one item, a round takes this many entries of lists, or the kernel this many words. */
const ENTRIES_PER_ITEM = 30;
const WORDS_PER_ITEM = 300;
/** About how much rarer a start becomes with each letter, in English titles. */
const RARER_PER_LETTER = 6;

/** A guess at how many entries the lists of a term's matches have. It decides the time alone. */
function commonness({ vocabulary, byWord, placeCount }: Corpus, { symbols, maxSlips }: Term): number {
  const whole = byWord.count(vocabulary.find(symbols, 0, symbols.length));
  return whole + placeCount / RARER_PER_LETTER ** (symbols.length - maxSlips);
}

export class Candidates {
  count = 0;
  readonly items: Int32Array;
  /** By item. */
  readonly bounds: Float64Array;
  /** By item: the last round that kept it, and the least cost there. */
  private readonly rounds: Uint8Array;
  private readonly least: Float64Array;
  private round = 0;

  constructor(
    private readonly corpus: Corpus,
    readonly capacity: number,
  ) {
    this.items = new Int32Array(capacity);
    this.bounds = new Float64Array(capacity);
    this.rounds = new Uint8Array(capacity);
    this.least = new Float64Array(capacity);
  }

  /** Finds every item in which each word has a match that costs less than `ceiling`, and perhaps others. */
  gather(terms: readonly Term[], words: number, ceiling: number): void {
    const { corpus, items, bounds, least } = this;
    this.rounds.fill(0, 0, corpus.itemCount);
    this.round = 0;
    const own = terms.filter(({ from, to }) => to - from === 1);
    const order = own.map((term) => ({ term, entries: words > 1 ? commonness(corpus, term) : 0 }));
    for (const { term, entries } of order.sort((a, b) => a.entries - b.entries)) {
      const scanned = term.maxSlips > 0 && ceiling > SLIP ? corpus.vocabulary.store.count : 0;
      const covering = terms.filter(({ from, to }) => from <= term.from && term.from < to);
      const isFew = this.round > 0 && this.count <= entries / ENTRIES_PER_ITEM + scanned / WORDS_PER_ITEM;
      const left = this.count;
      this.round++;
      this.count = 0;
      if (isFew) for (let at = 0; at < left; at++) this.lookInto(items[at], covering, term.from);
      else for (const other of covering) this.take(other, other.from === term.from, ceiling);
      for (let at = 0; at < this.count; at++) {
        bounds[items[at]] = least[items[at]] + (this.round > 1 ? bounds[items[at]] : 0);
      }
    }
  }

  private lookInto(item: number, terms: readonly Term[], word: number): void {
    const { firstPlaces, texts } = this.corpus;
    for (const term of terms) {
      for (let place = firstPlaces[item]; place < firstPlaces[item + 1]; place++) {
        const cost = term.costAt(place);
        if (cost !== Infinity) this.takeText(texts[place], term.from === word ? cost : withoutSlips(cost));
      }
    }
  }

  private take(term: Term, paysSlips: boolean, ceiling: number): void {
    const { vocabulary } = this.corpus;
    const { symbols, maxSlips } = term;
    if (ceiling <= JOINED) {
      this.takeWord(vocabulary.find(symbols, 0, symbols.length), 0);
      return;
    }
    if (maxSlips > 0 && ceiling > SLIP) {
      eachWithin(vocabulary.store, term, maxSlips, (entry, slips) => {
        const word = vocabulary.wordAt(entry);
        const cost = vocabulary.lengthOf(word) > symbols.length + slips ? slips * SLIP + START : term.costOf(word);
        this.takeWord(word, paysSlips ? cost : withoutSlips(cost));
      });
    } else for (const word of vocabulary.startingWith(symbols)) this.takeWord(word, term.costOf(word));
    if (term.isSplit || symbols.length === 1) return;
    for (let cut = 1; cut < symbols.length; cut++) {
      const first = vocabulary.find(symbols, 0, cut);
      if (first) this.takeJoined(term, first, pairList(symbols[0], symbols[cut]));
    }
    this.takeInitials(term, false);
    this.takeInitials(term, true);
  }

  private takeWord(word: number, cost: number): void {
    const { byWord } = this.corpus;
    const { values } = byWord;
    for (let at = byWord.start(word), end = byWord.end(word); at < end; at++) this.takeText(values[at], cost);
  }

  private takeJoined(term: Term, first: number, list: number): void {
    const { byInitials, words } = this.corpus;
    const { values } = byInitials;
    for (let at = byInitials.start(list), end = byInitials.end(list); at < end; at++) {
      if (words[values[at]] === first) this.takeAcross(term, values[at]);
    }
  }

  private takeInitials(term: Term, ofCompounds: boolean): void {
    const { corpus } = this;
    const { byInitials, words } = corpus;
    const { values } = byInitials;
    const { initials } = corpus.vocabulary;
    const [first, second, third = 0] = term.symbols;
    const list = pairList(first, second, ofCompounds);
    for (let at = byInitials.start(list), end = byInitials.end(list); at < end; at++) {
      const place = values[at];
      const thirdPlace = ofCompounds ? corpus.compoundEnd(corpus.compoundEnd(place)) : place + 2;
      if (third === 0 || initials[words[thirdPlace]] === third) this.takeAcross(term, place);
    }
  }

  private takeAcross(term: Term, place: number): void {
    const { owners, texts } = this.corpus;
    if (this.rounds[owners[texts[place]]] < this.round - 1) return;
    const cost = term.costAcross(place, Infinity);
    if (cost !== Infinity) this.takeText(texts[place], cost);
  }

  private takeText(text: number, matchCost: number): void {
    const { corpus, rounds, round, least } = this;
    const item = corpus.owners[text];
    if (rounds[item] < round - 1) return;
    const cost = matchCost + corpus.textCosts[text];
    if (rounds[item] < round) {
      rounds[item] = round;
      this.items[this.count++] = item;
      least[item] = cost;
    } else if (cost < least[item]) least[item] = cost;
  }
}
