// The kernels that keep whole scores: local alignment, and one query against many targets.
export { advanceBatch, batchScore, fillLane, setBatch, startBatch } from './scored/batch';
export { setGains } from './scored/gains';
export { advanceLocal, setLocal } from './scored/local';
export { setPair } from './sequence/pair';
