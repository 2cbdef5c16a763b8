import { compileGrammar } from 'gapwise/grammar';
import type { GrammarExample } from './examples';

/** A tree and the number of trees; or, for input outside the language, the nearest input inside it. */
export function parseInput({ rules, input, words }: GrammarExample, onProgress: (fraction: number) => void) {
  const grammar = compileGrammar(rules);
  const symbols = words ? input.split(/\s+/).filter(Boolean) : input;
  const secondHalf = { onProgress: (fraction: number) => onProgress((1 + fraction) / 2) };
  const tree = grammar.parse(symbols, { onProgress: (fraction) => onProgress(fraction / 2) });
  if (tree) return { tree, count: grammar.count(symbols, secondHalf) };
  const { distance, output } = grammar.repair(symbols, secondHalf);
  if (output === null) throw new Error('This grammar accepts no input at all.');
  return { tree: grammar.parse(output), distance, output: typeof output === 'string' ? output : output.join(' ') };
}
