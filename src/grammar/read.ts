// Tokens to the grammar as its author wrote it.
import { describe, outOfRange, suggestion, wrongType } from '../base/check';
import { faultAt } from './error';
import { readClass, readQuoted, type Terminal } from './terminal';
import { type Token, tokenize } from './tokens';

export const MAX_GRAMMAR_LENGTH = 1_000_000;
const MAX_NESTING = 100;

export type Item =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'terminal'; readonly terminal: Terminal }
  | { readonly kind: 'group'; readonly alternatives: readonly Alternative[] }
  | { readonly kind: '?' | '*' | '+'; readonly item: Item };

export interface Alternative {
  readonly items: readonly Item[];
  readonly weight?: number;
}

export interface WrittenGrammar {
  readonly start: string;
  /** In order of first definition. */
  readonly rules: ReadonlyMap<string, readonly Alternative[]>;
  readonly weighted: boolean;
}

const STRAY_REASONS: Record<string, string> = {
  "'": 'this quote is never closed',
  '"': 'this quote is never closed',
  '‘': 'terminals take straight quotes, not curly ones',
  '“': 'terminals take straight quotes, not curly ones',
  '[': 'this [ is never closed',
  '<': 'this < opens no <name>',
  '/*': 'this comment is never closed',
};

const nameOf = ({ text }: Token): string => (text[0] === '<' ? text.slice(1, -1).trim() : text);

class Reader {
  readonly rules = new Map<string, Alternative[]>();
  /** Every mention of a name outside a left side. */
  readonly mentions: Token[] = [];
  start?: string;
  weighted: boolean;
  private readonly tokens: Token[];
  private at = 0;
  private ruleIndent = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenize(text);
    this.weighted = this.tokens.some(({ kind }) => kind === 'weight');
    while (this.next.kind !== 'end') {
      if (this.next.kind === 'start') this.readStart();
      else this.readRule();
    }
    if (this.rules.size === 0) this.fail(this.next, 'the grammar has no rules');
  }

  fail(token: Token, reason: string): never {
    throw faultAt(this.text, token.at, reason);
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private expected(what: string): never {
    const { kind, text } = this.next;
    const found = kind === 'end' ? 'the end of the grammar' : describe(text);
    return this.fail(this.next, (kind === 'stray' && STRAY_REASONS[text]) || `expected ${what}, found ${found}`);
  }

  private isMark(marks: string, token = this.next): boolean {
    return token.kind === 'mark' && marks.includes(token.text);
  }

  private skip(mark: string): boolean {
    const found = this.isMark(mark);
    if (found) this.at++;
    return found;
  }

  private readName(): Token {
    return this.next.kind === 'name' ? this.tokens[this.at++] : this.expected('the name of a rule');
  }

  private readStart(): void {
    this.at++;
    const token = this.readName();
    this.mentions.push(token);
    this.start = nameOf(token);
  }

  private readRule(): void {
    const head = this.readName();
    const name = nameOf(head);
    if (this.next.kind !== 'arrow') this.expected(`->, → or ::= after ${describe(name)}`);
    this.at++;
    this.ruleIndent = head.indent ?? this.ruleIndent;
    const alternatives = this.rules.get(name) ?? [];
    this.rules.set(name, alternatives);
    for (const alternative of this.readAlternatives(0)) alternatives.push(alternative);
    if (this.isMark(')')) this.fail(this.next, 'this ) closes nothing');
    this.skip(';');
  }

  /** Whether the token at `at` is past the end of an alternative. */
  private endsAlternative(at: number, depth: number): boolean {
    const token = this.tokens[at];
    if (token.kind === 'end' || token.kind === 'start' || this.isMark('|);', token)) return true;
    if (token.kind !== 'name') return false;
    if (this.tokens[at + 1].kind === 'arrow') return true;
    // A name at the margin starts a rule, so that a forgotten arrow is reported rather than read as more symbols.
    const previous = this.tokens[at - 1];
    const isAwaited = depth > 0 || previous.kind === 'arrow' || this.isMark('|', previous);
    return !isAwaited && token.indent !== undefined && token.indent <= this.ruleIndent;
  }

  private readAlternatives(depth: number): Alternative[] {
    const alternatives = [this.readAlternative(depth)];
    while (this.skip('|')) alternatives.push(this.readAlternative(depth));
    return alternatives;
  }

  private readAlternative(depth: number): Alternative {
    const items: Item[] = [];
    while (!this.endsAlternative(this.at, depth)) {
      if (this.isWeight(depth)) return { items, weight: this.readWeight(depth) };
      if (this.next.kind === 'empty') this.at++;
      else items.push(this.readRepeated(depth));
    }
    return { items };
  }

  /** [0] and [1] are weights where one may stand; so is any number there, once the grammar has weights. */
  private isWeight(depth: number): boolean {
    const { kind, text } = this.next;
    if (kind !== 'class') return kind === 'weight';
    const number = this.weighted ? /^\[-?(?:0|[1-9]\d{0,2})(?:,\d+)?\]$/ : /^\[[01]\]$/;
    return number.test(text) && this.endsAlternative(this.at + 1, depth);
  }

  private readWeight(depth: number): number {
    const token = this.tokens[this.at++];
    const weight = Number(token.text.slice(1, -1));
    if (!(weight >= 0 && weight <= 1))
      this.fail(token, `a weight is a number from 0 to 1, got ${describe(token.text)}`);
    if (!this.endsAlternative(this.at, depth)) this.fail(token, 'a weight must come last in its alternative');
    this.weighted = true;
    return weight;
  }

  private readRepeated(depth: number): Item {
    const item = this.readItem(depth);
    if (!this.isMark('?*+')) return item;
    const kind = this.tokens[this.at++].text as '?' | '*' | '+';
    if (this.isMark('?*+')) this.fail(this.next, `${this.next.text} cannot follow ${kind}; use a group`);
    return { kind, item };
  }

  private readItem(depth: number): Item {
    const token = this.next;
    const fail = (reason: string): never => this.fail(token, reason);
    if (this.skip('(')) {
      if (depth === MAX_NESTING) fail(`groups nest deeper than the limit of ${MAX_NESTING}`);
      const alternatives = this.readAlternatives(depth + 1);
      return this.skip(')') ? { kind: 'group', alternatives } : fail('this ( is never closed');
    }
    if (token.kind === 'name') {
      this.mentions.push(this.readName());
      return { kind: 'name', name: nameOf(token) };
    }
    let terminal: Terminal;
    if (token.kind === 'quoted') terminal = readQuoted(token.text, fail);
    else if (token.kind === 'class') terminal = readClass(token.text, fail);
    else if (token.kind === 'character') terminal = token.text;
    else return this.expected('a name, a quoted terminal, a [class] or a (group)');
    this.at++;
    return terminal === '' ? { kind: 'group', alternatives: [{ items: [] }] } : { kind: 'terminal', terminal };
  }
}

/** Reads and checks a grammar. The start symbol is `start`, or else the one after `%start`, or else the first. */
export function readGrammar(source: string, start?: string): WrittenGrammar {
  if (typeof source !== 'string') throw wrongType('grammar', 'a string', source);
  if (start !== undefined && typeof start !== 'string') throw wrongType('start', 'a string', start);
  const text = source.replace(/^\ufeff/, '');
  if (text.length > MAX_GRAMMAR_LENGTH) {
    throw faultAt(text, MAX_GRAMMAR_LENGTH, `the grammar is longer than the limit of ${MAX_GRAMMAR_LENGTH} characters`);
  }
  // In the textbook's notation, or between quotes, the debris of a wrong encoding would pass for terminals.
  const garbled = text.search(/\ufffd|\0/);
  if (garbled >= 0) throw faultAt(text, garbled, 'found U+FFFD or NUL: save the file as UTF-8, or write an escape');
  const reader: Reader = new Reader(text);
  const { rules, weighted } = reader;
  for (const token of reader.mentions) {
    const name = nameOf(token);
    if (rules.has(name)) continue;
    const advice = suggestion(name, rules.keys()) ?? 'if it is a terminal, put it in quotes';
    reader.fail(token, `no rule defines ${describe(name)}; ${advice}`);
  }
  const chosen = start?.replace(/^<(.*)>$/, '$1') ?? reader.start ?? [...rules.keys()][0];
  if (!rules.has(chosen)) {
    const advice = suggestion(chosen, rules.keys());
    throw outOfRange('start', `the name of a rule${advice ? ` (${advice})` : ''}`, start);
  }
  return { start: chosen, rules, weighted };
}
