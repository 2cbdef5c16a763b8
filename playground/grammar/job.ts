import { compileGrammar } from 'gapwise/grammar';
import type { Piece } from '../dom';
import type { GrammarExample } from './examples';

/** A tree and the number of trees; or, for input outside the language, the edits that mend it. */
export function parseInput({ rules, input, words }: GrammarExample, onProgress: (fraction: number) => void) {
  const grammar = compileGrammar(rules);
  const symbols = words ? input.split(/\s+/).filter(Boolean) : input;
  const secondHalf = { onProgress: (fraction: number) => onProgress((1 + fraction) / 2) };
  const tree = grammar.parse(symbols, { onProgress: (fraction) => onProgress(fraction / 2) });
  if (tree) return { tree, count: grammar.count(symbols, secondHalf) };
  const { distance, output, edits = [] } = grammar.repair(symbols, { ...secondHalf, edits: true });
  if (output === null) throw new Error('This grammar accepts no input at all.');
  const pieces: Piece[] = [];
  const add = (type: Piece['type'], part: string | (string | number)[]): void => {
    if (part.length > 0) pieces.push({ type, text: typeof part === 'string' ? part : part.join(' ') });
    if (part.length > 0 && words) pieces.push({ type: 'equal', text: ' ' });
  };
  let kept = 0;
  for (const { start, end, outputStart, outputEnd } of edits) {
    add('equal', symbols.slice(kept, start));
    add('delete', symbols.slice(start, end));
    add('insert', output.slice(outputStart, outputEnd));
    kept = end;
  }
  add('equal', symbols.slice(kept));
  return { tree: grammar.parse(output), distance, pieces };
}
