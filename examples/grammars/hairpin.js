// Folds an RNA hairpin, in dot-bracket notation: node examples/grammars/hairpin.js GGGAAAUCC
import { readFileSync } from 'node:fs';
import { compileGrammar } from 'gapwise/grammar';

const grammar = compileGrammar(readFileSync(new URL('hairpin.cfg', import.meta.url), 'utf8'));
const rna = process.argv[2] ?? 'GGCACUUCGGUGCC';

function fold({ symbol, start, end, children }) {
  if (symbol === 'loop') return '.'.repeat(end - start);
  return symbol === 'stem' ? `(${fold(children[1])})` : fold(children[0]);
}

const tree = grammar.parse(rna);
console.log(tree ? `${rna}\n${fold(tree)}\nThe most probable of ${grammar.count(rna)} folds.` : 'Not a hairpin.');
