export { type ClosestOptions, type ClosestResult, closest } from './closest';
export { distances, scores } from './many';
export { distance, score, similarity } from './pair';
