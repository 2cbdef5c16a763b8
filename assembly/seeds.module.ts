// The kernels that find exact pieces of a pattern.
export { findSeed, mixLetters } from './search/seed';
