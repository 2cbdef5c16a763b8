// Reads the EBNF of the W3C, as section 6 of the XML recommendation defines it. It has no escapes but #x.
import { describe } from '../../base/check';
import { characterAt, classOf, complement, type Range, rangesOf, type Terminal } from '../terminal';
import { MAX_NESTING, Reader } from './reader';
import { type Patterns, Scanner, type Token } from './scanner';
import { CODE_POINT, isTextbook, WEIGHT } from './tokens';
import { type Alternative, type Item, terminalItem } from './written';

const PATTERNS: Patterns = [
  ['space', /\s+|\/\*.*?\*\//sy],
  ['arrow', /::=/y],
  ['name', /[\p{L}_](?:[\p{L}\p{N}_]|[.-](?=[\p{L}\p{N}_])){0,999}/uy],
  ['quoted', /'[^'\r\n]*'|"[^"\r\n]*"/y],
  ['code', /#x[\da-fA-F]+\b/y],
  // A class of digits may end the rule before, so a number has to open its line.
  ['number', /(?=\[)(?<=^[ \t]*)\[[A-Z]?\d+[a-z]{0,3}\](?=[ \t]*[\p{L}_][\p{L}\p{N}_.-]*\s*::=)/muy],
  ['note', /\[\s*(?:wfc|vc|nsc):[^\]]*\]/iy],
  ['class', /\[[^\]\r\n]+\]/y],
  ['mark', /[|()?*+]|-(?!>)/y],
  ['stray', /\/\*|./suy],
];

const HINTS = {
  '#': 'this EBNF writes a character as #x20, and a comment as /* … */',
  '{': 'this EBNF writes a repetition as ( … )*',
  '=': 'this EBNF defines a rule with ::=',
};

const HAS_CODE_POINT = /* @__PURE__ */ new RegExp(CODE_POINT);

/**
 * How much the text looks like this notation: `'sure'` if it has what only this one has, `'likely'` if it has code
 * points, `'possible'` if it has backslashes, which the two read differently, and otherwise not at all.
 */
export function likenessToEbnf(text: string): 'sure' | 'likely' | 'possible' | undefined {
  const { read } = new Scanner(text, PATTERNS);
  let token = read();
  if (token.kind === 'number') return 'sure';
  let likeness: ReturnType<typeof likenessToEbnf>;
  let hasMinus = false;
  for (; token.kind !== 'end'; token = read()) {
    const { kind, text: found } = token;
    WEIGHT.lastIndex = 0;
    if (kind === 'stray' || /^\u03b5$/.test(found) || (kind === 'class' && WEIGHT.test(found))) return undefined;
    if (found === '-') hasMinus = true;
    else if (kind === 'note') likeness = 'sure';
    else if (kind !== 'quoted' && likeness !== 'sure' && HAS_CODE_POINT.test(found)) likeness = 'likely';
    else if (found.includes('\\')) likeness ??= 'possible';
  }
  if (!text.includes('::=')) return undefined;
  // In the textbook's E ::= E - T, the minus is a terminal.
  return hasMinus && !isTextbook(text) ? 'sure' : likeness;
}

interface Subtraction {
  readonly sign: Token;
  readonly left: Item;
  readonly right: Item;
}

export class EbnfReader extends Reader {
  /** By the item that stands for each. It gets its terminal once all names are known. */
  private readonly subtractions = new Map<Item, Subtraction>();
  private readonly sets = new Map<Item, readonly Range[]>();

  constructor(text: string) {
    super(text, new Scanner(text, PATTERNS).read, HINTS);
  }

  protected readRule(): void {
    if (this.next.kind === 'number') this.take();
    this.readBody(this.readHead('::=').text);
  }

  protected readAlternatives(): Alternative[] {
    const alternatives: Alternative[] = [];
    do {
      const items: Item[] = [];
      while (this.next.kind !== 'end' && this.next.kind !== 'number' && !this.isMark('|)') && !this.startsRule) {
        if (this.next.kind === 'note') this.take();
        else items.push(this.readDifference());
      }
      alternatives.push({ items });
    } while (this.skip('|'));
    return alternatives;
  }

  private readDifference(): Item {
    let item = this.readSuffix(this.readItem());
    while (this.skip('-')) {
      const subtraction = { sign: this.previous, left: item, right: this.readSuffix(this.readItem()) };
      item = { kind: 'terminal', terminal: '' };
      this.subtractions.set(item, subtraction);
    }
    return item;
  }

  private readItem(): Item {
    if (this.isMark('(')) return this.readGroup();
    if (!['name', 'quoted', 'code', 'class'].includes(this.next.kind) || this.startsRule) {
      this.expected('a name, a quoted terminal, a #x character, a [class] or a (group)');
    }
    const token = this.take();
    return token.kind === 'name' ? this.mention(token.text, token) : terminalItem(this.terminalOf(token));
  }

  private terminalOf(token: Token): Terminal {
    const { kind, text } = token;
    const fail = (reason: string): never => this.fail(token, reason);
    const decode = (written: string): string =>
      written.startsWith('#x') ? characterAt(Number.parseInt(written.slice(2), 16), written, fail) : written;
    if (kind === 'quoted') return text.slice(1, -1);
    if (kind === 'code') return decode(text);
    if (/^\[(?:[01]\.\d+|\d(?:\.\d+)?e-\d+)\]$/.test(text)) fail('this EBNF has no weights');
    const isNegated = text[1] === '^' && text.length > 3;
    const members = text.slice(isNegated ? 2 : 1, -1).matchAll(/(#x[\da-fA-F]+|.)(?:-(#x[\da-fA-F]+|.))?/gsu);
    const ranges = Array.from(members, ([written, first, last = first]): Range => {
      const [from, to] = [first, last].map((end) => decode(end).codePointAt(0) as number);
      return from > to ? fail(`the range ${written} runs backwards`) : [from, to];
    });
    return classOf(isNegated ? complement(ranges) : ranges, fail);
  }

  protected override finish(): void {
    super.finish();
    for (const [item, { sign }] of this.subtractions) {
      const terminal = classOf(this.setOf(item, sign, 0), () => this.fail(sign, 'this subtraction leaves nothing'));
      Object.assign(item, { terminal });
    }
  }

  /** The characters that `item` matches, if it matches nothing else. */
  private setOf(item: Item, sign: Token, depth: number, name?: string): readonly Range[] {
    const known = this.sets.get(item);
    if (known) return known;
    const refuse = (): never =>
      this.fail(
        sign,
        `both sides of - must be sets of single characters, and ${name ? describe(name) : 'one here'} is not; ` +
          'write a rule for what is left',
      );
    const inner = (part: Item): readonly Range[] =>
      depth > MAX_NESTING ? refuse() : this.setOf(part, sign, depth + 1, item.kind === 'name' ? item.name : name);
    const union = (alternatives: readonly Alternative[] = []): Range[] =>
      alternatives.flatMap(({ items }) => (items.length === 1 ? inner(items[0]) : refuse()));
    const subtraction = this.subtractions.get(item);
    let outside: Range[];
    if (subtraction) outside = [...complement(inner(subtraction.left)), ...inner(subtraction.right)];
    else if (item.kind === 'terminal') outside = complement(rangesOf(item.terminal) ?? refuse());
    else if (item.kind === 'group') outside = complement(union(item.alternatives));
    else if (item.kind === 'repeat') outside = refuse();
    else {
      name = item.name;
      outside = complement(union(this.rules.get(name)));
    }
    const set = complement(outside);
    this.sets.set(item, set);
    return set;
  }
}
