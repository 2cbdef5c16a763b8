// Text to words of folded symbols.
//
// Words part at spaces and punctuation. They also part at an apostrophe, a change of case or between letters and
// digits, and then make up a compound: `getUser2` is a compound of three words. In a script without spaces each
// character is a word, so that a match may start at any of them.
import { foldString, joinsPrevious } from '../../sequence/fold';
import { withRoom } from './lists';

const BREAK = 0;
const APOSTROPHE = 1;
/** Belongs to the character before it. */
const MARK = 2;
const LOWER = 3;
const UPPER = 4;
const DIGIT = 5;
const UNSPACED = 6;

const FOLDING = { ignoreCase: true, ignoreAccents: true, ignoreForms: true };
/** Hangul has spaces, but not between the nouns of a name. */
const UNSPACED_SCRIPT = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
/** Soft hyphens, joiners and variation selectors, but not the space of no width. */
const INVISIBLE = /(?!\u200b)\p{DI}/u;

interface Character {
  readonly kind: number;
  /** Its length in a string. */
  readonly units: number;
  readonly symbols: readonly number[];
}

function kindOf(character: string, point: number): number {
  if (/['\u2019\u02bc\uff07]/.test(character)) return APOSTROPHE;
  if (joinsPrevious(point) || INVISIBLE.test(character)) return MARK;
  if (/\p{N}/u.test(character)) return DIGIT;
  if (!/\p{L}/u.test(character)) return /\p{EPres}/u.test(character) ? UNSPACED : BREAK;
  if (UNSPACED_SCRIPT.test(character)) return UNSPACED;
  return /[\p{Lu}\p{Lt}]/u.test(character) ? UPPER : LOWER;
}

/** Holds the words of the text that it read last. */
export class Reader {
  /** The words' symbols, with nothing between them. They are numbered from 1 as they are met. */
  symbols: Int32Array = new Int32Array(64);
  /** Where each symbol's character starts in the text. */
  origins: Int32Array = new Int32Array(64);
  /** Each word's first symbol, and then the number of symbols. */
  starts: Int32Array = new Int32Array(64);
  /** 1 for a word that goes on with a compound. */
  continues: Int32Array = new Int32Array(64);
  private readonly symbolByLetter = new Map<string, number>();
  private readonly characters = new Map<number, Character>();
  /** For ASCII, the symbol times 8 plus the kind. */
  private readonly ascii = Int32Array.from({ length: 128 }, (_, point) => {
    const { kind, symbols } = this.meet(point);
    return 8 * (symbols[0] ?? 0) + kind;
  });

  get alphabetSize(): number {
    return this.symbolByLetter.size + 1;
  }

  /** Gives the number of words. In a query, a run of a script without spaces is one word. */
  read(text: string, isQuery = false): number {
    this.reserve(text.length + 1);
    const { ascii } = this;
    let { symbols, origins, starts, continues } = this;
    let count = 0;
    let length = 0;
    let before = BREAK;
    /** The first symbol of the last character. */
    let last = 0;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      let kind: number;
      let end = length + 1;
      if (unit < 128) {
        kind = ascii[unit] & 7;
        symbols[length] = ascii[unit] >> 3;
        origins[length] = at;
      } else {
        const character = this.spell(text, at, length);
        ({ symbols, origins, starts, continues } = this);
        kind = character.kind;
        end = length + character.symbols.length;
        at += character.units - 1;
      }
      if (kind < MARK || (before < MARK && kind === MARK)) {
        before = before > MARK && kind === APOSTROPHE ? APOSTROPHE : BREAK;
        continue;
      }
      if (kind !== MARK) {
        // The last capital of `XMLHttp` starts a word.
        const followsCapital = kind === LOWER && before === UPPER;
        if (followsCapital ? last > starts[count - 1] : kind !== before || (kind === UNSPACED && !isQuery)) {
          continues[count] = before === BREAK ? 0 : 1;
          starts[count++] = followsCapital ? last : length;
        }
        before = kind;
        last = length;
      }
      length = end;
    }
    starts[count] = length;
    continues[count] = 0;
    return count;
  }

  /** The word after the compound that `word` is in. */
  compoundEnd(word: number): number {
    let end = word + 1;
    while (this.continues[end]) end++;
    return end;
  }

  isDigit(text: string, at: number): boolean {
    return this.characterAt(text, at).kind === DIGIT;
  }

  /** The part of `text`, which was read last, that gave the symbols from `start` to `end`. */
  rangeOf(text: string, start: number, end: number): [number, number] {
    let to = this.origins[end - 1];
    do to += this.characterAt(text, to).units;
    while (to < text.length && this.characterAt(text, to).kind === MARK);
    return [this.origins[start], to];
  }

  /** Writes the symbols of the character at `at` from `length` on. */
  private spell(text: string, at: number, length: number): Character {
    const character = this.characterAt(text, at);
    const { symbols } = character;
    this.reserve(length + symbols.length + text.length - at);
    for (let k = 0; k < symbols.length; k++) {
      this.symbols[length + k] = symbols[k];
      this.origins[length + k] = at;
    }
    return character;
  }

  private reserve(length: number): void {
    if (length <= this.symbols.length) return;
    this.symbols = withRoom(this.symbols, length);
    this.origins = withRoom(this.origins, length);
    this.starts = withRoom(this.starts, length);
    this.continues = withRoom(this.continues, length);
  }

  private characterAt(text: string, at: number): Character {
    const point = text.codePointAt(at) as number;
    return this.characters.get(point) ?? this.meet(point);
  }

  /** Left decomposed, a character folds to the same symbols whether its marks come with it or after it. */
  private meet(point: number): Character {
    const text = String.fromCodePoint(point);
    const kind = kindOf(text, point);
    const letters = kind < MARK || INVISIBLE.test(text) ? '' : foldString(text, FOLDING).normalize('NFD');
    const symbols = Array.from(letters, (letter) => {
      if (!this.symbolByLetter.has(letter)) this.symbolByLetter.set(letter, this.alphabetSize);
      return this.symbolByLetter.get(letter) as number;
    });
    const character = { kind: kind > MARK && !letters ? MARK : kind, units: text.length, symbols };
    this.characters.set(point, character);
    return character;
  }
}
