import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a slice of the fuzzing finds no fault', () => {
  const { status, stdout, stderr } = spawnSync('npm', ['run', '-s', 'fuzz', '--', '--inputs', '1600'], {
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("1600 inputs with seed 1: each gave a result or its reader's own error");
});
