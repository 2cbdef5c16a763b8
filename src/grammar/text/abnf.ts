// Reads ABNF: RFC 5234, with the case-sensitive strings of RFC 7405.
import { describe } from '../../base/check';
import { caseless, characterAt, classOf, type Terminal } from '../terminal';
import { Reader } from './reader';
import { type Patterns, Scanner, type Token } from './scanner';
import { type Alternative, EMPTY, type Item, terminalItem } from './written';

const PATTERNS: Patterns = [
  ['space', /\s+|;[^\r\n]*/y],
  // The foot and the head of a page, in a grammar that is copied across a page break.
  ['space', /(?<![^\r\n\f])(?:.{0,80}\[Page \d+\]|RFC \d+ {2}.{0,80} \d{4})(?=[ \t]*(?:[\r\n\f]|$))/y],
  ['arrow', /=\/?/y],
  ['name', /[A-Za-z][\w-]*|<[A-Za-z][\w-]*>/y],
  ['quoted', /(?:%[si])?"[^"\r\n]*"/iy],
  ['code', /%[bdx][\da-f][\da-f.-]*/iy],
  ['number', /\d*\*\d*|\d+/y],
  ['note', /<[^<>]*>/y],
  ['mark', /[/()[\]]/y],
  ['stray', /./suy],
];

const HINTS = {
  "'": 'ABNF writes a string in double quotes',
  '|': 'ABNF separates alternatives with /',
  '#': 'the # of HTTP is not ABNF: write a list as item *("," item)',
  '+': 'ABNF writes one or more as 1*item',
  '?': 'ABNF writes an option as [item]',
  '%': 'after % comes a number, as in %x41, %d65 or %b1000001, or a string, as in %s"A"',
};

/** None refers to another, so a grammar may give any of these names a meaning of its own. */
const CORE_RULES = `
  ALPHA = %x41-5A / %x61-7A   DIGIT = %x30-39   HEXDIG = %x30-39 / %x41-46 / %x61-66   BIT = %x30-31
  CHAR = %x01-7F   VCHAR = %x21-7E   OCTET = %x00-FF   CTL = %x00-1F / %x7F   DQUOTE = %x22
  SP = %x20   HTAB = %x09   WSP = %x20 / %x09   CR = %x0D   LF = %x0A   CRLF = %x0D.0A
  LWSP = *([%x0D.0A] (%x20 / %x09))`;

const BASES: Record<string, [radix: number, digits: RegExp]> = {
  b: [2, /^[01]+$/],
  d: [10, /^\d+$/],
  x: [16, /^[\da-f]+$/i],
};

const bare = ({ text }: Token): string => (text[0] === '<' ? text.slice(1, -1) : text);

/** Whether the text opens with `name =`, as no other notation does, and goes on as ABNF for the rest of that line. */
export function looksLikeAbnf(text: string): boolean {
  const { read } = new Scanner(text, PATTERNS);
  if (read().kind !== 'name' || read().kind !== 'arrow') return false;
  for (let token = read(); token.kind !== 'end' && token.indent === undefined; token = read()) {
    if (token.kind === 'stray') return token.text === '#' || token.text === '%' || token.text === '"';
  }
  return true;
}

export class AbnfReader extends Reader {
  /** The names of the rules, by their lower case. */
  private readonly spellings = new Map<string, string>();
  /** The rules that have had their `=`. */
  private readonly defined = new Set<string>();

  constructor(text: string) {
    super(text, new Scanner(text, PATTERNS).read, HINTS);
  }

  override spelling(name: string): string {
    return this.spellings.get(name.toLowerCase()) ?? name;
  }

  protected readRule(): void {
    const head = this.readHead('= or =/');
    const name = this.spelling(bare(head));
    this.spellings.set(name.toLowerCase(), name);
    if (this.previous.text === '=') {
      if (this.defined.has(name)) this.fail(head, `${describe(name)} is defined already; add to it with =/`);
      this.defined.add(name);
    }
    this.readBody(name);
  }

  protected override finish(): void {
    let core: AbnfReader | undefined;
    for (const { item } of this.mentions.values()) {
      item.name = this.spelling(item.name);
      if (this.defined.has(item.name)) continue;
      core ??= new AbnfReader(CORE_RULES).read();
      const alternatives = core.rules.get(core.spelling(item.name));
      if (!alternatives) continue;
      if (!this.rules.has(item.name)) item.name = core.spelling(item.name);
      this.rules.set(item.name, [...alternatives, ...(this.rules.get(item.name) ?? [])]);
      this.spellings.set(item.name.toLowerCase(), item.name);
      this.defined.add(item.name);
    }
    super.finish();
  }

  protected readAlternatives(): Alternative[] {
    const alternatives: Alternative[] = [];
    do {
      const items: Item[] = [];
      do items.push(this.readRepetition());
      while (this.next.kind !== 'end' && !this.isMark('/)]') && !this.startsRule);
      alternatives.push({ items });
    } while (this.skip('/'));
    return alternatives;
  }

  private readRepetition(): Item {
    if (this.next.kind !== 'number') return this.readElement();
    const token = this.take();
    const [from, to = from] = token.text.split('*');
    const [least, most] = [Number(from), to === '' ? Infinity : Number(to)];
    if (least > most) this.fail(token, `the repetition ${token.text} runs backwards`);
    if (/\d{16}/.test(token.text)) this.fail(token, 'a repetition has at most 15 digits');
    // RFCs write the empty string as 0<anything>.
    if (most === 0 && this.next.text[0] === '<') return this.take() && EMPTY;
    return { kind: 'repeat', item: this.readElement(), least, most };
  }

  private readElement(): Item {
    const token = this.next;
    if (this.isMark('([')) return this.readGroup();
    if (token.kind === 'note') this.fail(token, `${describe(token.text)} is prose: write the rule that it describes`);
    if (token.kind === 'code') return terminalItem(this.numbered(this.take()));
    if (token.kind === 'name' && !this.startsRule) return this.mention(bare(this.take()), token);
    if (token.kind !== 'quoted') this.expected('a name, a "string", a %x value, a (group) or an [option]');
    const string = this.take().text.slice(token.text.indexOf('"') + 1, -1);
    return terminalItem(/^%s/i.test(token.text) ? string : caseless(string));
  }

  /** `%x41`, `%x41-5A` or `%x0D.0A`. */
  private numbered(token: Token): Terminal {
    const fail = (reason: string): never => this.fail(token, reason);
    const { text } = token;
    const [radix, digits] = BASES[text[1].toLowerCase()];
    const isRange = text.includes('-');
    const parts = text.slice(2).split(isRange ? '-' : '.');
    if (!parts.every((part) => digits.test(part)) || (isRange && parts.length > 2)) {
      fail(`${describe(text)} is not a value, a range or a series in base ${radix}`);
    }
    const points = parts.map((part) => Number.parseInt(part, radix));
    const characters = points.map((point) => characterAt(point, text, fail));
    if (!isRange) return characters.join('');
    return points[0] > points[1] ? fail(`the range ${text} runs backwards`) : classOf([[points[0], points[1]]], fail);
  }
}
