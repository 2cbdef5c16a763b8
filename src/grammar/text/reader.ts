// What the readers of all notations share: a window of three tokens, the rules so far, and the wording of faults.
import { describe, suggestion } from '../../base/check';
import { faultAt } from '../error';
import type { Token, Tokens } from './scanner';
import { type Alternative, type Item, repeated } from './written';

export const MAX_NESTING = 100;
export const GARBLED = 'found U+FFFD or NUL: save the file as UTF-8, or write an escape';

const STRAY_REASONS: Record<string, string> = {
  "'": 'this quote is never closed',
  '"': 'this quote is never closed',
  '[': 'this [ is never closed',
  '/*': 'this comment is never closed',
};

export abstract class Reader {
  readonly rules = new Map<string, Alternative[]>();
  start?: string;
  weighted = false;
  /** Each name that is used, with its one item and the place of its first use. */
  protected readonly mentions = new Map<string, { item: { kind: 'name'; name: string }; at: number }>();
  protected previous: Token;
  protected next: Token;
  protected after: Token;
  private depth = 0;

  /** `hints` says what to write in place of a character that the notation lacks. */
  constructor(
    protected readonly text: string,
    private readonly tokens: Tokens,
    private readonly hints: Record<string, string>,
  ) {
    this.next = tokens();
    this.previous = this.next;
    this.after = tokens();
  }

  protected abstract readRule(): void;
  protected abstract readAlternatives(): Alternative[];

  /** Settles what could not be known before all rules were read. */
  protected finish(): void {
    for (const { item, at } of this.mentions.values()) {
      if (this.rules.has(item.name)) continue;
      const advice = suggestion(item.name, this.rules.keys()) ?? 'if it is a terminal, put it in quotes';
      this.fail({ at }, `no rule defines ${describe(item.name)}; ${advice}`);
    }
  }

  read(): this {
    while (this.next.kind !== 'end') this.readRule();
    if (this.rules.size === 0) this.fail(this.next, 'the grammar has no rules');
    this.finish();
    return this;
  }

  /** The name of the rule that `name` refers to, as its definition spells it. */
  spelling(name: string): string {
    return name;
  }

  protected fail({ at }: { at: number }, reason: string): never {
    throw faultAt(this.text, at, reason);
  }

  protected expected(what: string): never {
    const { kind, text } = this.next;
    const found = kind === 'end' ? 'the end of the grammar' : describe(text);
    if (/^[\u2018\u201c]/.test(text)) this.fail(this.next, 'terminals take straight quotes, not curly ones');
    if (/^\ufffd/.test(text)) this.fail(this.next, GARBLED);
    const reason = kind === 'stray' && (this.hints[text] ?? STRAY_REASONS[text]);
    return this.fail(this.next, reason || `expected ${what}, found ${found}`);
  }

  protected take(): Token {
    const token = this.next;
    // Anywhere but in a comment, the debris of a wrong encoding would pass for terminals.
    const garbled = token.text.search(/\ufffd/);
    if (garbled >= 0) this.fail({ at: token.at + garbled }, GARBLED);
    this.previous = token;
    this.next = this.after;
    this.after = this.tokens();
    return token;
  }

  protected isMark(marks: string, token = this.next): boolean {
    return token.kind === 'mark' && marks.includes(token.text);
  }

  protected skip(mark: string): boolean {
    const found = this.isMark(mark);
    if (found) this.take();
    return found;
  }

  protected get isNested(): boolean {
    return this.depth > 0;
  }

  protected get startsRule(): boolean {
    return this.next.kind === 'name' && this.after.kind === 'arrow';
  }

  /** Reads the name of a rule, and one of `arrows`. */
  protected readHead(arrows: string): Token {
    const head = this.next.kind === 'name' ? this.take() : this.expected('the name of a rule');
    if (this.next.kind !== 'arrow') this.expected(`${arrows} after ${describe(head.text)}`);
    this.take();
    return head;
  }

  /** Reads alternatives, and adds them to those of `name`. */
  protected readBody(name: string): void {
    const known = this.rules.get(name);
    const alternatives = this.readAlternatives();
    if (known) for (const alternative of alternatives) known.push(alternative);
    else this.rules.set(name, alternatives);
    if (this.isMark(')]')) this.fail(this.next, `this ${this.next.text} closes nothing`);
  }

  protected mention(name: string, { at }: Token): Item {
    if (!this.mentions.has(name)) this.mentions.set(name, { item: { kind: 'name', name }, at });
    return this.mentions.get(name)?.item as Item;
  }

  /** Reads `( … )`, or the option `[ … ]`. */
  protected readGroup(): Item {
    const open = this.take();
    if (++this.depth > MAX_NESTING) this.fail(open, `groups nest deeper than the limit of ${MAX_NESTING}`);
    const group: Item = { kind: 'group', alternatives: this.readAlternatives() };
    if (!this.skip(open.text === '(' ? ')' : ']')) this.fail(open, `this ${open.text} is never closed`);
    this.depth--;
    return open.text === '(' ? group : repeated(group, '?');
  }

  /** `item`, with the `?`, `*` or `+` that follows it, if one does. */
  protected readSuffix(item: Item): Item {
    if (!this.isMark('?*+')) return item;
    const mark = this.take().text;
    if (this.isMark('?*+')) this.fail(this.next, `${this.next.text} cannot follow ${mark}; use a group`);
    return repeated(item, mark);
  }
}
