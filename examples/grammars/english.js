// Lists the readings of a sentence: node examples/grammars/english.js 'I walked the dog on a hill'
import { readFileSync } from 'node:fs';
import { compileGrammar, formatTree } from 'gapwise/grammar';

const grammar = compileGrammar(readFileSync(new URL('english.cfg', import.meta.url), 'utf8'));
const words = (process.argv[2] ?? 'I saw the man with the telescope').split(' ');

console.log(`Readings: ${grammar.count(words)}`);
for (const tree of grammar.trees(words)) console.log(tree.probability.toPrecision(3), formatTree(tree));

const best = grammar.parse(words);
if (best) console.log(`\nThe most probable:\n${formatTree(best, { style: 'outline' })}`);
