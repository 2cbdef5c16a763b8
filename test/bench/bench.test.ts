import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { javascript } from '../../bench/javascript';
import { drawChart } from '../../bench/report/chart';
import { rewritePage } from '../../bench/report/page';
import { QUICK_EFFORT } from '../../bench/row';
import { ROWS } from '../../bench/rows';
import { compare, isFaulty } from '../../bench/run';
import { faultOf } from '../../bench/sweep/family';

const folder = mkdtempSync(join(tmpdir(), 'gapwise-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));

const bench = (...flags) => spawnSync('npm', ['run', '-s', 'bench', '--', ...flags], { encoding: 'utf8' });
const measured = (name, role, ms, answer = 1) => ({ name, role, status: 'measured', answer, ms, bytes: 2e6 });
const rowOf = (id, ...others) => compare({ id, title: id }, [measured('gapwise', 'subject', 10), ...others]);

test('every row has its own name, and starts with gapwise', () => {
  expect(new Set(ROWS.map(({ id }) => id)).size).toBe(ROWS.length);
  expect(ROWS.filter(({ contenders }) => contenders[0].role !== 'subject')).toEqual([]);
});

test('a call that never ends is stopped at the cap', async () => {
  const endless = javascript('endless', 'peer', () => () => {
    for (;;);
  });
  expect(await endless.measure({ ...QUICK_EFFORT, capMs: 20 })).toEqual({ status: 'capped', ms: 20 });
});

test("a reader's contender joins its rows, and its wrong answer fails the run", () => {
  const [module, json] = [join(folder, 'mine.ts'), join(folder, 'results.json')];
  writeFileSync(module, 'export const lcs = (a: string): string => a;');
  const { status, stderr } = bench('--quick', 'lcs/path', '--contender', module, '--json', json);
  expect([status, stderr]).toEqual([1, expect.stringContaining('answers differ')]);

  const [{ agree, contenders }] = JSON.parse(readFileSync(json, 'utf8')).rows;
  const [gapwise, reference] = contenders;
  expect(agree).toBe(false);
  expect(reference).toMatchObject({ answer: gapwise.answer, ratio: reference.ms / gapwise.ms });
  expect(contenders.at(-1)).toMatchObject({ name: 'mine.ts', answer: 1000 });
  expect(bench('--docs', '--json', json).stderr).toContain('answers differ');
});

describe('the report', () => {
  const rows = [
    rowOf('distance/win', measured('slow', 'peer', 50), { name: 'stuck', role: 'peer', status: 'capped', ms: 1000 }),
    rowOf('costs/loss', measured('a<b|c', 'peer', 2.5), measured('bare', 'baseline', 1)),
  ];
  const results = { date: '2000-01-01', machine: 'a machine', versions: { Node: '20' }, quick: false, rows };

  test('shows losses and caps, and can be written again', () => {
    const page = rewritePage(readFileSync('docs/benchmarks.md', 'utf8'), results);
    const plain = page.replaceAll('\u00a0', ' ');
    expect(plain).toContain('- **One pair of sequences:** costs/loss (a\\<b\\|c is 4× faster).\n<!-- /losses -->');
    expect(plain).toContain('| costs/loss | 10 ms, 2 MB | a\\<b\\|c: 2.5 ms, 2 MB | **4× slower** | bare 1 ms |');
    expect(plain).toContain('| slow: 50 ms, 2 MB | 5× faster | stuck stopped at 1 s |');
    expect(rewritePage(page, results)).toBe(page);
  });

  test('draws each row beside its fastest rival', () => {
    const chart = drawChart(results);
    expect(chart).toMatch(/win">5×<.*>slow</);
    expect(chart).toMatch(/loss">4× slower<.*>a&#60;b\|c</);
  });

  test('is refused for a disagreement, but not for a cap', () => {
    expect([...rows, rowOf('lcs/wrong', measured('other', 'peer', 1, 2))].map(isFaulty)).toEqual([false, false, true]);
  });
});

test('in the sweep, a reason excuses a cliff in time, but not in memory', () => {
  const [lean, fat] = [1e8, 3e8].map((bytes) => ({ ms: 1, perUnit: 1, bytes, neededBytes: 5e7 }));
  expect([faultOf(lean, 2.9), faultOf(lean, 3.1), faultOf(lean, 3.1, 'why')]).toEqual([undefined, 'CLIFF', undefined]);
  expect(faultOf(fat, 1, 'why')).toBe('MEMORY');
});
