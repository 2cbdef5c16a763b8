import { solver } from '../solve';
import { type Align, alignerOf } from './align';

/**
 * A best alignment: its distance or score, its ranges and its CIGAR. Null past `maxDistance`.
 * @example align('ACGA', 'ACTGA').cigar // '2=1D2='
 */
export const align: Align = /* @__PURE__ */ alignerOf(solver);
