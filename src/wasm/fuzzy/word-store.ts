// A store for words whose starts are searched. What a long word has anywhere says little about its start, so half
// of the planes are for features of another kind: "has a symbol of class c within one place of position p".
import { FuzzyStore, PLANES } from './store';

const CLASSES = 32;
const POSITIONS = 4;
const OCCURRENCES = 4;

const placed = (symbol: number, position: number): number => PLANES + 4 * (position * CLASSES + (symbol % CLASSES));

/** `seen` is all zeros between calls, and is cleared symbol by symbol, which costs a short word least. */
export class WordStore extends FuzzyStore {
  /** With one edit, a symbol that is matched moves by one place at most. Each row still names one feature. */
  override featuresOf(symbols: readonly number[], worst: number): number[] {
    const features = symbols.map((symbol, row) =>
      worst <= 1 && row < POSITIONS ? placed(symbol, row) : this.counted(symbol),
    );
    this.seen.fill(0);
    return features;
  }

  protected override mark(column: number, bit: number, first: number, length: number): void {
    const { words, seen } = this;
    for (let at = 0; at < length; at++) words[column + this.counted(words[first + at])] |= bit;
    for (let at = 0; at < length; at++) seen[words[first + at] % CLASSES] = 0;
    for (let position = 0; position < POSITIONS; position++) {
      for (let at = Math.max(position - 1, 0); at < Math.min(position + 2, length); at++) {
        words[column + placed(words[first + at], position)] |= bit;
      }
    }
  }

  private counted(symbol: number): number {
    const occurrence = this.seen[symbol % CLASSES];
    if (occurrence < OCCURRENCES - 1) this.seen[symbol % CLASSES]++;
    return placed(symbol, POSITIONS + occurrence);
  }
}
