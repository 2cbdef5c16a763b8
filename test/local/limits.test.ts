import { expect, test } from 'vitest';
import { align, LimitError, localAlignments, optimalAlignments } from '../../src';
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
