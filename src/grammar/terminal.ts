// Quoted terminals and character classes: reading, matching and writing them.

export interface CharacterClass {
  /** As written, with its brackets. */
  readonly source: string;
  readonly negated: boolean;
  /** First and last code points. */
  readonly ranges: readonly (readonly [number, number])[];
  /** The member that a repair inserts. */
  readonly example: string;
}

export type Terminal = string | CharacterClass;

type Fail = (reason: string) => never;

const LAST_CODE_POINT = 0x10ffff;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', 0: '\0' };
const SHORTHANDS: Record<string, string> = { '\\d': '0-9', '\\w': 'a-zA-Z0-9_', '\\s': ' \t-\r' };
const CHARACTER = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gsu;

/** The character that a match of `CHARACTER` stands for. An unknown escape is kept as it is written. */
function decode(written: string, fail: Fail): string {
  if (written[0] !== '\\' || written.length === 1) return written;
  if (/^\\[ux]./.test(written)) {
    const point = Number.parseInt(written.replace(/[\\ux{}]/g, ''), 16);
    return point > LAST_CODE_POINT ? fail(`${written} is past the last code point`) : String.fromCodePoint(point);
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

/** The first code point from `from` that none of `ranges` holds. */
function firstOutside(ranges: CharacterClass['ranges'], from: number): number {
  let point = from;
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    if (first <= point && point <= last) point = last + 1;
  }
  return point;
}

/** A character class, given with its brackets. */
export function readClass(source: string, fail: Fail): CharacterClass {
  const negated = source[1] === '^';
  const ranges = readRanges(source.slice(negated ? 2 : 1, -1), fail);
  // A search from "a" first, so that repairs insert something that can be read.
  const members = negated ? [0x61, 0].map((from) => firstOutside(ranges, from)) : ranges.map(([first]) => first);
  const member = members.find((point) => point <= LAST_CODE_POINT) ?? fail('this character class matches nothing');
  return { source, negated, ranges, example: String.fromCodePoint(member) };
}

/** Whether `symbol` is a single character of the class. */
export function classHas({ negated, ranges }: CharacterClass, symbol: string): boolean {
  const point = symbol.codePointAt(0);
  if (point === undefined || symbol.length > (point > 0xffff ? 2 : 1)) return false;
  return negated !== ranges.some(([first, last]) => first <= point && point <= last);
}

export function exampleOf(terminal: Terminal): string {
  return typeof terminal === 'string' ? terminal : terminal.example;
}

/** Grammar text that reads back as `terminal`, wherever it stands. */
export function writeTerminal(terminal: Terminal): string {
  const hexadecimal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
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
