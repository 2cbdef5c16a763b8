// Two-piece gaps against the answers of WFA2 2.3.3 and minimap2 2.24's ksw2. scripts/record-long-gaps.cpp records them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { forcing, reference, replay } from '../support/engine';

const { cases } = JSON.parse(readFileSync(new URL('../fixtures/long-gaps.json', import.meta.url), 'utf8'));

test.each([
  ['the planned kernel', forcing({}), Infinity],
  ['wavefronts', forcing({ kernel: 'wavefront' }), Infinity],
  ['differences', forcing({ kernel: 'differences', guided: true }), Infinity],
  ['the reference', reference, 300],
])('%s agrees with WFA2 and ksw2', (_, { value, align }, longest) => {
  for (const { query, target, match, costs, wfa2, ksw2 } of cases.filter(({ query }) => query.length <= longest)) {
    const distances = Object.entries(wfa2).map(([mode, expected]) => [{ mode, costs }, expected]);
    const scores = Object.entries(ksw2).map(([mode, expected]) => [{ mode, scoring: { match, ...costs } }, expected]);
    for (const [options, expected] of [...distances, ...scores]) {
      const label = `${query.length} letters, ${JSON.stringify(options)}`;
      expect(value(query, target, options), label).toBe(expected);
      expect(replay(align(query, target, options), query, target, options), label).toBe(expected);
    }
  }
});
