// The tokens of the library's own notation, in either form: the full one, or the textbook's one character a symbol.
import { type Patterns, Scanner, type Token, type Tokens } from './scanner';

/** The W3C's `#x20`, where it is unlikely to be a word or a class's own letters. */
export const CODE_POINT = '#x(?![a-f]+\\b)(?:[\\da-fA-F]{2,6}|[9AD])(?![\\da-fA-F])';

const ARROW = /--?>|\u2192|::=/y;
const START = /%start\b/y;
/** Brackets that open with a fraction or hold an exponent, well formed or not. A range, as in [.0-9], makes a class. */
export const WEIGHT = /\[(?![^\]\r\n]{0,20}\d-\d) *[+-]?(?:\d*\.\d[^\]\r\n]{0,400}|\d\.|\d+[eE]-\d+) *\]/y;
const BARE_NAME = /[\p{L}\p{N}_/](?:[\p{L}\p{N}\p{M}_/^<>$]|-(?!-?>)){0,999}/uy;
/** A name such as E' where it is defined. Only then is a quote after a name part of the name. */
const PRIMED_HEAD = /^[ \t]*([\p{L}\p{N}_]+['\u2032]+)[ \t]*(?:--?>|\u2192|::=)/gmu;

/** What textbooks write for the empty string, beside ε. */
const EMPTY_WORD = /^(?:[\u03bb\u039b\u025b]|eps(?:ilon)?|lambda)$/i;

const FULL: Patterns = [
  ['code', /* @__PURE__ */ new RegExp(`${CODE_POINT}\\b`, 'y')],
  ['space', /\s+|\\[ \t]*(?:\r\n?|\n|$)[ \t]*|(?:#|\/\/)[^\r\n]*|\/\*.*?\*\//sy],
  ['arrow', ARROW],
  ['start', START],
  ['stray', /\/\*/y],
  ['empty', /[\u03b5\u03f5](?![\p{L}\p{N}_])/uy],
  ['name', BARE_NAME],
  ['name', /<[^<>\s][^<>\r\n]*>/y],
  // NLTK has no escapes, and writes a backslash as '\'.
  ['quoted', /(['"])\\\1(?=\s|$)/y],
  ['quoted', /(?:%i)?(?:'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*")/y],
  ['weight', WEIGHT],
  ['class', /\[[^\]\\\r\n]*(?:\\.[^\]\\\r\n]*)*\]/y],
  ['mark', /[|()?*+;]/y],
  ['stray', /./suy],
];

const TEXTBOOK: Patterns = [
  // A # or // that touches other symbols is a symbol, as in S -> a#b.
  ['space', /\s+|\\[ \t]*(?:\r\n?|\n)[ \t]*|[,;](?=[ \t]*[A-Z][ \t]*(?:--?>|\u2192|::=))/y],
  ['space', /(?=[#/])(?:(?<=^[ \t]*)(?:#|\/\/)|(?<=\s)(?:#|\/\/)(?=[ \t]+[^\s|]|\p{Ll}{3})).*/muy],
  ['space', /(?<!\S)\/\*\s.*?\*\//sy],
  ['stray', /(?<!\S)\/\*(?=\s)/y],
  ['arrow', ARROW],
  ['start', START],
  ['empty', /[\u03b5\u03f5]/y],
  [
    'empty',
    /(?=[\u03bb\u039b\u025bel])(?<=(?:->|\u2192|::=|\|)\s*)(?:[\u03bb\u039b\u025b]|eps(?:ilon)?|lambda)(?=[ \t]*(?:$|\||\[\d*\.|[,;][ \t]*[A-Z][ \t]*[-\u2192:])|[ \t]+(?:#|\/[/*]|\[[01]\]))/my,
  ],
  ['name', /[A-Z]/y],
  ['weight', WEIGHT],
  ['weight', /(?<=\s)\[[01]\](?=[ \t]*(?:[|#]|$))/my],
  // Nobody means the five symbols of [a-z], so a range counts as quoting.
  ['class', /\[\^?(?:[a-z]-[a-z]|\d-\d|A-Z)/y],
  ['quoted', /['"\u2018\u201c]/y],
  ['mark', /\|/y],
  ['character', /./suy],
];

export const nameOf = ({ text }: Token): string => (text[0] === '<' ? text.slice(1, -1).trim() : text);

/** The tokens of `scanner`, where a name takes in the primes that its definition has. */
function withPrimes(text: string, scanner: Scanner): Tokens {
  const primed = new Set(Array.from(text.matchAll(PRIMED_HEAD), (match) => match[1]));
  if (primed.size === 0) return scanner.read;
  return () => {
    const token = scanner.read();
    let name = token.text;
    while (token.kind === 'name' && primed.has(name + text[scanner.at])) name += text[scanner.at++];
    return { ...token, text: name };
  };
}

/** The textbook's tokens, if every left side is one capital letter and nothing is quoted. */
function textbookTokens(text: string): Tokens | undefined {
  const letters = new Set<string>();
  const trial = withPrimes(text, new Scanner(text, TEXTBOOK));
  for (let last: Token | undefined, token = trial(); token.kind !== 'end'; last = token, token = trial()) {
    if (token.kind === 'stray') break;
    if (token.kind === 'quoted' || token.kind === 'class') return undefined;
    if (token.kind === 'arrow' && (last?.kind !== 'name' || /[^\s,;]/.test(text[last.at - 1] ?? ''))) return undefined;
    if (token.kind === 'character') letters.add(token.text);
  }
  const read = withPrimes(text, new Scanner(text, TEXTBOOK));
  // A grammar that has λ among other symbols means the letter, also where it stands alone.
  return () => {
    const token = read();
    return token.kind === 'empty' && letters.has(token.text) ? { ...token, kind: 'character' } : token;
  };
}

export const isTextbook = (text: string): boolean => textbookTokens(text) !== undefined;

/** The names that have rules. It reads on past what it does not understand. */
function definedNames(text: string): Set<string> {
  const names = new Set<string>();
  const scanner = new Scanner(text, FULL);
  const read = withPrimes(text, scanner);
  for (let last = read(), token = read(); token.kind !== 'end' && token.text !== '/*'; last = token, token = read()) {
    if (token.kind === 'arrow') names.add(nameOf(last));
    if (token.kind === 'stray' || token.kind === 'code') scanner.skipLine();
  }
  return names;
}

/** The tokens of a part of a line, up to the first stray one. */
function tokensIn(part: string): Token[] {
  const { read } = new Scanner(part, FULL);
  const tokens = [read()];
  while (!['end', 'stray'].includes(tokens[tokens.length - 1].kind)) tokens.push(read());
  return tokens;
}

function fullTokens(text: string): Tokens {
  const scanner = new Scanner(text, FULL);
  const read = withPrimes(text, scanner);
  let defined: Set<string> | undefined;
  let codedUntil = 0;
  let openOptions = 0;

  function isDefined(name: string): boolean {
    defined ??= definedNames(text);
    return defined.has(name);
  }

  const isGrammar = (token: Token): boolean =>
    token.kind === 'name' ? isDefined(nameOf(token)) : token.kind !== 'stray';

  /** `#x20` opens a comment at the margin, or where prose follows it. */
  function isCodePoint({ at, indent }: Token): boolean {
    if (at < codedUntil) return true;
    const rest = new Scanner(text, FULL, at);
    rest.skipLine();
    if (indent === 0 || !tokensIn(text.slice(at, rest.at)).every(isGrammar)) return false;
    codedUntil = rest.at;
    return true;
  }

  /** Whether brackets hold BNF's option. As a class, each of these would repeat a character or spell a rule. */
  function isOption({ text: written }: Token): boolean {
    const inside = written.slice(1, -1);
    if (Array.from(inside.matchAll(/<([^<>]+)>/g)).some(([, name]) => isDefined(name.trim()))) return true;
    if (/^(?:(?:'[^'"\s]+'|"[^'"\s]+")[ |]*)+$/.test(inside)) return true;
    return /^ +[\p{L}'"(].* $/u.test(inside) && tokensIn(inside.replaceAll('[', ' ')).every(isGrammar);
  }

  return () => {
    let token = read();
    for (; token.kind === 'code' && !isCodePoint(token); token = read()) scanner.skipLine();
    const { kind } = token;
    if (kind === 'name' && EMPTY_WORD.test(nameOf(token)) && !isDefined(nameOf(token)))
      return { ...token, kind: 'empty' };
    if (kind === 'class' && isOption(token)) {
      scanner.at = token.at + 1;
      openOptions++;
      return { ...token, kind: 'mark', text: '[' };
    }
    return token.text === ']' && openOptions-- > 0 ? { ...token, kind: 'mark' } : token;
  };
}

/** The tokens of `text`, without spaces and comments. */
export function tokenize(text: string): Tokens {
  return textbookTokens(text) ?? fullTokens(text);
}

/** Whether any brackets hold a fraction. */
export function hasWeights(text: string): boolean {
  const read = tokenize(text);
  let token = read();
  while (!['weight', 'stray', 'end'].includes(token.kind)) token = read();
  return token.kind === 'weight';
}
