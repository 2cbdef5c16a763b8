// `gapwise parse`
import { type Command, Option } from 'commander';
import type { Limits } from '../base/budget';
import type { Grammar, GrammarOptions } from '../grammar';
import { nameOf } from '../io/source';
import { about, checkOneStandardInput, namesFile, readLines, readText } from './files';
import { addExamples, addLimitFlags, addOutputFlags, choice, formatOf, type OutputFlags } from './flags';
import { load } from './load';
import { type Write, warn, withOutput } from './output';
import { FORMATS, type Format, type ReportFlags, reporter } from './parse/report';

interface Flags extends OutputFlags, ReportFlags, Limits, Pick<GrammarOptions, 'start' | 'notation'> {
  format?: Format;
  text?: string;
  keepLineEnds?: boolean;
  cnf?: boolean;
  weights?: boolean;
}

/** Only the grammar's reader knows where a comment is, and it refuses a wrong encoding anywhere else. */
const ANY_LINE = /.*/s;

async function grammarIn(path: string, { start, notation, maxMemory, timeout }: Flags): Promise<Grammar> {
  const [{ compileGrammar }, source] = await Promise.all([import('../grammar'), readText(path, ANY_LINE)]);
  const compile = (notation: Flags['notation']): Grammar =>
    about(nameOf(path), () => compileGrammar(source, { start, notation, maxMemory, timeout }));
  const named = /\.([ae]bnf)(?:\.gz)?$/i.exec(path)?.[1].toLowerCase() as Flags['notation'];
  if (notation || !named) return compile(notation);
  try {
    return compile(named);
  } catch (fault) {
    // Many notations go by these extensions, the library's own among them.
    try {
      return compile('auto');
    } catch {
      throw fault;
    }
  }
}

function readExactly(path: string): string {
  const bytes = load('node:fs').readFileSync(path === '-' ? 0 : path);
  return about(`${nameOf(path)} must be plain UTF-8 for --keep-line-ends`, () =>
    new TextDecoder('utf-8', { fatal: true }).decode(bytes),
  );
}

/** The inputs, some at a time. */
async function* inputsOf(argument: string, { text, lines, keepLineEnds }: Flags): AsyncGenerator<string[]> {
  if (text !== undefined || !namesFile(argument)) {
    const literal = text ?? argument;
    yield lines ? literal.replace(/\r?\n$/, '').split(/\r?\n/) : [literal];
  } else if (lines) yield* readLines(argument);
  else yield [keepLineEnds ? readExactly(argument) : await readText(argument)];
}

async function parseAll(grammar: Grammar, argument: string, flags: Flags, write: Write): Promise<void> {
  const { formatTree } = await import('../grammar');
  const format = formatOf<Format>(flags, flags.lines ? ['brackets', 'outline', 'json'] : FORMATS);
  const style = format === 'outline' ? format : 'brackets';
  const report = reporter(grammar, flags, format, (tree) => formatTree(tree, { style }));
  let firstLine = 1;
  process.exitCode = 0;
  for await (const inputs of inputsOf(argument, flags)) {
    for (const input of inputs) {
      const work = () => report({ text: input, firstLine });
      const { accepted, text, notes = [] } = flags.lines ? about(`line ${firstLine}`, work) : work();
      if (!accepted) process.exitCode = 1;
      write(`${text}\n`);
      for (const note of notes) warn(note);
      firstLine++;
    }
  }
}

async function action(path: string, argument: string | undefined, flags: Flags): Promise<void> {
  if (flags.text !== undefined && argument !== undefined) throw new Error('give an input or --text, but not both');
  if (flags.cnf && argument !== undefined) throw new Error('--cnf writes the grammar, and takes no input');
  if (flags.weights && !flags.cnf) throw new Error('--weights goes with --cnf; a parse always uses the weights');
  checkOneStandardInput(path, flags.text === undefined && !flags.cnf ? (argument ?? '-') : undefined);
  await withOutput(flags.output, async (write) => {
    const grammar = await grammarIn(path, flags);
    if (flags.cnf) write(grammar.toCNF({ weights: flags.weights }));
    else await parseAll(grammar, argument ?? '-', flags, write);
  });
}

const apart = (flag: string, description: string, ...others: string[]): Option =>
  new Option(flag, description).conflicts(others);

export function defineParse(program: Command): void {
  const command = program
    .command('parse')
    .summary('parse an input with a grammar, or repair it')
    .description('Write the parse tree and exit with 0, or the nearest input that does parse and exit with 1.')
    .argument('<grammar>', 'a file with a context-free grammar')
    .argument('[input]', 'a file, or else the text itself (default: standard input)')
    .optionsGroup('Reading:')
    .addOption(choice('--notation <name>', 'default: by extension, or from the text', ['auto', 'abnf', 'ebnf']))
    .option('--start <rule>', "default: the grammar's own")
    .option('-e, --text <text>', 'the input, even if it looks like a file name')
    .option('--tokens', 'split the input at white space, instead of into characters')
    .option('--lines', 'each line is an input, and gets a line of output')
    .addOption(apart('--keep-line-ends', 'read CR and the final newline as they are', 'lines'))
    .optionsGroup('Instead of a tree:')
    .option('--count', 'write only the number of parse trees')
    .addOption(apart('--log-probability', 'write only the natural log of the sum over all trees', 'count'))
    .addOption(apart('--cnf', 'write the grammar in Chomsky normal form', 'count', 'logProbability', 'lines', 'text'))
    .option('--weights', 'with --cnf: keep the probability of every input')
    .option('--no-repair', 'only say that an input is rejected')
    .action(action);
  addLimitFlags(command);
  addOutputFlags(command, FORMATS);
  addExamples(
    command,
    "gapwise parse arithmetic.cfg '1+(2*3'",
    'gapwise parse json.cfg settings.json --format json',
    'gapwise parse timestamp.abnf dates.txt --lines',
    "gapwise parse english.cfg --tokens --count 'I saw the man with the telescope'",
  );
}
