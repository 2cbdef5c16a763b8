// The texts of an index's items as word numbers, with the lists that lead from a word back to them.
//
// An item has a run of texts, and a text a run of places: one for each word, and then one that holds word 0.
// Everything is appended, so adding an item never rebuilds anything.
import { LIGHTER, MAX_LIGHTER, MAX_TEXT_LENGTH } from './cost';
import { Lists, type Sink, Tally, withRoom } from './lists';
import { Reader } from './reader';
import { START_LISTS, Vocabulary } from './vocabulary';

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
  /** For each word or compound, the text of each place where it is. */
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

  /** How many places and words are in the lists. */
  private listedPlaces = 0;
  private listedWords = 0;

  /** Adds a text to the item that `endItem` will end. */
  addText(text: string, lighter: number): void {
    const { reader, vocabulary } = this;
    const count = reader.read(text);
    const first = this.placeCount;
    const number = this.textCount;
    this.reserve(first + count + 1, number + 1);
    this.owners[number] = this.itemCount;
    this.textCosts[number] = Math.min(lighter, MAX_LIGHTER) * LIGHTER + Math.min(text.length, MAX_TEXT_LENGTH);

    const { symbols, starts, continues } = reader;
    const { words, compounds, texts } = this;
    for (let at = 0; at < count; at++) {
      words[first + at] = vocabulary.learn(symbols, starts[at], starts[at + 1]);
      texts[first + at] = number;
      if (continues[at]) compounds[first + at] = INSIDE;
      else if (continues[at + 1]) {
        compounds[first + at] = vocabulary.learn(symbols, starts[at], starts[reader.compoundEnd(at)]);
      }
    }
    this.placeCount += count + 1;
    this.textCount++;
  }

  endItem(): void {
    this.firstPlaces = withRoom(this.firstPlaces, ++this.itemCount + 1);
    this.firstPlaces[this.itemCount] = this.placeCount;
  }

  /** Forgets the texts added since the last item ended. */
  dropItem(): void {
    this.placeCount = this.firstPlaces[this.itemCount];
    this.words.fill(0, this.placeCount);
    this.compounds.fill(0, this.placeCount);
    while (this.owners[this.textCount - 1] === this.itemCount) this.textCount--;
  }

  /** Brings the lists up to date. The first time, their sizes are counted first, which saves moving them. */
  updateLists(): void {
    const { vocabulary, byWord, byInitials } = this;
    if (this.listedPlaces === 0) {
      const [words, pairs, starts] = [vocabulary.store.count + 1, 2 << PAIR_BITS, START_LISTS].map(
        (lists) => new Tally(lists),
      );
      this.list(words, pairs, starts);
      byWord.layOut(words.sizes);
      byInitials.layOut(pairs.sizes);
      vocabulary.byStart.layOut(starts.sizes);
    }
    this.list(byWord, byInitials, vocabulary.byStart);
    this.listedPlaces = this.placeCount;
    this.listedWords = vocabulary.store.count;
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

  private list(byWord: Sink, byInitials: Sink, byStart: Sink): void {
    this.vocabulary.list(this.listedWords + 1, byStart);
    for (let place = this.listedPlaces; place < this.placeCount; place++)
      place = this.listText(place, byWord, byInitials);
  }

  /** Gives the text's last place. */
  private listText(first: number, byWord: Sink, byInitials: Sink): number {
    const { words, compounds } = this;
    const { initials } = this.vocabulary;
    const text = this.texts[first];
    let hasCompound = 0;
    let last = first;
    for (; words[last]; last++) {
      byWord.add(words[last], text);
      if (words[last + 1]) byInitials.add(pairList(initials[words[last]], initials[words[last + 1]]), last);
      hasCompound |= compounds[last];
    }
    for (let place = first, end = 0; hasCompound && place < last; place = end) {
      end = this.compoundEnd(place);
      if (compounds[place]) byWord.add(compounds[place], text);
      if (end < last) byInitials.add(pairList(initials[words[place]], initials[words[end]], true), place);
    }
    return last;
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
