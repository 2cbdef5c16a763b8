import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { growthIn } from '../scripts/soak/memory';

test('a slice of the soak finds no fault', () => {
  const { status, stdout, stderr } = spawnSync('npm', ['run', '-s', 'soak', '--', '--seed', '1', '--trials', '5000'], {
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^\d{6} calls compared in 5000 trials with seed 1 on the wasm backend: no failure/m);
});

test('steady growth counts as a leak, and a passing peak does not', () => {
  const readings = (heaps) => heaps.map((heap) => ({ heap, resident: 100 }));
  expect(growthIn(readings([10, 15, 20, 25]))).toEqual(['heap memory grew by 15 MB']);
  expect(growthIn(readings([10, 11, 60, 11]))).toEqual([]);
});
