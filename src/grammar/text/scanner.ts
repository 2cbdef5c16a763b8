// Text to tokens, by a table of patterns. Tokens are made as they are needed, since a grammar may have millions.

export type TokenKind =
  | 'space'
  | 'arrow'
  | 'start'
  | 'empty'
  | 'name'
  | 'quoted'
  | 'character'
  | 'code'
  | 'number'
  | 'weight'
  | 'class'
  | 'note'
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
export type Patterns = readonly (readonly [TokenKind, RegExp])[];

/** Gives the next token, and `end` for ever after the last. */
export type Tokens = () => Token;

const REST_OF_LINE = /[^\r\n]*/y;

export class Scanner {
  private lineStart: number | undefined = 0;

  constructor(
    private readonly text: string,
    private readonly patterns: Patterns,
    public at = 0,
  ) {}

  /** The next token that is no space or comment. */
  readonly read: Tokens = () => {
    const { text } = this;
    while (this.at < text.length) {
      const { at, lineStart } = this;
      const kind = this.match();
      const found = text.slice(at, this.at);
      if (kind !== 'space') {
        this.lineStart = undefined;
        return { kind, text: found, at, indent: lineStart === undefined ? undefined : at - lineStart };
      }
      const lastBreak = found === ' ' ? -1 : Math.max(found.lastIndexOf('\n'), found.lastIndexOf('\r'));
      if (lastBreak >= 0 && found[0] !== '\\') this.lineStart = at + lastBreak + 1;
    }
    return { kind: 'end', text: '', at: text.length, indent: undefined };
  };

  skipLine(): void {
    REST_OF_LINE.lastIndex = this.at;
    REST_OF_LINE.test(this.text);
    this.at = REST_OF_LINE.lastIndex;
  }

  private match(): TokenKind {
    for (const entry of this.patterns) {
      const pattern = entry[1];
      pattern.lastIndex = this.at;
      if (!pattern.test(this.text)) continue;
      this.at = pattern.lastIndex;
      return entry[0];
    }
    throw new Error('no pattern matches');
  }
}
