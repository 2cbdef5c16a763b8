// Cycles among symbols: finding them, and summing over any number of turns.
import type { Budget } from '../../base/budget';
import { addTo, type Semiring, type Vector } from './semiring';

/** The strongly connected components of all that `roots` reach, each after those that it leads to (Tarjan). */
export function components(size: number, roots: Iterable<number>, next: (symbol: number) => number[]): number[][] {
  const found: number[][] = [];
  /** 0 before a symbol is met, then the lowest place on `stack` that it reaches, from 1; and `done` afterwards. */
  const lowest = new Int32Array(size);
  const done = size + 1;
  const stack: number[] = [];
  const enter = (symbol: number) => {
    lowest[symbol] = stack.push(symbol);
    return { symbol, place: stack.length, pending: next(symbol) };
  };
  for (const root of roots) {
    const path = lowest[root] === 0 ? [enter(root)] : [];
    while (path.length > 0) {
      const { symbol, place, pending } = path[path.length - 1];
      const child = pending.at(-1);
      if (child === undefined) {
        path.pop();
        if (lowest[symbol] < place) continue;
        found.push(stack.splice(place - 1));
        for (const member of found[found.length - 1]) lowest[member] = done;
      } else if (lowest[child] === 0) path.push(enter(child));
      else lowest[symbol] = Math.min(lowest[symbol], lowest[pending.pop() as number]);
    }
  }
  return found;
}

/** Replaces the values of a component's members by all that flows into each, over paths of any length. */
export type Flow = (values: Vector) => void;

/**
 * Gaussian elimination, with no subtraction. `edges` has a vector for each member, of the weights by which a value
 * there flows on to other members. It is used up.
 */
export function eliminate(ring: Semiring, edges: Map<number, Vector>, budget: Budget): Flow {
  const sources = new Map(Array.from(edges.keys(), (member) => [member, new Set<number>()]));
  for (const [from, targets] of edges) for (const to of targets.keys()) sources.get(to)?.add(from);
  // Members with few edges go first, since a hub would join all its neighbours to each other.
  const degree = (member: number): number => (edges.get(member)?.size ?? 0) * (sources.get(member)?.size ?? 0);
  const order = [...edges].sort(([a], [b]) => degree(a) - degree(b));
  const pivots = order.map(([member, outward]) => {
    const turns = ring.star(outward.get(member) ?? ring.zero);
    outward.delete(member);
    for (const to of outward.keys()) sources.get(to)?.delete(member);
    const inward: Vector = new Map();
    for (const from of sources.get(member) as Set<number>) {
      if (from === member) continue;
      const targets = edges.get(from) as Vector;
      const weight = ring.times(targets.get(member) ?? ring.zero, turns);
      targets.delete(member);
      inward.set(from, weight);
      for (const [to, onward] of outward) {
        addTo(ring, targets, to, ring.times(weight, onward));
        sources.get(to)?.add(from);
      }
    }
    budget.tick();
    return { member, turns, outward, inward };
  });
  const backwards = [...pivots].reverse();
  return (values) => {
    for (const { member, turns, outward } of pivots) {
      if (!values.has(member)) continue;
      const value = ring.times(values.get(member) as number, turns);
      values.set(member, value);
      for (const [to, weight] of outward) addTo(ring, values, to, ring.times(value, weight));
    }
    for (const { member, inward } of backwards) {
      for (const [from, weight] of inward)
        addTo(ring, values, member, ring.times(values.get(from) ?? ring.zero, weight));
    }
  };
}
