import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { knapsack, maxWeightIndependentSet } from '../../src/classic';
import { between, forAll, subsets, sum } from './support';

describe('maxWeightIndependentSet', () => {
  const node = fc.record({ tenths: between(-20, 90), link: fc.nat(), label: fc.nat(), flip: fc.boolean() });

  /** Each node links to an earlier one or to none; then the nodes are renumbered. */
  function forestEdges(nodes) {
    const names = [...nodes.keys()].sort((a, b) => nodes[a].label - nodes[b].label);
    return nodes.flatMap(({ link, flip }, at) => {
      const edge = [names[at], names[link % (at + 1)]];
      return edge[0] === edge[1] ? [] : [flip ? edge.reverse() : edge];
    });
  }

  test('equals brute force', () => {
    forAll(fc.array(node, { maxLength: 9, size: 'max' }), (nodes) => {
      const edges = forestEdges(nodes);
      const weights = nodes.map(({ tenths }) => tenths / 10);
      const weightOf = (set) => sum(set.map((at) => nodes[at].tenths)) / 10;
      const sets = subsets([...nodes.keys()]).filter(
        (set) => !edges.some((edge) => edge.every((at) => set.includes(at))),
      );
      const found = maxWeightIndependentSet(weights, edges);
      expect(found.weight).toBe(Math.max(...sets.map(weightOf)));
      expect(sets.map(String)).toContain(String(found.nodes));
      expect(weightOf(found.nodes)).toBe(found.weight);
    });
  });

  test.each([
    ['chain', (at) => [at, at + 1], 500_000],
    ['star', (at) => [0, at + 1], 999_999],
  ])('takes a %s of a million nodes', (_, edgeAt, expected) => {
    const edges = Array.from({ length: 1e6 - 1 }, (_, at) => edgeAt(at));
    const { weight, nodes } = maxWeightIndependentSet(new Uint8Array(1e6).fill(1), edges);
    expect([weight, nodes.length]).toEqual([expected, expected]);
  });

  test.each([
    ['01 12 20 23', 'edges[2], [2, 0], closes a cycle'],
    ['01 33', 'edges[1], [3, 3], closes a cycle'],
    ['01 23 10', 'edges[2], [1, 0], closes a cycle'],
  ])('names the edge that closes a cycle in %s', (pairs, message) => {
    const edges = pairs.split(' ').map((pair) => [...pair].map(Number));
    expect(() => maxWeightIndependentSet([1, 1, 1, 1], edges)).toThrow(message);
  });
});

describe('knapsack', () => {
  const item = fc.record({ weight: between(0, 12), value: between(-3, 20) });

  test('equals brute force, in whole numbers and in decimals', () => {
    const divisors = fc.constantFrom(1, 10, 1000);
    forAll(fc.array(item, { maxLength: 9, size: 'max' }), between(0, 35), divisors, (whole, capacity, divisor) => {
      const total = (set, field) => sum(set.map((at) => whole[at][field]));
      const fitting = subsets([...whole.keys()]).filter((set) => total(set, 'weight') <= capacity);
      const items = whole.map(({ weight, value }) => ({ weight: weight / divisor, value: value / divisor }));
      const found = knapsack(items, capacity / divisor);
      expect(found.value).toBe(Math.max(...fitting.map((set) => total(set, 'value'))) / divisor);
      expect(fitting.map(String)).toContain(String(found.indexes));
      expect(found.value).toBe(total(found.indexes, 'value') / divisor);
      expect(found.weight).toBe(total(found.indexes, 'weight') / divisor);
      expect(found.items).toEqual(found.indexes.map((at) => items[at]));
    });
  });

  test('needs no large table for weights with a common divisor, or when everything fits', () => {
    const items = [3e9, 2e9, 2e9].map((weight) => ({ weight, value: 1 }));
    expect(knapsack(items, 4.5e9, { maxMemory: 100 }).indexes).toEqual([1, 2]);
    expect(knapsack(items, Infinity, { maxMemory: 0 }).value).toBe(3);
  });
});
