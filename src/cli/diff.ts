// `gapwise diff`
import type { Command } from 'commander';
import { chunksOf } from '../io/source';
import type { LcsOptions } from '../model/options';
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
import { paint, type Style, wantsColor } from './terminal';

interface Flags extends OutputFlags, LcsOptions {
  unified: number;
  label?: string[];
  brief?: boolean;
  text?: boolean;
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

/** Nothing where the files count as equal. */
async function compare(files: Buffer[], names: string[], flags: Flags): Promise<Buffer | undefined> {
  if (files[0].equals(files[1])) return undefined;
  const differ = `${names[0]} and ${names[1]} differ\n`;
  if (!flags.text && files.some((file) => file.includes(0))) {
    return Buffer.from(`${flags.brief ? 'Files' : 'Binary files'} ${differ}`);
  }
  // Read as one character a byte, a file of any other encoding still gives a patch with its exact bytes.
  const encoding = files.every((file) => Buffer.from(file.toString()).equals(file)) ? 'utf8' : 'latin1';
  const [oldName, newName] = names.map((name) => Buffer.from(name).toString(encoding));
  const { unified: context, ignoreCase, ignoreAccents, maxMemory, timeout } = flags;
  const options = { oldName, newName, context, ignoreCase, ignoreAccents, maxMemory, timeout };
  const { unifiedDiff } = await import('..');
  const patch = unifiedDiff(files[0].toString(encoding), files[1].toString(encoding), options);
  if (patch === '') return undefined;
  return flags.brief
    ? Buffer.from(`Files ${differ}`)
    : Buffer.from(wantsColor(flags) ? colored(patch) : patch, encoding);
}

async function action(oldPath: string, newPath: string, flags: Flags): Promise<void> {
  checkOneStandardInput(oldPath, newPath);
  const [oldName = oldPath, newName = newPath] = flags.label ?? [];
  const files = [await bytesIn(oldPath), await bytesIn(newPath)];
  await withOutput(flags.output, async (write) => {
    const report = await compare(files, [oldName, newName], flags);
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
    .action(action);
  addFoldingFlags(command);
  addLimitFlags(command);
  addOutputFlags(command)
    .option('-U, --unified <lines>', 'unchanged lines around each change', wholeFrom(0), 3)
    .option('-u', 'the unified format, which is the only one')
    .option('--label <name>', 'a name for the old file; again for the new', (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .option('-q, --brief', 'say only whether the files differ');
  addColorFlag(command);
  addExamples(
    command,
    'gapwise diff old.txt new.txt -o change.patch',
    'sort names.txt | gapwise diff -U 0 names.txt -',
  );
}
