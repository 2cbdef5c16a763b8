// One query against many targets.
import { wrongType } from '../check';
import type { Model } from '../model/model';
import { type Posed, pose, poseAll } from '../model/pose';
import { valueFor } from '../model/pricing';
import { type PairNames, readPair, type SymbolPair } from '../sequence/read';
import { withScratch } from '../sequence/scratch';
import { checkSequence, type Sequence } from '../sequence/symbols';
import { measureAll } from '../solve/batch';

/** Targets are read this many symbols at a time, so that memory does not follow their number. */
const CHUNK_SYMBOLS = 2 ** 20;
/** What one more target weighs in a chunk, however short it is. */
const SYMBOLS_PER_TARGET = 256;

function poseChunk(query: Sequence, targets: readonly Sequence[], from: number, model: Model): Posed[] {
  const nameOf = (at: number): PairNames => ['query', `targets[${from + at}]`];
  // Tokens are numbered pair by pair, so they cannot share a chunk.
  if (Array.isArray(query) || Array.isArray(targets[from])) return [pose(query, targets[from], model, nameOf(0))];
  const pairs: SymbolPair[] = [];
  for (let at = from, weight = 0; at < targets.length && weight < CHUNK_SYMBOLS && !Array.isArray(targets[at]); at++) {
    pairs.push(readPair(query, targets[at], model.folding, nameOf(at - from), pairs[0]?.query));
    weight += targets[at].length + SYMBOLS_PER_TARGET;
  }
  return poseAll(pairs, model, nameOf);
}

export function measureMany(query: Sequence, targets: readonly Sequence[], model: Model): Float64Array {
  checkSequence('query', query);
  if (!Array.isArray(targets)) throw wrongType('targets', 'an array of sequences', targets);
  const { budget, pricing } = model;
  const values = new Float64Array(targets.length).fill(Infinity);
  /** Measures the chunk that starts at `from`, and returns its length. */
  const measureChunk = (from: number): number => {
    const chunk = poseChunk(query, targets, from, model);
    const strands = chunk[0].problems.length;
    const progress = (strand: number): number => (from + (chunk.length * strand) / strands) / targets.length;
    for (let strand = 0; strand < strands; strand++) {
      const problems = chunk.map((posed) => posed.problems[strand]);
      const costs = budget.stage(progress(strand), progress(strand + 1), () => measureAll(problems, budget));
      for (let at = 0; at < costs.length; at++) values[from + at] = Math.min(values[from + at], costs[at]);
    }
    return chunk.length;
  };
  for (let from = 0; from < targets.length; ) from += withScratch(() => measureChunk(from));
  return budget.finish(values.map((cost) => valueFor(pricing, cost)));
}
