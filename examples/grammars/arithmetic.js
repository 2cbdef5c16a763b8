// Evaluates an expression from its tree: node examples/grammars/arithmetic.js '2*(3+4)'
import { readFileSync } from 'node:fs';
import { compileGrammar } from 'gapwise/grammar';

const grammar = compileGrammar(readFileSync(new URL('arithmetic.cfg', import.meta.url), 'utf8'));
const input = (process.argv[2] ?? '8 - 3 - 2 * (1.5 + -4)').replaceAll(' ', '');

const OPERATORS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };

function evaluate({ symbol, start, end, children }) {
  if (symbol === 'number') return Number(input.slice(start, end));
  const [first, second, third] = children;
  if (first.symbol === '(') return evaluate(second);
  if (first.symbol === '-') return -evaluate(second);
  return second ? OPERATORS[second.symbol](evaluate(first), evaluate(third)) : evaluate(first);
}

const tree = grammar.parse(input);
console.log(tree ? `${input} = ${evaluate(tree)}` : `Not an expression. Nearest: ${grammar.repair(input).output}`);
