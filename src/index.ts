export { align } from './align';
export type { Alignment, DistanceAlignment, ScoreAlignment } from './align/alignment';
export * from './align/format';
export type { Limits } from './budget';
export { diff, lcs, lcsLength } from './diff';
export type { Change } from './diff/subsequence';
export * from './diff/unified';
export { distance, distances, score, scores, similarity } from './distance';
export { LimitError } from './errors';
export * from './fuzzy';
export * from './matrices/create';
export * from './matrices/parse';
export type { Matrix } from './model/matrix';
export type {
  AlignOptions,
  Costs,
  DistanceOptions,
  FreeEnd,
  LcsOptions,
  Mode,
  Options,
  ScoreOptions,
  Scoring,
  SearchOptions,
  SimilarityOptions,
} from './model/options';
export { search } from './search';
export type { Hit } from './search/hits';
export type { Sequence } from './sequence/symbols';
export { backend, useModule } from './wasm/modules';
