#!/usr/bin/env node
// The `gapwise` command.
import { Command } from 'commander';
import { version } from '../../package.json';
import { defineAlign } from './align';
import { defineDiff } from './diff';
import { messageOf } from './errors';
import { addExamples } from './flags';
import { warn } from './output';
import { defineParse } from './parse';
import { defineSearch } from './search';
import { defineSuggest } from './suggest';
import { checkNotAnInput } from './write/names';

/** As in diff and grep, 1 is an answer and 2 is a failure. */
const TROUBLE = 2;

/** Whatever may name a file to read: the single arguments, and the values of flags that take a file. */
function inputsOf(command: Command): string[] {
  const fileFlags = command.options.filter(({ flags, long }) => /<.*file.*>/.test(flags) && long !== '--output');
  const values = [...command.processedArgs, ...fileFlags.map((flag) => command.getOptionValue(flag.attributeName()))];
  return values.filter((value) => typeof value === 'string');
}

function fail(error: NodeJS.ErrnoException): never {
  // Whoever reads the output has seen enough, as `head` has.
  if (error.code === 'EPIPE') process.exit();
  warn(messageOf(error));
  process.exit(TROUBLE);
}

const program = new Command('gapwise')
  .description('Exact alignment, search, suggestions, diffs and parses.')
  .version(version)
  .configureOutput({
    outputError: (message) =>
      warn(
        message
          .replace(/^error: /, '')
          .replace('\n(', ' (')
          .trimEnd(),
      ),
  })
  .hook('preAction', (_, command) => checkNotAnInput(inputsOf(command), command.opts().output))
  .exitOverride(({ exitCode }) => process.exit(exitCode && TROUBLE));
for (const define of [defineAlign, defineSearch, defineSuggest, defineDiff, defineParse]) define(program);
addExamples(
  program,
  'gapwise align two-genomes.fa',
  'gapwise align reads.fq.gz lambda.fa --mode infix --strand both -o reads.sam',
  'gapwise search GAATTC lambda.fa --format bed',
  'gapwise suggest /usr/share/dict/words recieve',
  'gapwise diff old.txt new.txt',
  "gapwise parse arithmetic.cfg '1+(2*3'",
  'gapwise align --help',
);

process.on('uncaughtException', fail);
// All output is written by now, and an idle worker or an open input is no reason to stay.
program.parseAsync().then(() => process.exit(), fail);
