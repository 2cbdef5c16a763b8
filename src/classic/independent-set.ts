// Maximum-weight independent set of a forest. For the subtree under a node, with the node taken or skipped:
//
//   taken(node)   = weight(node) + Σ skipped(child)
//   skipped(node) = Σ max(taken(child), skipped(child))
//
// Leaves are peeled off one by one, so children come before their parents and no depth can overflow a stack. A node
// keeps only the XOR of its neighbours: once it is a leaf, that is its parent. O(n) time and memory.
import type { Limits } from '../base/budget';
import { budgetOf, checkIndexPairs, checkNumbers, STEPS_PER_TICK, scaledCopy, scaleOf } from './input';

type Edges = readonly (readonly number[])[];

const NO_PARENT = -1;

/** Union-find, only to name the edge at fault. */
function cycleError(size: number, edges: Edges): RangeError {
  const leader = new Int32Array(size).map((_, node) => node);
  const rootOf = (node: number): number => {
    for (; leader[node] !== node; node = leader[node]) leader[node] = leader[leader[node]];
    return node;
  };
  const at = edges.findIndex((edge) => {
    const [first, second] = edge.map(rootOf);
    leader[first] = second;
    return first === second;
  });
  return new RangeError(`edges must form a forest, but edges[${at}], [${edges[at].join(', ')}], closes a cycle`);
}

/** Every node, each after all its children, and each node's parent. */
function peel(size: number, edges: Edges): { order: Int32Array; parents: Int32Array } {
  const degrees = new Int32Array(size);
  const parents = new Int32Array(size);
  for (const [first, second] of edges) {
    degrees[first]++;
    degrees[second]++;
    parents[first] ^= second;
    parents[second] ^= first;
  }

  const order = new Int32Array(size);
  let queued = 0;
  for (let node = 0; node < size; node++) if (degrees[node] <= 1) order[queued++] = node;
  for (let at = 0; at < queued; at++) {
    const node = order[at];
    if (degrees[node] === 0) {
      parents[node] = NO_PARENT;
      continue;
    }
    const parent = parents[node];
    parents[parent] ^= node;
    if (--degrees[parent] === 1) order[queued++] = parent;
  }
  if (queued < size) throw cycleError(size, edges);
  return { order, parents };
}

/**
 * The heaviest set of nodes of which no two share an edge, in rising order. A node is an index into `weights`.
 * @example maxWeightIndependentSet([3, 4, 2], [[0, 1], [1, 2]]) // { weight: 5, nodes: [0, 2] }
 */
export function maxWeightIndependentSet(
  weights: ArrayLike<number>,
  edges: Edges,
  options: Limits = {},
): { weight: number; nodes: number[] } {
  const budget = budgetOf(options);
  checkNumbers('weights', weights);
  const size = weights.length;
  checkIndexPairs('edges', edges, [size, size]);
  budget.require(37 * size);
  const { order, parents } = peel(size, edges);

  const scale = scaleOf([weights]);
  const taken = scaledCopy(weights, scale);
  const skipped = new Float64Array(size);
  let weight = 0;
  for (let at = 0; at < size; at++) {
    if (at % STEPS_PER_TICK === 0) budget.tick(at / size);
    const node = order[at];
    const parent = parents[node];
    const best = Math.max(taken[node], skipped[node]);
    if (parent === NO_PARENT) {
      weight += best;
    } else {
      taken[parent] += skipped[node];
      skipped[parent] += best;
    }
  }

  const chosen = new Uint8Array(size);
  for (const node of order.reverse()) {
    const isFree = parents[node] === NO_PARENT || !chosen[parents[node]];
    if (isFree && taken[node] > skipped[node]) chosen[node] = 1;
  }
  const nodes: number[] = [];
  for (let node = 0; node < size; node++) if (chosen[node]) nodes.push(node);
  return budget.finish({ weight: weight / scale, nodes });
}
