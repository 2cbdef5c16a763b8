// Grammar text to tokens, in either notation: the full one, or the textbook's one character a symbol.

export type TokenKind =
  | 'space'
  | 'arrow'
  | 'start'
  | 'empty'
  | 'name'
  | 'quoted'
  | 'character'
  | 'weight'
  | 'class'
  | 'mark'
  | 'stray'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly at: number;
  /** How far the token is indented, if it is the first of its line. */
  readonly indent?: number;
}

/** Tried in order; the last matches anything. */
type Notation = readonly (readonly [TokenKind, RegExp])[];

const ARROW = /--?>|→|::=/y;
const START = /%start\b/y;
/** Brackets that open with a fraction or hold an exponent, well formed or not. A range, as in [.0-9], makes a class. */
const WEIGHT = /\[(?![^\]\r\n]{0,20}\d-\d) *[+-]?(?:\d*\.\d[^\]\r\n]{0,400}|\d\.|\d+[eE]-\d+) *\]/y;
const BARE_NAME = /[\p{L}\p{N}_/](?:[\p{L}\p{N}\p{M}_/^<>$]|-(?!-?>)){0,999}/uy;
/** A name such as E' where it is defined. Only then is a quote after a name part of the name. */
const PRIMED_HEAD = /^[ \t]*([\p{L}\p{N}_]+['′]+)[ \t]*(?:--?>|→|::=)/gmu;

const FULL: Notation = [
  ['space', /\s+|\\[ \t]*(?:\r\n?|\n|$)[ \t]*|(?:#|\/\/)[^\r\n]*|\/\*.*?\*\//sy],
  ['arrow', ARROW],
  ['start', START],
  ['stray', /\/\*/y],
  ['empty', /[εϵ](?![\p{L}\p{N}_])/uy],
  ['name', BARE_NAME],
  ['name', /<[^<>\s][^<>\r\n]*>/y],
  // NLTK has no escapes, and writes a backslash as '\'.
  ['quoted', /(['"])\\\1(?=\s|$)/y],
  ['quoted', /'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/y],
  ['weight', WEIGHT],
  ['class', /\[[^\]\\\r\n]*(?:\\.[^\]\\\r\n]*)*\]/y],
  ['mark', /[|()?*+;]/y],
  ['stray', /./suy],
];

const TEXTBOOK: Notation = [
  // A # or // that touches other symbols is a symbol, as in S -> a#b.
  ['space', /\s+|\\[ \t]*(?:\r\n?|\n)[ \t]*|[,;](?=[ \t]*[A-Z][ \t]*(?:--?>|→|::=))/y],
  ['space', /(?=[#/])(?:(?<=^[ \t]*)(?:#|\/\/)|(?<=\s)(?:#|\/\/)(?=[ \t]+[^\s|]|\p{Ll}{3})).*/muy],
  ['space', /(?<!\S)\/\*\s.*?\*\//sy],
  ['stray', /(?<!\S)\/\*(?=\s)/y],
  ['arrow', ARROW],
  ['start', START],
  ['empty', /[εϵ]/y],
  ['name', /[A-Z]/y],
  ['weight', WEIGHT],
  ['weight', /(?<=\s)\[[01]\](?=[ \t]*(?:[|#]|$))/my],
  // Nobody means the five symbols of [a-z], so a range counts as quoting.
  ['class', /\[\^?(?:[a-z]-[a-z]|\d-\d|A-Z)/y],
  ['quoted', /['"‘“]/y],
  ['mark', /\|/y],
  ['character', /./suy],
];

function matchAt(text: string, at: number, notation: Notation): [TokenKind, string] {
  for (const [kind, pattern] of notation) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return [kind, text.slice(at, pattern.lastIndex)];
  }
  return ['end', ''];
}

function* scan(text: string, notation: Notation): Generator<Token> {
  const primed = new Set(Array.from(text.matchAll(PRIMED_HEAD), (match) => match[1]));
  let lineStart: number | undefined = 0;
  for (let at = 0; at < text.length; ) {
    let [kind, found] = matchAt(text, at, notation);
    if (kind === 'space') {
      const lastBreak = Math.max(found.lastIndexOf('\n'), found.lastIndexOf('\r'));
      if (lastBreak >= 0 && found[0] !== '\\') lineStart = at + lastBreak + 1;
    } else {
      while (kind === 'name' && primed.has(found + text[at + found.length])) found += text[at + found.length];
      yield { kind, text: found, at, indent: lineStart === undefined ? undefined : at - lineStart };
      if (kind === 'stray') break;
      lineStart = undefined;
    }
    at += found.length;
  }
  yield { kind: 'end', text: '', at: text.length };
}

/** The tokens in the textbook's notation, if every left side is one capital letter and nothing is quoted. */
function textbookTokens(text: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (const token of scan(text, TEXTBOOK)) {
    if (token.kind === 'quoted' || token.kind === 'class') return undefined;
    if (token.kind === 'arrow') {
      const head = tokens.at(-1);
      if (head?.kind !== 'name' || /[^\s,;]/.test(text[head.at - 1] ?? '')) return undefined;
    }
    tokens.push(token);
  }
  return tokens;
}

/** The tokens of `text`, without spaces and comments. They stop at the first stray character, and close with `end`. */
export function tokenize(text: string): Token[] {
  return textbookTokens(text) ?? [...scan(text, FULL)];
}
