export interface GrammarExample {
  rules: string;
  input: string;
  words?: boolean;
}

const BRACKETS = `S -> '(' S ')' S | '[' S ']' S | ε`;

export const EXAMPLES: Record<string, GrammarExample> = {
  'Ambiguous arithmetic': {
    rules: `Expr -> Expr '+' Expr\n      | Expr '*' Expr\n      | '(' Expr ')' | [0-9]`,
    input: '1+2*3+4',
  },
  'An English sentence': {
    rules: [
      'S -> NP VP',
      'VP -> V NP | VP PP',
      `NP -> 'she' | Det N | NP PP`,
      'PP -> P NP',
      `V -> 'saw'`,
      `P -> 'with'`,
      `Det -> 'a' | 'the'`,
      `N -> 'comet' | 'telescope'`,
    ].join('\n'),
    input: 'she saw the comet with a telescope',
    words: true,
  },
  'A date to repair, in ABNF': {
    rules: 'date = 4DIGIT "-" month "-" 2DIGIT\nmonth = "0" %x31-39 / "1" %x30-32',
    input: '20261/12-2',
  },
  'Brackets to repair': { rules: BRACKETS, input: '([()[]))(' },
};
