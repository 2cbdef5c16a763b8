export * from './align';
export { type FormatOptions, formatAlignment, gapped } from './align/format';
export type { Limits } from './base/budget';
export { type Blame, LimitError } from './base/errors';
export type { Alignment, DistanceAlignment, ScoreAlignment } from './compare/alignment';
export type { Change } from './compare/subsequence';
export * from './diff';
export * from './distance';
export { jaroWinkler } from './distance/pair';
export * from './fuzzy';
export * from './genome';
export * from './matrices/create';
export * from './matrices/parse';
export type { Matrix } from './model/matrix';
export type {
  AlignOptions,
  Costs,
  DistanceOptions,
  FreeEnd,
  GapCosts,
  LcsOptions,
  Mode,
  Options,
  ScoreOptions,
  Scoring,
  SearchOptions,
  SimilarityOptions,
} from './model/options';
export * from './search';
export type { Sequence } from './sequence/symbols';
export { backend, useModule } from './wasm/core/modules';
