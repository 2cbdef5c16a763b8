// CYK, beside the textbook loop and an Earley parser.
import type { CompiledRules } from 'nearley';
import { brackets, expression } from '../inputs';
import { javascript, load, peer } from '../javascript';
import type { Contender, Row } from '../row';

export type GrammarApi = typeof import('../../src/grammar');
type Grammar = ReturnType<GrammarApi['compileGrammar']>;

/** For each name, its alternatives. One character is one symbol, and what is not a name is a terminal. */
type Rules = Record<string, string[]>;

const BRACKETS: Rules = { S: ['SS', '(S)', '()'] };
const AMBIGUOUS: Rules = { E: ['E+E', 'E*E', '(E)', 'a'] };
const UNAMBIGUOUS: Rules = { E: ['E+T', 'T'], T: ['T*F', 'F'], F: ['(E)', 'a'] };

async function compiled(rules: Rules): Promise<Grammar> {
  const { compileGrammar } = await load<GrammarApi>('gapwise/grammar');
  const written = (body: string): string => [...body].map((each) => (each in rules ? each : `'${each}'`)).join(' ');
  const lines = Object.entries(rules).map(([name, bodies]) => `${name} -> ${bodies.map(written).join(' | ')}`);
  return compileGrammar(lines.join('\n'));
}

function subject(rules: Rules, input: () => string, job: (grammar: Grammar, text: string) => number): Contender {
  return javascript('gapwise', 'subject', async () => {
    const [grammar, text] = [await compiled(rules), input()];
    return () => job(grammar, text);
  });
}

/** nearley builds every tree, and the answer is their number. */
function nearley(rules: Rules, input: () => string): Contender {
  return peer('nearley', async () => {
    const { Grammar, Parser } = (await import('nearley')).default;
    const ParserRules: CompiledRules['ParserRules'] = Object.entries(rules).flatMap(([name, bodies]) =>
      bodies.map((body) => ({ name, symbols: [...body].map((each) => (each in rules ? each : { literal: each })) })),
    );
    const [grammar, text] = [Grammar.fromCompiled({ ParserRules, ParserStart: ParserRules[0].name }), input()];
    return () => new Parser(grammar).feed(text).results.length;
  });
}

function acceptsRow(): Row {
  const input = (): string => brackets(1000);
  const reference = javascript('reference', 'reference', async () => {
    const { accepts } = await load<typeof import('../../src/reference')>('gapwise/reference');
    const [grammar, text] = [await compiled(BRACKETS), input()];
    return () => Number(accepts(grammar, text));
  });
  return {
    id: 'grammar/accepts-1k',
    title: 'accepts, 10³ brackets',
    contenders: [subject(BRACKETS, input, (grammar, text) => Number(grammar.accepts(text))), reference],
  };
}

function unambiguousRow(operators: number): Row {
  const input = (): string => expression(operators);
  return {
    id: `grammar/unambiguous-${operators}`,
    title: `parse, unambiguous arithmetic, ${operators.toLocaleString('en')} operators`,
    quick: operators <= 100,
    contenders: [
      subject(UNAMBIGUOUS, input, (grammar, text) => Number(grammar.parse(text) !== null)),
      nearley(UNAMBIGUOUS, input),
    ],
  };
}

function ambiguousRow(operators: number): Row {
  const input = (): string => `a${'+a'.repeat(operators)}`;
  return {
    id: `grammar/ambiguous-${operators}`,
    title: `count, ambiguous arithmetic, ${operators} operators`,
    contenders: [subject(AMBIGUOUS, input, (grammar, text) => Number(grammar.count(text))), nearley(AMBIGUOUS, input)],
  };
}

export const GRAMMAR_ROWS: Row[] = [acceptsRow(), unambiguousRow(40), unambiguousRow(1000), ambiguousRow(12)];
