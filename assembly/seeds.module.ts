// The kernels that find exact pieces of a pattern.
export { findSeed } from './search/seed';
