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
    const { kind, symbols } = this.characterOf(point);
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
      const character = unit < 128 ? undefined : this.characterOf(text.codePointAt(at) as number);
      const kind = character ? character.kind : ascii[unit] & 7;
      if (kind < MARK || (kind === MARK && before < MARK)) {
        before = kind === APOSTROPHE && before > MARK ? APOSTROPHE : BREAK;
        continue;
      }
      if (kind !== MARK) {
        if (kind === LOWER && before === UPPER) {
          // The last capital of `XMLHttp` starts a word.
          if (last > starts[count - 1]) {
            continues[count] = 1;
            starts[count++] = last;
          }
        } else if (kind !== before || (kind === UNSPACED && !isQuery)) {
          continues[count] = before === BREAK ? 0 : 1;
          starts[count++] = length;
        }
        before = kind;
        last = length;
      }
      if (!character) {
        origins[length] = at;
        symbols[length++] = ascii[unit] >> 3;
        continue;
      }
      this.reserve(length + character.symbols.length + text.length - at);
      ({ symbols, origins, starts, continues } = this);
      for (const symbol of character.symbols) {
        origins[length] = at;
        symbols[length++] = symbol;
      }
      if (unit >> 10 === 0x36) at++;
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
    return this.characterOf(text.codePointAt(at) as number).kind === DIGIT;
  }

  /** The part of `text`, which was read last, that gave the symbols from `start` to `end`. */
  rangeOf(text: string, start: number, end: number): [number, number] {
    let to = this.origins[end - 1];
    do to += (text.codePointAt(to) as number) > 0xffff ? 2 : 1;
    while (to < text.length && this.characterOf(text.codePointAt(to) as number).kind === MARK);
    return [this.origins[start], to];
  }

  private reserve(length: number): void {
    if (length <= this.symbols.length) return;
    this.symbols = withRoom(this.symbols, length);
    this.origins = withRoom(this.origins, length);
    this.starts = withRoom(this.starts, length);
    this.continues = withRoom(this.continues, length);
  }

  private characterOf(point: number): Character {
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
    const character = { kind: kind > MARK && !letters ? MARK : kind, symbols };
    this.characters.set(point, character);
    return character;
  }
}
