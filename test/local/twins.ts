import { localAlignmentsOf } from '../../src/compare/disjoint';
import { optimalAlignmentsOf } from '../../src/compare/ties';
import { textbook } from '../../src/textbook';
import { wholeTable } from '../../src/textbook/ties';
import { disjointPaths } from '../../src/textbook/waterman-eggert';

export const optimalAlignments = optimalAlignmentsOf(textbook, wholeTable);
export const localAlignments = localAlignmentsOf(disjointPaths);
