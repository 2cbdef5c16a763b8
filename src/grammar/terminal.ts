// Quoted terminals and character classes: reading, matching and writing them.

/** First and last code points. */
export type Range = readonly [number, number];

export interface CharacterClass {
  /** As written, with its brackets. */
  readonly source: string;
  readonly negated: boolean;
  readonly ranges: readonly Range[];
  /** The member that a repair inserts. */
  readonly example: string;
}

/** Several characters, whose ASCII letters match in either case. */
export interface Caseless {
  readonly source: string;
  readonly lowerCase: string;
  /** As written. */
  readonly example: string;
}

export type Terminal = string | CharacterClass | Caseless;

type Fail = (reason: string) => never;

const LAST_CODE_POINT = 0x10ffff;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', 0: '\0' };
const SHORTHANDS: Record<string, string> = { '\\d': '0-9', '\\w': 'a-zA-Z0-9_', '\\s': ' \t-\r' };
const CHARACTER = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gsu;

export function characterAt(point: number, written: string, fail: Fail): string {
  return point > LAST_CODE_POINT ? fail(`${written} is past the last code point`) : String.fromCodePoint(point);
}

const hexadecimal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

const lowerAscii = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** The character that a match of `CHARACTER` stands for. An unknown escape is kept as it is written. */
function decode(written: string, fail: Fail): string {
  if (written[0] !== '\\' || written.length === 1) return written;
  if (/^\\[ux]./.test(written)) {
    return characterAt(Number.parseInt(written.replace(/[\\ux{}]/g, ''), 16), written, fail);
  }
  return CONTROLS[written[1]] ?? (`\\'"`.includes(written[1]) ? written[1] : written);
}

/** The text of a terminal, given with its quotes. */
export function readQuoted(source: string, fail: Fail): string {
  return source.slice(1, -1).replace(CHARACTER, (written) => decode(written, fail));
}

function readRanges(body: string, fail: Fail): [number, number][] {
  const pointOf = (written: string): number => {
    const character = decode(written, fail);
    if (/^\\[a-z]/i.test(character)) fail(`a character class cannot hold ${character}`);
    return [...character].at(-1)?.codePointAt(0) as number;
  };
  const parts = body.match(CHARACTER) ?? [];
  const ranges: [number, number][] = [];
  for (let at = 0; at < parts.length; at++) {
    if (parts[at] in SHORTHANDS) {
      ranges.push(...readRanges(SHORTHANDS[parts[at]], fail));
      continue;
    }
    const first = parts[at];
    if (parts[at + 1] === '-' && at + 2 < parts.length) at += 2;
    if (pointOf(first) > pointOf(parts[at])) fail(`the range ${first}-${parts[at]} runs backwards`);
    ranges.push([pointOf(first), pointOf(parts[at])]);
  }
  return ranges;
}

/** The code points that none of `ranges` holds, in order. */
export function complement(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let point = 0;
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    if (first > point) gaps.push([point, first - 1]);
    point = Math.max(point, last + 1);
  }
  return point > LAST_CODE_POINT ? gaps : [...gaps, [point, LAST_CODE_POINT]];
}

/** The first member from the first of `starts` that has one, so that repairs insert something that can be read. */
function readableMember(ranges: readonly Range[], starts: number[]): number | undefined {
  for (const start of starts) {
    const range = ranges.find(([, last]) => last >= start);
    if (range) return Math.max(range[0], start);
  }
  return undefined;
}

const NO_MEMBER = 'this character class matches nothing';

/** The class of the code points in `ranges`, written in the library's own notation. */
export function classOf(ranges: readonly Range[], fail: Fail): CharacterClass {
  const write = (point: number): string => String.fromCodePoint(point).replace(/[^\da-z]/iu, hexadecimal);
  const source = `[${ranges.map(([first, last]) => write(first) + (last > first ? `-${write(last)}` : '')).join('')}]`;
  const visible = ranges.filter(([first]) => first < 0x7f);
  const member = readableMember(visible, [0x61, 0x20]) ?? ranges[0]?.[0] ?? fail(NO_MEMBER);
  return { source, negated: false, ranges, example: String.fromCodePoint(member) };
}

/** A terminal for `text` with its ASCII letters in either case. */
export function caseless(text: string): Terminal {
  if (!/[A-Za-z]/.test(text)) return text;
  if (text.length > 1) return { source: `%i${writeTerminal(text)}`, lowerCase: lowerAscii(text), example: text };
  const ranges = [0, 0x20].map((flip): Range => [text.charCodeAt(0) ^ flip, text.charCodeAt(0) ^ flip]);
  return { source: `[${String.fromCharCode(ranges[0][0], ranges[1][0])}]`, negated: false, ranges, example: text };
}

/** A terminal for each character of `terminal`. */
export function spell(terminal: Terminal): Terminal[] {
  if (typeof terminal === 'string') return [...terminal];
  return 'ranges' in terminal ? [terminal] : Array.from(terminal.example, caseless);
}

/** The code points that `terminal` matches, if it is one character long. */
export function rangesOf(terminal: Terminal): readonly Range[] | undefined {
  if (typeof terminal !== 'string') {
    if (!('ranges' in terminal)) return undefined;
    return terminal.negated ? complement(terminal.ranges) : terminal.ranges;
  }
  const point = pointOfCharacter(terminal);
  return point === undefined ? undefined : [[point, point]];
}

/** A character class, given with its brackets. */
export function readClass(source: string, fail: Fail): CharacterClass {
  const negated = source[1] === '^';
  const ranges = readRanges(source.slice(negated ? 2 : 1, -1), fail);
  const member = (negated ? readableMember(complement(ranges), [0x61, 0]) : ranges[0]?.[0]) ?? fail(NO_MEMBER);
  return { source, negated, ranges, example: String.fromCodePoint(member) };
}

function pointOfCharacter(symbol: string): number | undefined {
  const point = symbol.codePointAt(0);
  return point === undefined || symbol.length > (point > 0xffff ? 2 : 1) ? undefined : point;
}

/** Whether one symbol of the input is a character of a class, or a whole caseless text. */
export function matches(terminal: CharacterClass | Caseless, symbol: string): boolean {
  if ('lowerCase' in terminal)
    return symbol.length === terminal.lowerCase.length && lowerAscii(symbol) === terminal.lowerCase;
  const point = pointOfCharacter(symbol);
  return (
    point !== undefined && terminal.negated !== terminal.ranges.some(([first, last]) => first <= point && point <= last)
  );
}

export function exampleOf(terminal: Terminal): string {
  return typeof terminal === 'string' ? terminal : terminal.example;
}

/** Grammar text that reads back as `terminal`, wherever it stands. */
export function writeTerminal(terminal: Terminal): string {
  if (typeof terminal !== 'string') {
    // Bare digits could be taken for a weight.
    return /^\[[\d.,+-]+\]$/.test(terminal.source) && !/\d-\d/.test(terminal.source)
      ? terminal.source.replace(/\d/, hexadecimal)
      : terminal.source;
  }
  const quote = terminal.includes("'") ? '"' : "'";
  const escaped = terminal.replaceAll('\\', '\\\\').replaceAll(quote, hexadecimal);
  return quote + escaped.replace(/[\p{Cc}\p{Cs}\ufffd]/gu, hexadecimal) + quote;
}
