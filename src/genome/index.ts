export type { PlacedAlignment, PlacedHit } from './places';
export type { PlaceOptions } from './prepare';
export { SequenceIndex } from './sequence-index';
