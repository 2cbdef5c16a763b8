// The kernels that `distance` does not need: local alignment, one query against many targets, and seeds.
export { advanceBatch, batchScore, fillLane, setBatch, startBatch } from './scored/batch';
export { setGains } from './scored/gains';
export { advanceLocal, setLocal } from './scored/local';
export { findSeed } from './search/seed';
export { setPair } from './sequence/pair';
