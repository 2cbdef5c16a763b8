// The kernels with one string in each lane.
export { advanceBatch, batchScore, fillLane, setBatch, startBatch } from './bulk/batch';
