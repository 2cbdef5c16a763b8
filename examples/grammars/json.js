// Shows the nearest valid JSON: node examples/grammars/json.js '[1, 2'
import { readFileSync } from 'node:fs';
import { align, gapped } from 'gapwise';
import { compileGrammar } from 'gapwise/grammar';

const grammar = compileGrammar(readFileSync(new URL('json.cfg', import.meta.url), 'utf8'));
const input = process.argv[2] ?? '{"name": "Ada", "tags": ["x", "y", "on": tru}';

const { distance, output } = grammar.repair(input);
console.log(distance === 0 ? 'Valid JSON.' : `Edits needed: ${distance}`);
if (distance > 0) console.log(gapped(align(input, output), input, output).join('\n'));
