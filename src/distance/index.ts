export { type ClosestOptions, type ClosestResult, closest } from './closest';
export { crossDistances, crossScores, distances, scores } from './many';
export { type NearPair, type NearPairsOptions, nearPairs } from './near';
export { distance, score, similarity } from './pair';
