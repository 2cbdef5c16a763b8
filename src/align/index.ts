import { type Align, alignerOf } from '../compare/align';
import { prepareAlign } from './prepare';

/**
 * A best alignment: its distance or score, its ranges and its CIGAR. Null past `maxDistance`.
 * @example align('ACGA', 'ACTGA').cigar // '2=1D2='
 */
export const align: Align = /* @__PURE__ */ alignerOf(prepareAlign);
