// `gapwise diff`
import type { Command } from 'commander';
import type { DiffTextOptions } from '../diff/text';
import { linesOf } from '../diff/tokens';
import { unifiedDiff, writeDiff } from '../diff/unified';
import { bracketed, type Mark, wordWriter } from '../diff/words';
import { chunksOf } from '../io/source';
import type { LcsOptions } from '../model/options';
import { foldString, folds } from '../sequence/fold';
import { checkOneStandardInput } from './files';
import {
  addColorFlag,
  addExamples,
  addFoldingFlags,
  addLimitFlags,
  addOutputFlags,
  type OutputFlags,
  wholeFrom,
} from './flags';
import { withOutput } from './output';
import { cell, isTerminal, paint, STDOUT, type Style, wantsColor } from './terminal';

interface Flags extends OutputFlags, LcsOptions {
  unified: number;
  label?: string[];
  brief?: boolean;
  text?: boolean;
  ignoreAllSpace?: boolean;
  ignoreSpaceChange?: boolean;
  wordDiff?: boolean;
}

const STYLES: Record<string, Style> = { '-': 'red', '+': 'green', '@': 'cyan' };

async function bytesIn(path: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksOf(path)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function colored(patch: string): string {
  const lines = patch.split('\n');
  return lines
    .map((line, at) => (line[0] in STYLES ? paint(at < 2 ? 'bold' : STYLES[line[0]], line) : line))
    .join('\n');
}

function optionsOf(flags: Flags): DiffTextOptions {
  const { ignoreCase, ignoreAccents, ignoreForms, maxMemory, timeout } = flags;
  const ignoreWhitespace = flags.ignoreAllSpace ? 'all' : flags.ignoreSpaceChange ? 'change' : undefined;
  return { ignoreCase, ignoreAccents, ignoreForms, ignoreWhitespace, maxMemory, timeout };
}

function haveEqualLines(texts: string[], options: DiffTextOptions): boolean {
  const [older, newer] = texts.map((text) => linesOf(text, options.ignoreWhitespace).keys);
  const isEqual = (line: string, at: number): boolean =>
    line === newer[at] || foldString(line, options) === foldString(newer[at], options);
  return older.length === newer.length && older.every(isEqual);
}

function patchOf([oldText, newText]: string[], [oldName, newName]: string[], flags: Flags): string {
  const options = optionsOf(flags);
  const unified = { ...options, oldName, newName, context: flags.unified };
  const color = wantsColor(flags);
  if (!flags.wordDiff) {
    const patch = unifiedDiff(oldText, newText, unified);
    return color ? colored(patch) : patch;
  }
  const painted: Mark = (type, text) => paint(type === 'delete' ? 'red' : 'green', bracketed(type, text));
  return writeDiff(oldText, newText, unified, wordWriter(options, color ? painted : bracketed));
}

/** Nothing where the files count as equal. */
function compare(files: Buffer[], names: string[], flags: Flags): Buffer | undefined {
  if (files[0].equals(files[1])) return undefined;
  const differ = (what: string): Buffer => Buffer.from(`${what} ${names[0]} and ${names[1]} differ\n`);
  if (!flags.text && files.some((file) => file.includes(0))) return differ(flags.brief ? 'Files' : 'Binary files');
  const options = optionsOf(flags);
  if (flags.brief && !options.ignoreWhitespace && !folds(options)) return differ('Files');
  // Read as one character a byte, a file of any other encoding still gives a patch with its exact bytes.
  const encoding = files.every((file) => Buffer.from(file.toString()).equals(file)) ? 'utf8' : 'latin1';
  const texts = files.map((file) => file.toString(encoding));
  if (flags.brief) return haveEqualLines(texts, options) ? undefined : differ('Files');
  const labels = names.map((name) => Buffer.from(name).toString(encoding));
  const patch = patchOf(texts, labels, flags);
  return patch === '' ? undefined : Buffer.from(patch, encoding);
}

async function action(oldPath: string, newPath: string, flags: Flags): Promise<void> {
  checkOneStandardInput(oldPath, newPath);
  const [oldName = oldPath, newName = newPath] = flags.label ?? [];
  const isShown = (flags.output ?? '-') === '-' && isTerminal(STDOUT);
  const names = [oldName, newName].map((name) => (isShown ? cell(name) : name));
  const files = [await bytesIn(oldPath), await bytesIn(newPath)];
  await withOutput(flags.output, async (write) => {
    const report = compare(files, names, flags);
    if (!report) return;
    process.exitCode = 1;
    write(report);
  });
}

export function defineDiff(program: Command): void {
  const command = program
    .command('diff')
    .summary('compare two text files line by line')
    .description('Write a smallest unified diff. Exit with 0 if the files are equal, 1 if they differ, 2 on trouble.')
    .argument('<old>', 'a file; - is standard input')
    .argument('<new>', 'likewise')
    .optionsGroup('Comparing:')
    .option('-a, --text', 'compare binary files as text')
    .option('-b, --ignore-space-change', 'any run of white space equals any other')
    .option('-w, --ignore-all-space', 'white space does not count')
    .action(action);
  addFoldingFlags(command);
  addLimitFlags(command);
  addOutputFlags(command)
    .option('-U, --unified <lines>', 'unchanged lines around each change', wholeFrom(0), 3)
    .option('-u', 'the unified format, which is the only one')
    .option('--label <name>', 'a name for the old file; again for the new', (name, labels: string[] = []) => [
      ...labels,
      name,
    ])
    .option('--word-diff', 'mark the changed words, as [-old-]{+new+}')
    .option('-q, --brief', 'say only whether the files differ');
  addColorFlag(command);
  addExamples(
    command,
    'gapwise diff old.txt new.txt -o change.patch',
    'sort names.txt | gapwise diff -U 0 names.txt -',
  );
}
