// Runs the built command, as a user would.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { Random } from '../../scripts/random';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

export function tool(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
}

/** Strings are split at spaces, and arrays are taken as they are. */
export function gapwise(words, options = {}) {
  return tool(process.execPath, [CLI, ...(Array.isArray(words) ? words : words.split(' '))], options);
}

/** The output of a run that must succeed without a word. */
export function output(words, options = {}) {
  const { status, stdout, stderr } = gapwise(words, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

export const linesOf = (text) => text.split('\n').slice(0, -1);
export const rowsOf = (text) => linesOf(text).map((line) => line.split('\t'));
export const objects = (words, options = {}) =>
  linesOf(output(`${words} -f json`, options)).map((line) => JSON.parse(line));

/** A folder for one test file, with a function that writes a file there and gives its path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'gapwise-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name, content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, file };
}

/** In CI a missing tool must fail its tests, not skip them. */
export function lacks(command) {
  const missing = !process.env.CI && tool(command, ['--version']).error !== undefined;
  if (missing) console.warn(`Skipping the tests that need ${command}, which is not installed.`);
  return missing;
}

export const fasta = (records) =>
  Object.entries(records)
    .map(([id, sequence]) => `>${id}\n${sequence}\n`)
    .join('');

export const reverseComplement = (text) =>
  [...text]
    .reverse()
    .map((base) => 'TGCAN'['ACGTN'.indexOf(base)])
    .join('');

/** A genome, and FASTQ reads of both its strands, with errors. */
export function simulate(seed, genomeLength, count, readLength) {
  const random = new Random(seed);
  const genome = random.text(genomeLength);
  const reads = Array.from({ length: count }, (_, at) => {
    const start = random.below(genomeLength - readLength);
    const forward = random.editedText(genome.slice(start, start + readLength), 0.08, [...'ACGTN']);
    const read = at % 2 ? reverseComplement(forward) : forward;
    return `@r${at}\n${read}\n+\n${random.text(read.length, [...'@+#5I~'])}\n`;
  });
  return { genome, reads: reads.join('') };
}
