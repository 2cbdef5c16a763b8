// The built package, since a worker needs a file of JavaScript.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { build } from 'esbuild';
import * as library from 'gapwise';
import { compileGrammar, GrammarError } from 'gapwise/grammar';
import { BLOSUM62 } from 'gapwise/matrices';
import { createPool } from 'gapwise/pool';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { keepMatrices } from '../../src/pool/matrices';

const pool = createPool({ workers: 2 });
afterAll(() => pool.close({ force: true }));

/** Minutes of work on any machine, which the tests always cut short. */
const endless = [1, 2].map((seed) => new Random(seed).text(1000).repeat(3000));
const scoring = { matrix: BLOSUM62, gap: 2 };

it.each([
  ['distance', 'FOOD', 'MONEY'],
  ['distance', 'FOOD', 'MONEY', { maxDistance: 1 }],
  ['similarity', 'cart', 'CARD', { ignoreCase: true }],
  ['score', 'HEAGAWGHEE', 'PAWHEAE', { scoring }],
  ['align', Uint8Array.of(1, 2, 3), Uint8Array.of(1, 3)],
  ['distances', 'cat', ['cart', 'dog']],
  ['scores', 'HEAG', ['PAW', 'HEA'], { scoring }],
  ['lcsLength', 'ABCBDAB', 'BDCABA'],
  ['lcs', ['a', 1], [1]],
  ['diff', 'cat', 'cart'],
  ['unifiedDiff', 'a\n', 'b\n', { context: 0 }],
  ['search', 'ATGC', 'ATGTATGC', { maxDistance: 1 }],
  ['diffText', 'a red fox', 'a grey fox', { by: 'word' }],
  ['jaroWinkler', 'MARTHA', 'MARHTA'],
  ['crossDistances', ['cat', 'dog'], ['cart', 'dig', '']],
  ['crossScores', ['HEAG', 'PAW'], ['PAW', 'HEA'], { scoring }],
  ['nearPairs', ['cat', 'dog', 'cart'], { maxDistance: 1 }],
  ['localAlignments', 'HEAG', 'HEAGWWHEAG', { scoring, limit: 2 }],
  ['align', 'ACGT', 'ACG', { gaps: false }],
  ['closest', 'aple', ['lemon', 'apple']],
  ['closest', 'aple', [{ name: 'lemon' }, { name: 'apple' }], { key: (fruit) => fruit.name }],
  ['edits', library.align('ACGA', 'ACTGA'), 'ACGA', 'ACTGA'],
  ['gapped', library.align('ACGA', 'ACTGA'), 'ACGA', 'ACTGA'],
  ['formatAlignment', library.align('ACGA', 'ACTGA'), 'ACGA', 'ACTGA', { width: 3 }],
])('%s gives what the library gives', async (name, ...inputs) => {
  expect(await pool[name](...inputs)).toEqual({ ...library }[name](...inputs));
});

it('a grammar gives what the library gives', async () => {
  const text = "E -> E '+' E | 'a'";
  const [pooled, own] = [await pool.compileGrammar(text), compileGrammar(text)];
  for (const name of ['accepts', 'parse', 'count', 'repair', 'logProbability']) {
    for (const input of ['a+a+a', 'a+']) expect(await pooled[name](input)).toEqual(own[name](input));
  }
  expect(await pooled.toCNF()).toBe(own.toCNF());
  const weighted = 'S -> S S [0.25] | a [0.75]';
  const options = { weights: true };
  expect(await (await pool.compileGrammar(weighted)).toCNF(options)).toBe(compileGrammar(weighted).toCNF(options));
  expect(pooled.nonterminals).toEqual(['E']);
});

it('a grammar keeps its notation, and lists the edits of a repair', async () => {
  const [text, options] = ['greeting = "hi" 1*DIGIT\n', { notation: 'abnf' }];
  const pooled = await pool.compileGrammar(text, options);
  expect(pooled.notation).toBe('abnf');
  expect(await pooled.repair('h1', { edits: true })).toEqual(
    compileGrammar(text, options).repair('h1', { edits: true }),
  );
});

it('a very deep tree crosses whole', async () => {
  const grammar = await pool.compileGrammar("S -> 'a' S | 'b'");
  let depth = 0;
  for (let node = await grammar.parse(`${'a'.repeat(3000)}b`); node; node = node.children.at(-1)) depth++;
  expect(depth).toBe(3002);
});

it('errors keep their class and their message, and the next call works', async () => {
  await expect(pool.distance('a', 'b', { colour: 1 })).rejects.toThrow(TypeError);
  await expect(pool.distance('a', 'b', { maxDistance: -1 })).rejects.toThrow(RangeError);
  await expect(pool.distance(...endless, { timeout: 1 })).rejects.toThrow(library.LimitError);
  await expect(pool.distance(() => {}, 'b')).rejects.toThrow('a worker takes only plain data');
  await expect(pool.distance('a', 'b', { signal: 1 })).rejects.toThrow('signal must be an AbortSignal, got 1');
  const error = await pool.compileGrammar("S -> 'a").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(GrammarError);
  expect(() => compileGrammar("S -> 'a")).toThrow(error);
  expect(await pool.distance('a', 'b')).toBe(1);
  expect(() => createPool({ workers: 0 })).toThrow('workers must be from 1');
});

it('progress rises, and reaches 1 once, before the result', async () => {
  const seen = [];
  const targets = Array.from({ length: 30_000 }, (_, at) => String(at));
  await pool.distances('123', targets, { onProgress: (fraction) => seen.push(fraction) });
  expect(seen.at(-1)).toBe(1);
  await turn();
  expect(seen).toEqual([...new Set(seen)].sort());
});

describe('cancelling', () => {
  it('stops running and waiting jobs, and spares the others', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const jobs = Array.from({ length: 20 }, () => pool.distance(...endless, { signal }));
    const other = pool.distance('FOOD', 'MONEY');
    setTimeout(() => controller.abort('enough'), 300);
    for (const result of await Promise.allSettled(jobs)) expect(result.reason).toBe('enough');
    expect(await other).toBe(4);
    await expect(pool.distance('a', 'b', { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });

  it('follows from a progress callback that throws', async () => {
    const onProgress = () => {
      throw new Error('stop');
    };
    await expect(pool.distance('a', 'b', { onProgress })).rejects.toThrow('stop');
  });
});

it('a worker that dies fails its own job, and is replaced', async () => {
  const single = createPool({ workers: 1 });
  const started = new Promise((resolve) => process.once('worker', resolve));
  await single.distance('a', 'b');
  const [doomed, next] = [single.distance(...endless), single.distance('FOOD', 'MONEY')];
  await turn();
  (await started).terminate();
  await expect(doomed).rejects.toThrow('the worker for this job died');
  expect(await next).toBe(4);
  await single.close();
});

it('close waits for the jobs given, or cancels them, and takes no more', async () => {
  const [patient, forced] = [createPool({ workers: 1 }), createPool({ workers: 1 })];
  const jobs = ['a', 'ab', 'abc'].map((word) => patient.distance(word, ''));
  const cancelled = Promise.allSettled([forced.distance(...endless), forced.distance('a', 'b')]);
  await Promise.all([patient.close(), forced.close({ force: true })]);
  expect(await Promise.all(jobs)).toEqual([1, 2, 3]);
  expect((await cancelled).map(({ reason }) => reason.name)).toEqual(['AbortError', 'AbortError']);
  await expect(patient.distance('a', 'b')).rejects.toThrow('this pool is closed');
});

describe('map', () => {
  it('keeps the order, and reads no further ahead than its window', async () => {
    let read = 0;
    let closed = false;
    function* lengths() {
      try {
        for (;;) yield read++;
      } finally {
        closed = true;
      }
    }
    const work = async (length) => {
      await new Promise((resolve) => setTimeout(resolve, length % 3));
      return pool.distance('a'.repeat(length), '');
    };
    const onProgress = vi.fn();
    let taken = 0;
    for await (const value of pool.map(lengths(), work, { window: 5, onProgress })) {
      expect(value).toBe(taken++);
      await turn();
      expect(read - taken).toBe(5);
      if (taken === 40) break;
    }
    expect(onProgress).toHaveBeenLastCalledWith(40);
    await vi.waitFor(() => expect(closed).toBe(true));
  });

  it('gives the results before a failure, and then cancels the rest', async () => {
    const pairs = [['a', 'b'], [1, 2], endless, endless];
    const results = pool.map(pairs, (pair, { signal }) => pool.distance(...pair, { signal }));
    expect((await results.next()).value).toBe(1);
    await expect(results.next()).rejects.toThrow(TypeError);
    expect(await pool.distance('a', 'a')).toBe(0);
  });

  it('answers, and can be aborted, while its input is stalled', async () => {
    async function* stalled() {
      yield 'ab';
      await new Promise(() => {});
    }
    const controller = new AbortController();
    const results = pool.map(stalled(), (word) => pool.distance(word, ''), { signal: controller.signal });
    expect((await results.next()).value).toBe(2);
    setTimeout(() => controller.abort('enough'));
    await expect(results.next()).rejects.toBe('enough');
  });
});

it.each([
  ['module', "import { createPool } from 'gapwise/pool'; import { LimitError } from 'gapwise';"],
  ['commonjs', "const { createPool } = require('gapwise/pool'); const { LimitError } = require('gapwise');"],
])('works from %s, and an idle pool lets the process end', (type, imports) => {
  const program = `${imports} const pool = createPool();
    pool.align('AC'.repeat(500), 'GT'.repeat(500), { maxMemory: 1 })
      .catch(async (error) => console.log(error instanceof LimitError, await pool.distance('FOOD', 'MONEY')));`;
  const printed = execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], { timeout: 60_000 });
  expect(String(printed)).toBe('true 4\n');
});

it.each([
  ['esm', 'server.mjs'],
  ['cjs', 'server.cjs'],
])('says what to do when a server bundler has inlined it as %s', async (format, name) => {
  const folder = mkdtempSync(join(tmpdir(), 'gapwise-'));
  const outfile = join(folder, name);
  const stdin = { contents: "import { createPool } from 'gapwise/pool'; createPool();", resolveDir: process.cwd() };
  await build({ stdin, outfile, format, bundle: true, platform: 'node', logLevel: 'silent' });
  const { stderr } = spawnSync(process.execPath, [outfile]);
  rmSync(folder, { recursive: true });
  expect(String(stderr)).toMatch(/^Error: .*Leave gapwise external; in Next.js, set serverExternalPackages/m);
});

it('a worker puts one frozen matrix in place of its clones, and tells a changed one apart', () => {
  const [first, second, changed] = [1, 2, 3].map(() => structuredClone({ scoring }));
  changed.scoring.matrix.values[3][4]++;
  for (const options of [first, second, changed]) keepMatrices(options);
  expect(Object.isFrozen(first.scoring.matrix)).toBe(true);
  expect(second.scoring.matrix).toBe(first.scoring.matrix);
  expect(changed.scoring.matrix.values[3][4]).toBe(BLOSUM62.values[3][4] + 1);
});
