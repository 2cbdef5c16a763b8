// The texts of an index's items as word numbers, with the lists that lead from a word back to them.
//
// An item has a run of texts, and a text a run of places: one for each word, and then one that holds word 0.
// Everything is appended, so adding an item never rebuilds anything.
import { LIGHTER, MAX_LIGHTER, MAX_TEXT_LENGTH } from './cost';
import { Lists, withRoom } from './lists';
import { Reader } from './reader';
import { Vocabulary } from './vocabulary';

/** In `compounds`, a place after the first of a compound. */
export const INSIDE = -1;

const PAIR_BITS = 12;

/** The list in `byInitials` for two symbols that start neighbouring words, or compounds. Other pairs may share it. */
export function pairList(first: number, second: number, ofCompounds = false): number {
  return 2 * (Math.imul(4099 * first + second, 0x9e3779b1) >>> (32 - PAIR_BITS)) + (ofCompounds ? 1 : 0);
}

export class Corpus {
  readonly reader = new Reader();
  readonly vocabulary = new Vocabulary();
  /** For each word or compound, the texts that have it. */
  readonly byWord = new Lists();
  /** For two symbols, the places where they start a word and the next; in a text with compounds, likewise for those. */
  readonly byInitials = new Lists();

  placeCount = 0;
  /** By place: its word; the compound that starts there, or INSIDE, or 0; and its text. */
  words: Int32Array = new Int32Array(16);
  compounds: Int32Array = new Int32Array(16);
  texts: Int32Array = new Int32Array(16);

  textCount = 0;
  /** By text: its item, and what its key and its length add to the cost of a match. */
  owners: Int32Array = new Int32Array(16);
  textCosts: Int32Array = new Int32Array(16);

  itemCount = 0;
  /** By item, its first place; and then the number of places. */
  firstPlaces: Int32Array = new Int32Array(16);

  /** Adds a text to the item that `endItem` will end. */
  addText(text: string, lighter: number): void {
    const { reader, vocabulary, byWord, byInitials } = this;
    const count = reader.read(text);
    const first = this.placeCount;
    const number = this.textCount;
    this.reserve(first + count + 1, number + 1);
    this.placeCount += count + 1;
    this.textCount++;
    this.owners[number] = this.itemCount;
    this.textCosts[number] = Math.min(lighter, MAX_LIGHTER) * LIGHTER + Math.min(text.length, MAX_TEXT_LENGTH);

    const { symbols, starts, continues } = reader;
    const { words, texts } = this;
    let hasCompound = 0;
    for (let at = 0; at < count; at++) {
      const word = vocabulary.learn(symbols, starts[at], starts[at + 1]);
      words[first + at] = word;
      texts[first + at] = number;
      byWord.add(word, number);
      if (at > 0) byInitials.add(pairList(symbols[starts[at - 1]], symbols[starts[at]]), first + at - 1);
      hasCompound |= continues[at];
    }
    if (hasCompound) this.addCompounds(first, count, number);
  }

  endItem(): void {
    this.firstPlaces = withRoom(this.firstPlaces, ++this.itemCount + 1);
    this.firstPlaces[this.itemCount] = this.placeCount;
  }

  /** The place after the compound, or else the word, at `place`. */
  compoundEnd(place: number): number {
    let end = place + 1;
    while (this.compounds[end] === INSIDE) end++;
    return end;
  }

  startsText(place: number): boolean {
    return place === 0 || this.words[place - 1] === 0;
  }

  private addCompounds(first: number, count: number, text: number): void {
    const { reader, compounds } = this;
    const { symbols, starts } = reader;
    for (let at = 0, end = 0; at < count; at = end) {
      end = reader.compoundEnd(at);
      if (end < count) this.byInitials.add(pairList(symbols[starts[at]], symbols[starts[end]], true), first + at);
      if (end === at + 1) continue;
      compounds[first + at] = this.vocabulary.learn(symbols, starts[at], starts[end]);
      for (let inside = at + 1; inside < end; inside++) compounds[first + inside] = INSIDE;
      this.byWord.add(compounds[first + at], text);
    }
  }

  private reserve(places: number, texts: number): void {
    if (places > this.words.length) {
      this.words = withRoom(this.words, places);
      this.compounds = withRoom(this.compounds, places);
      this.texts = withRoom(this.texts, places);
    }
    if (texts > this.owners.length) {
      this.owners = withRoom(this.owners, texts);
      this.textCosts = withRoom(this.textCosts, texts);
    }
  }
}
