// Folding a code unit at a time, for the many characters that fold to one whatever stands beside them.
import { type FoldUnit, isSurrogate } from '../base/words';
import { type Folding, foldingBits, foldString, joinsPrevious } from './fold';

const folders: (FoldUnit | undefined)[] = [];

function foldAlone(unit: number, folding: Folding): number {
  const folded = isSurrogate(unit) || joinsPrevious(unit) ? '' : foldString(String.fromCharCode(unit), folding);
  return folded.length === 1 ? folded.charCodeAt(0) : -1;
}

/** Undefined where nothing is folded. */
export function unitFolder(folding: Folding): FoldUnit | undefined {
  const bits = foldingBits(folding);
  if (bits === 0 || folders[bits]) return folders[bits];
  /** Each unit's answer plus two, once it is known. */
  const known = new Int32Array(0x10000);
  folders[bits] = (unit) => {
    known[unit] ||= foldAlone(unit, folding) + 2;
    return known[unit] - 2;
  };
  return folders[bits];
}
