export { FuzzyIndex, type FuzzyIndexOptions, type FuzzyResult, type FuzzySearchOptions } from './fuzzy-index';
