export { type ClosestOptions, type ClosestResult, closest } from './closest';
export {
  crossDistances,
  crossScores,
  distances,
  type NearPair,
  type NearPairsOptions,
  nearPairs,
  scores,
} from './many';
export { distance, score, similarity } from './pair';
