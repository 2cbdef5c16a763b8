import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { EXPECTED } from '../support/answers.js';
import { installPacked, ROOT, run, scratchFolder, tool } from '../support/packed';

const EXPORTS = {
  gapwise: `FuzzyIndex LimitError SequenceIndex TextIndex align backend closest createMatrix crossDistances crossScores diff
    diffText distance distances edits formatAlignment gapped jaroWinkler lcs lcsLength localAlignments nearPairs
    optimalAlignments parseMatrix score scores search similarity unifiedDiff useModule`,
  'gapwise/reference':
    'accepts align distance editTable lcs lcsLength lcsTable localAlignments optimalAlignments score search',
  'gapwise/matrices': 'BLOSUM45 BLOSUM50 BLOSUM62 BLOSUM80 BLOSUM90 NUC44 PAM250 PAM30 PAM70',
  'gapwise/grammar': 'GrammarError compileGrammar formatTree',
  'gapwise/classic': `bestGridPath countGridPaths dynamicTimeWarp knapsack longestIncreasingSubsequence
    longestPalindromicSubsequence maxWeightIndependentSet minStartingHealth safestGridPath segment`,
  'gapwise/io': 'FormatError formatPaf formatSam formatSamHeader readSequences',
  'gapwise/pool': 'createPool',
};

const TYPED_USE = `
import { align, distance, FuzzyIndex, SequenceIndex, TextIndex } from 'gapwise';
import { knapsack } from 'gapwise/classic';
import { compileGrammar } from 'gapwise/grammar';
import { readSequences } from 'gapwise/io';
import { BLOSUM62 } from 'gapwise/matrices';
import { createPool } from 'gapwise/pool';
import { editTable } from 'gapwise/reference';

export const edits: number = align('a', 'b').distance;
export const points: number = align('A', 'R', { scoring: { matrix: BLOSUM62, gap: 1 } }).score;
export const id: number = new FuzzyIndex([{ id: 1, name: 'a' }], { key: 'name' }).search('a')[0].item.id;
export const later: Promise<number> = createPool().distance('a', 'b');
export const table: number[][] = editTable('a', 'b');
export const accepted: boolean = compileGrammar('S -> a').accepts('a');
export const value: number = knapsack([], 0).value;
export const records: AsyncIterable<{ sequence: string }> = readSequences('a.fa');
export const title: string = new TextIndex([{ title: 'a', by: { name: 'b' } }], { keys: ['by.name'] }).search('b')[0].item.title;
export const ties: number | undefined = new SequenceIndex(['ACGT']).align('CG', { maxDistance: 0 })?.ties;
// @ts-expect-error: the items have no such key
new TextIndex([{ title: 'a' }], { keys: ['titel'] });
// @ts-expect-error: the alignment may be null
align('a', 'b', { maxDistance: 0 }).cigar;
// @ts-expect-error: there is no such mode
distance('a', 'b', { mode: 'fuzzy' });
`;

const folder = scratchFolder();
let installed;
beforeAll(async () => {
  installed = await installPacked(folder);
});

describe('the tarball', () => {
  test('passes publint', () => run(tool('publint'), ['run', installed.tarball, '--strict'], folder));

  test('passes arethetypeswrong', () =>
    run(tool('attw'), [installed.tarball, '--no-definitely-typed', '--exclude-entrypoints', 'gapwise.wasm'], folder));

  test('holds the build and the notices, and no sources', () => {
    expect(installed.files).toEqual(expect.arrayContaining(['dist/gapwise.wasm', 'LICENSE']));
    expect(
      installed.files.filter((file) => !/^(dist\/|(LICENSE|NOTICE|README\.md|package\.json)$)/.test(file)),
    ).toEqual([]);
  });

  test('has no entry but those listed here', () => {
    const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const entries = Object.keys(exports).map((path) => path.replace('.', 'gapwise'));
    expect(entries.sort()).toEqual([...Object.keys(EXPORTS), 'gapwise/gapwise.wasm', 'gapwise/package.json'].sort());
  });
});

describe.each([
  { format: 'ESM', extension: 'mjs', load: '(name) => import(name)' },
  { format: 'CommonJS', extension: 'cjs', load: 'require' },
])('installed, from $format', ({ extension, load }) => {
  /** What the body of an async function returns, in a new process where `load` gives an entry. */
  async function evaluate(body, flags = []) {
    const script = `const load = ${load};\n(async () => { ${body} })().then((value) => console.log(JSON.stringify(value)));`;
    writeFileSync(join(installed.project, `main.${extension}`), script);
    const { stdout, stderr } = await run(process.execPath, [...flags, `main.${extension}`], installed.project);
    return { value: JSON.parse(stdout), warnings: stderr.match(/^gapwise: .*/gm) ?? [] };
  }

  const ANSWER = `
    const entries = { ...(await load('gapwise')), ...(await load('gapwise/grammar')), ...(await load('gapwise/matrices')) };
    const { answers } = await import('./answers.js');
    return [answers(entries), entries.backend()];`;

  test('answers on WebAssembly, silently', async () => {
    expect(await evaluate(ANSWER)).toEqual({ value: [EXPECTED, 'wasm'], warnings: [] });
  });

  test('gives the same values and one warning with no WebAssembly', async () => {
    expect(await evaluate(`delete globalThis.WebAssembly; ${ANSWER}`)).toEqual({
      value: [EXPECTED, 'js'],
      warnings: [expect.stringContaining('WebAssembly SIMD is not available')],
    });
  });

  test('serves every entry from one supplied module', async () => {
    const supply = `
      const module = new WebAssembly.Module((await load('node:fs')).readFileSync('node_modules/gapwise/dist/gapwise.wasm'));
      WebAssembly.Module = new Proxy(WebAssembly.Module, { construct() { throw new Error('forbidden'); } });
      (await load('gapwise')).useModule(module);`;
    expect(await evaluate(supply + ANSWER)).toEqual({ value: [EXPECTED, 'wasm'], warnings: [] });
  });

  test('exports exactly the documented names', async () => {
    const { value } = await evaluate(`
      const names = {};
      for (const entry of ${JSON.stringify(Object.keys(EXPORTS))}) names[entry] = Object.keys(await load(entry)).sort();
      return names;`);
    expect(value).toEqual(
      Object.fromEntries(Object.entries(EXPORTS).map(([entry, names]) => [entry, names.split(/\s+/)])),
    );
  });

  test('throws the one LimitError from every entry', async () => {
    const { value } = await evaluate(`
      const { LimitError } = await load('gapwise');
      const { editTable } = await load('gapwise/reference');
      try { editTable('abc', 'abd', { maxMemory: 1 }); } catch (error) { return error instanceof LimitError; }`);
    expect(value).toBe(true);
  });

  test('runs a pool', async () => {
    const { value } = await evaluate(`
      const pool = (await load('gapwise/pool')).createPool({ workers: 1 });
      return pool.distance('FOOD', 'MONEY').finally(() => pool.close());`);
    expect(value).toBe(4);
  });
});

test.each([
  ['node16', ['--lib', 'es2022'], 'node16', ['typed.mts', 'typed.cts']],
  [
    'node16',
    ['--lib', 'es2022', '--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')],
    'node16',
    ['typed.mts'],
  ],
  ['bundler', ['--lib', 'es2022,dom'], 'esnext', ['typed.ts']],
])('the types hold under %s resolution with %j', async (resolution, libraries, module, files) => {
  for (const file of files) writeFileSync(join(installed.project, file), TYPED_USE);
  const flags = ['--noEmit', '--strict', '--target', 'es2022', '--module', module, '--moduleResolution', resolution];
  await run(tool('tsc'), [...flags, ...libraries, ...files], installed.project);
});

test('the installed command aligns a file', async () => {
  writeFileSync(join(installed.project, 'pair.fa'), '>a\nGATTACA\n>b\nGACTATA\n');
  const command = join(installed.project, 'node_modules/.bin/gapwise');
  const { stdout } = await run(command, ['align', 'pair.fa', '--format', 'json'], installed.project);
  expect(JSON.parse(stdout)).toMatchObject({ query: 'a', target: 'b', distance: 2, cigar: '2=1X2=1X1=' });
});
