export { FuzzyIndex, type FuzzyIndexOptions, type FuzzyResult, type FuzzySearchOptions } from './fuzzy-index';
export type { TextKey } from './text/keys';
export {
  TextIndex,
  type TextIndexOptions,
  type TextMatch,
  type TextResult,
  type TextSearchOptions,
} from './text/text-index';
