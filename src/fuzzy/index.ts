export { type ClosestOptions, type ClosestResult, closest } from './closest';
export { FuzzyIndex, type FuzzyIndexOptions, type FuzzyResult, type FuzzySearchOptions } from './fuzzy-index';
