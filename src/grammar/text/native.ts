// Reads the library's own notation.
import { describe } from '../../base/check';
import { caseless, characterAt, readClass, readQuoted, type Terminal } from '../terminal';
import { Reader } from './reader';
import type { Token } from './scanner';
import { CODE_POINT, hasWeights, nameOf, tokenize } from './tokens';
import { type Alternative, type Item, terminalItem } from './written';

const HINTS = {
  '<': 'this < opens no <name>',
  '{': 'write a repetition as ( … )*, and a brace to match in quotes',
};

const CODE_POINTS = /* @__PURE__ */ new RegExp(`\\\\.|${CODE_POINT}`, 'g');

export class NativeReader extends Reader {
  private ruleIndent = 0;
  private hasFractions?: boolean;
  /** A lexicon names the same word under many rules. */
  private readonly terminals = new Map<string, Item>();

  constructor(text: string) {
    super(text, tokenize(text), HINTS);
  }

  protected readRule(): void {
    if (this.next.kind === 'start') {
      this.take();
      const token = this.is('name') ? this.take() : this.expected('the name of a rule');
      this.start = nameOf(token);
      this.mention(this.start, token);
      return;
    }
    const head = this.readHead('->, → or ::=');
    this.ruleIndent = head.indent ?? this.ruleIndent;
    this.readBody(nameOf(head));
    this.skip(';');
  }

  private is(kind: Token['kind']): boolean {
    return this.next.kind === kind;
  }

  /** Whether the next token is past the end of an alternative. */
  private get endsAlternative(): boolean {
    const { kind, indent } = this.next;
    if (kind === 'end' || kind === 'start' || this.isMark('|)];') || this.startsRule) return true;
    if (kind !== 'name') return false;
    // A name at the margin starts a rule, so that a forgotten arrow is reported rather than read as more symbols.
    const isAwaited = this.isNested || this.previous.kind === 'arrow' || this.isMark('|', this.previous);
    return !isAwaited && indent !== undefined && indent <= this.ruleIndent;
  }

  protected readAlternatives(): Alternative[] {
    const alternatives = [this.readAlternative()];
    while (this.skip('|')) alternatives.push(this.readAlternative());
    return alternatives;
  }

  private readAlternative(): Alternative {
    const items: Item[] = [];
    let weight: number | undefined;
    while (!this.endsAlternative) {
      if (this.isMark('([')) {
        items.push(this.readSuffix(this.readGroup()));
        continue;
      }
      if (!['name', 'quoted', 'class', 'character', 'code', 'weight', 'empty'].includes(this.next.kind)) {
        this.expected('a name, a quoted terminal, a [class] or a (group)');
      }
      const token = this.take();
      if (this.isWeight(token)) weight = this.weightOf(token);
      else if (token.kind !== 'empty') items.push(this.readSuffix(this.itemOf(token)));
    }
    // An array that was pushed to has room to spare, which adds up over millions of rules.
    return { items: items.slice(), weight };
  }

  /** [0] and [1] are weights where one may stand; so is any number there, once the grammar has weights. */
  private isWeight({ kind, text }: Token): boolean {
    if (kind !== 'class') return kind === 'weight';
    if (!/^\[-?(?:0|[1-9]\d{0,2})(?:,\d+)?\]$/.test(text) || !this.endsAlternative) return false;
    if (this.weighted || /^\[[01]\]$/.test(text)) return true;
    this.hasFractions ??= hasWeights(this.text);
    return this.hasFractions;
  }

  private weightOf(token: Token): number {
    const weight = Number(token.text.slice(1, -1));
    if (!(weight >= 0 && weight <= 1)) {
      this.fail(token, `a weight is a number from 0 to 1, got ${describe(token.text)}`);
    }
    if (!this.endsAlternative) this.fail(token, 'a weight must come last in its alternative');
    this.weighted = true;
    return weight;
  }

  private itemOf(token: Token): Item {
    if (token.kind === 'name') return this.mention(nameOf(token), token);
    const item = this.terminals.get(token.text) ?? terminalItem(this.terminalOf(token));
    this.terminals.set(token.text, item);
    return item;
  }

  private terminalOf(token: Token): Terminal {
    const { kind, text } = token;
    const fail = (reason: string): never => this.fail(token, reason);
    if (kind === 'character') return text;
    if (kind === 'code') return characterAt(Number.parseInt(text.slice(2), 16), text, fail);
    if (kind === 'quoted') return text[0] === '%' ? caseless(readQuoted(text.slice(2), fail)) : readQuoted(text, fail);
    const escaped = text.replace(CODE_POINTS, (found) => (found[0] === '#' ? `\\u{${found.slice(2)}}` : found));
    return readClass(escaped, fail);
  }
}
