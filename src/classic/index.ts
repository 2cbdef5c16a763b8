// `gapwise/classic`: the dynamic programmes that are taught beside edit distance.
export { type CountPathsOptions, countGridPaths } from './grid-count';
export { type BestPathOptions, bestGridPath, minStartingHealth, safestGridPath } from './grid-path';
export { type IncreasingOptions, longestIncreasingSubsequence } from './increasing';
export { maxWeightIndependentSet } from './independent-set';
export { type KnapsackItem, knapsack, type Packing } from './knapsack';
export { longestPalindromicSubsequence } from './palindrome';
export { type Dictionary, type SegmentOptions, segment } from './segment';
export { dynamicTimeWarp, type WarpOptions } from './time-warp';
