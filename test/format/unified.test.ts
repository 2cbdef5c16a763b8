import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { unifiedDiff } from '../../src';
import { lcsLength } from '../../src/reference';

const folder = mkdtempSync(join(tmpdir(), 'gapwise-diff-'));
afterAll(() => rmSync(folder, { recursive: true }));

const random = new Random(2);
const PIECES = ['a', 'b', 'é', '-', '\\', '\r', '\n', '\n', '\n', '\n'];
const PAIRS = [
  ['', 'a'],
  ['a', ''],
  ['', '\n'],
  ['a\n', 'a'],
  ['a', 'a\n'],
  ['a\nb', 'c\nb'],
  ['a\r\nb\r\n', 'a\r\nc\r\n'],
  ['a\r\nb\r\n', 'a\nb\n'],
  ['\ufeffa\n-- b\n', 'a\n++ b\n'],
  ...Array.from({ length: 60 }, () => random.text(random.below(80), PIECES)).map((text) => [
    text,
    random.editedText(text, 0.08, PIECES, 4),
  ]),
];
const linesOf = (text) => text.split(/(?<=\n)/).filter(Boolean);
const changedLines = (patch) => patch.split('\n').filter((line, at) => at > 1 && /^[-+]/.test(line)).length;

describe.each([
  ['patch', () => ['-p1', '--binary', '--fuzz=0', '--silent']],
  ['git', (context) => ['-c', 'core.autocrlf=false', 'apply', ...(context ? [] : ['--unidiff-zero'])]],
])('%s', (command, flags) => {
  /** Applies one patch that changes a file for each pair, and reads the files back. */
  function rebuilt(pairs, names, context) {
    const patches = pairs.map(([oldText, newText], at) => {
      writeFileSync(join(folder, names[at]), oldText);
      return unifiedDiff(oldText, newText, { context, oldName: `a/${names[at]}`, newName: `b/${names[at]}` });
    });
    execFileSync(command, flags(context), { cwd: folder, input: patches.join(''), stdio: 'pipe' });
    return names.map((name) => readFileSync(join(folder, name), 'utf8'));
  }

  test.each([0, 1, 3, Infinity])('rebuilds the exact bytes with context %d', (context) => {
    const names = PAIRS.map((_, at) => `file${at}`);
    expect(rebuilt(PAIRS, names, context)).toEqual(PAIRS.map(([, newText]) => newText));
  });

  test('finds files with awkward names', () => {
    const names = ['two words', 'tab\there', 'line\nfeed', 'quote"d', 'naïve', 'trailing '];
    const pairs = names.map(() => ['a\n', 'b\n']);
    expect(rebuilt(pairs, names, 3)).toEqual(names.map(() => 'b\n'));
  });
});

test('changes the fewest lines', () => {
  for (const [oldText, newText] of PAIRS) {
    const [a, b] = [linesOf(oldText), linesOf(newText)];
    expect(changedLines(unifiedDiff(oldText, newText))).toBe(a.length + b.length - 2 * lcsLength(a, b));
  }
});

test('joins hunks whose contexts touch', () => {
  const hunks = (between) => unifiedDiff(`a\n${between}b\n`, `A\n${between}B\n`, { context: 1 }).match(/^@@.*/gm);
  expect(hunks('1\n2\n')).toEqual(['@@ -1,4 +1,4 @@']);
  expect(hunks('1\n2\n3\n')).toEqual(['@@ -1,2 +1,2 @@', '@@ -4,2 +4,2 @@']);
});

test('is empty for equal texts, and takes folded context from the old text', () => {
  expect(unifiedDiff('a\n', 'a\n')).toBe('');
  expect(unifiedDiff('Café\n', 'CAFE\n', { ignoreCase: true, ignoreAccents: true })).toBe('');
  expect(unifiedDiff('A\nb\n', 'a\nc\n', { ignoreCase: true })).toMatch(/@@\n A\n-b\n\+c\n$/);
});

test('takes 100,000 lines that all changed', () => {
  const text = (word) => Array.from({ length: 1e5 }, (_, line) => `${word} ${line}\n`).join('');
  expect(changedLines(unifiedDiff(text('old'), text('new')))).toBe(2e5);
});

test('checks its arguments and keeps to its limits', () => {
  expect(() => unifiedDiff(['a'], 'b')).toThrow('oldText must be a string, got an array');
  expect(() => unifiedDiff('a', 'b', { context: -1 })).toThrow(/context must be zero or more/);
  expect(() => unifiedDiff('a', 'b', { newName: '' })).toThrow(/newName must be a file name/);
  expect(() => unifiedDiff('a', 'b', { mode: 'infix' })).toThrow(/unknown option "mode"/);
  const [a, b] = [0, 1].map(() => random.text(3000, ['a\n', 'b\n']));
  expect(() => unifiedDiff(a, b, { maxMemory: 10 })).toThrow(/maxMemory/);
  const fractions = [];
  unifiedDiff('a', 'b', { onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions.at(-1)).toBe(1);
});
