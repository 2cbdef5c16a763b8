// A store for words whose starts are searched. What a long word has anywhere says little about its start, so half
// of the planes are for features of another kind: "has a symbol of class c within one place of position p".
import { FILLED, FuzzyStore, PLANES } from './store';

const CLASSES = 32;
const POSITIONS = 4;
const OCCURRENCES = 4;
/** Only this many of a word's first symbols are counted. */
const MARKED = 12;

const placed = (symbol: number, position: number): number =>
  PLANES + 4 * (position * CLASSES + (symbol & (CLASSES - 1)));

export class WordStore extends FuzzyStore {
  /** A symbol that is matched moves by `worst` places at most. A row that could leave the marked part names no feature. */
  override featuresOf(symbols: readonly number[], worst: number): number[] {
    this.seen.fill(0);
    return symbols.map((symbol, row) => {
      if (worst <= 1 && row < POSITIONS) return placed(symbol, row);
      return row + worst < MARKED ? this.counted(symbol) : FILLED;
    });
  }

  protected override mark(column: number, bit: number, first: number, length: number): void {
    const { words, seen } = this;
    const marked = Math.min(length, MARKED);
    for (let at = 0; at < marked; at++) seen[words[first + at] & (CLASSES - 1)] = 0;
    for (let at = 0; at < marked; at++) {
      const symbol = words[first + at];
      words[column + this.counted(symbol)] |= bit;
      for (let near = Math.max(at - 1, 0); near <= at + 1 && near < POSITIONS; near++) {
        words[column + placed(symbol, near)] |= bit;
      }
    }
  }

  private counted(symbol: number): number {
    const occurrence = this.seen[symbol & (CLASSES - 1)];
    if (occurrence < OCCURRENCES - 1) this.seen[symbol & (CLASSES - 1)]++;
    return placed(symbol, POSITIONS + occurrence);
  }
}
