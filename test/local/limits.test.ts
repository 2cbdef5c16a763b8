import { expect, test, vi } from 'vitest';
import { align, LimitError, localAlignments, optimalAlignments } from '../../src';
import { Budget } from '../../src/base/budget';
import { exampleSequences } from '../support/examples';

const scoring = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
const [a, b] = exampleSequences('unrelated-100k');

test.each([
  ['an extension', (x, y, limits) => align(x, y, { mode: 'extend', scoring, ...limits })],
  ['localAlignments', (x, y, limits) => localAlignments(x, y, { scoring, ...limits })],
  ['optimalAlignments', (x, y, limits) => optimalAlignments(x, y, { scoring, ...limits }).next().value],
])('%s stops at its timeout, and reports rising progress to a listener that calls the library', (_, job) => {
  expect(() => job(a, b, { timeout: 1 })).toThrow(LimitError);
  const pair = [a.slice(0, 1500), b.slice(0, 1500)];
  const seen = [];
  const onProgress = (fraction) => {
    seen.push(fraction);
    expect(localAlignments(a.slice(0, 300), a.slice(0, 300), { scoring, limit: 2 })[0].score).toBe(600);
  };
  expect(job(...pair, { onProgress })).toEqual(job(...pair, {}));
  expect(seen.length).toBeGreaterThan(1);
  expect(seen).toEqual([...new Set(seen)].sort((p, q) => p - q));
  expect(seen.at(-1)).toBe(1);
});

test('an extension stops once nothing further can win', () => {
  const head = a.slice(-20_000);
  // The clock is checked as cells are done, so the checks count the work.
  const workFor = (query, target) => {
    const ticks = vi.spyOn(Budget.prototype, 'tick');
    const found = align(query, target, { mode: 'extend', scoring });
    const count = ticks.mock.calls.length;
    ticks.mockRestore();
    return [found.queryEnd, count];
  };
  const [, alone] = workFor(`${head}A`, `${head}C`);
  // The target's short tail leaves too little to gain, however long the query goes on.
  const [end, withTail] = workFor(head + 'A'.repeat(400_000), head + 'C'.repeat(100));
  expect(end).toBe(head.length);
  expect(withTail).toBeLessThan(1.5 * alone);
});
