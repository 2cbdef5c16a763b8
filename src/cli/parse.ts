// `gapwise parse`
import type { Command } from 'commander';
import type { Limits } from '../base/budget';
import type { Tree } from '../grammar';
import { nameOf } from '../io/source';
import { about, checkOneStandardInput, namesFile, readText } from './files';
import { addExamples, addLimitFlags, addOutputFlags, formatOf, type OutputFlags } from './flags';
import { withOutput } from './output';
import { cell } from './terminal';

const FORMATS = ['outline', 'brackets', 'json'] as const;

interface Flags extends OutputFlags, Limits {
  format?: (typeof FORMATS)[number];
  text?: string;
  tokens?: boolean;
  start?: string;
  count?: boolean;
}

/** `JSON.stringify` overflows the stack on the tree of a long list. */
function treeJson(root: Tree): string {
  let json = '';
  const pending: (Tree | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      json += next;
      continue;
    }
    const { children, ...fields } = next;
    json += `${JSON.stringify(fields).slice(0, -1)},"children":[`;
    pending.push(']}');
    for (let at = children.length - 1; at >= 0; at--) pending.push(children[at], at > 0 ? ',' : '');
  }
  return json;
}

async function inputOf(argument: string | undefined, { text, tokens }: Flags): Promise<string | string[]> {
  if (text !== undefined && argument !== undefined) throw new Error('give an input or --text, but not both');
  const source = argument ?? '-';
  const input = text ?? (namesFile(source) ? await readText(source) : source);
  return tokens ? input.split(/\s+/).filter(Boolean) : input;
}

/** What to write, and whether the input is in the language. */
async function report(path: string, argument: string | undefined, flags: Flags): Promise<[string, boolean]> {
  const { start, maxMemory, timeout } = flags;
  const format = formatOf(flags, FORMATS);
  const [{ compileGrammar, formatTree }, source] = await Promise.all([import('../grammar'), readText(path, /^\s*#.*/)]);
  const grammar = about(nameOf(path), () => compileGrammar(source, { start, maxMemory, timeout }));
  const input = await inputOf(argument, flags);

  if (flags.count) {
    const count = String(grammar.count(input));
    const accepted = count !== '0';
    return [format === 'json' ? JSON.stringify({ accepted, count }) : count, accepted];
  }
  const tree = grammar.parse(input);
  if (tree && format === 'json') return [`{"accepted":true,"tree":${treeJson(tree)}}`, true];
  if (tree && format !== 'json') return [formatTree(tree, { style: format }), true];

  const repair = about('the input is rejected, and finding a repair failed', () => grammar.repair(input));
  if (format === 'json') return [JSON.stringify({ accepted: false, repair }), false];
  const { distance, output } = repair;
  if (output === null) return ['rejected: this grammar accepts nothing', false];
  const lines = typeof output === 'string' ? output.split('\n') : [output.join(' ')];
  const edits = `${distance} ${distance === 1 ? 'edit' : 'edits'}`;
  return [`rejected; the nearest accepted input is ${edits} away:\n${lines.map(cell).join('\n')}`, false];
}

async function action(path: string, argument: string | undefined, flags: Flags): Promise<void> {
  checkOneStandardInput(path, flags.text === undefined ? (argument ?? '-') : undefined);
  await withOutput(flags.output, async (write) => {
    const [text, accepted] = await report(path, argument, flags);
    process.exitCode = accepted ? 0 : 1;
    write(`${text}\n`);
  });
}

export function defineParse(program: Command): void {
  const command = program
    .command('parse')
    .summary('parse an input with a grammar, or repair it')
    .description('Write the parse tree and exit with 0, or the nearest input that does parse and exit with 1.')
    .argument('<grammar>', 'a file with a context-free grammar')
    .argument('[input]', 'a file, or else the text itself (default: standard input)')
    .optionsGroup('Parsing:')
    .option('-e, --text <text>', 'the input, even if it looks like a file name')
    .option('--tokens', 'split the input at white space, instead of into characters')
    .option('--start <rule>', "default: the grammar's own")
    .option('--count', 'write only the number of parse trees')
    .action(action);
  addLimitFlags(command);
  addOutputFlags(command, FORMATS);
  addExamples(
    command,
    "gapwise parse arithmetic.cfg '1+(2*3'",
    'gapwise parse json.cfg settings.json --format json',
    "gapwise parse english.cfg --tokens --count 'I saw the man with the telescope'",
  );
}
