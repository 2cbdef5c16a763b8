export { type ClosestOptions, type ClosestResult, closest } from './closest';
export type { NearPair } from './found';
export { crossDistances, crossScores, distances, scores } from './many';
export { type NearPairsOptions, nearPairs } from './near';
export { distance, score, similarity } from './pair';
