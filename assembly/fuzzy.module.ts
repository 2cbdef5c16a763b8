export { fuzzyCount } from './fuzzy/filter';
export { fuzzyScan } from './fuzzy/scan';
