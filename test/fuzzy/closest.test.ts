import { expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { closest } from '../../src';
import { distance } from '../../src/reference';

test('gives the first of the nearest, as a scan by the reference does', () => {
  const random = new Random(1);
  const text = () => random.text(random.chance(0.01) ? 140 : random.below(7), [...'abAé😀😁']);
  const models = [{}, {}, { transpositions: true }, { mode: 'infix', ignoreCase: true }, { costs: { gap: 0.5 } }];
  for (let round = 0; round < 1000; round++) {
    const [query, candidates] = [text(), Array.from({ length: random.below(12) }, text)];
    const options = { ...random.pick(models), maxDistance: random.pick([undefined, 0, 1, 2.5]) };
    const all = candidates.map((candidate) => distance(query, candidate, options));
    const least = Math.min(...all);
    const index = all.indexOf(least);
    const expected = least === Infinity ? null : { item: candidates[index], index, distance: least };
    expect(closest(query, candidates, options)).toEqual(expected);
  }
});

test('takes tokens, typed arrays and objects with a key', () => {
  expect(closest(['to', 'be'], [['or'], ['to', 'see']])).toEqual({ item: ['to', 'see'], index: 1, distance: 1 });
  expect(closest('AC', [Uint8Array.of(71), Uint8Array.of(65, 67)]).index).toBe(1);
  expect(closest('pare', [{ name: 'fig' }, { name: 'pear' }], { key: 'name' }).item).toEqual({ name: 'pear' });
});

test('names what is wrong', () => {
  expect(() => closest('a', 'abc')).toThrow('candidates must be an array, got "abc"');
  expect(() => closest('a', ['a', null])).toThrow(/^candidates\[1\] must be a string/);
  expect(() => closest(1, [])).toThrow(/^query must be/);
  expect(() => closest('a', ['a'], { limit: 1 })).toThrow(/unknown option "limit"/);
  expect(() => closest('a', ['a'], { maxDistance: -1 })).toThrow(RangeError);
});
