// The kernels with one string in each lane.

export { clearBitLanes, linkBitLanes, loadBitLanes } from './bulk/bits/group';
export { measureBitLanes, setBitModel } from './bulk/bits/measure';
export { measureCellLanes } from './bulk/cells/measure';
export { setCellModel } from './bulk/cells/model';
export { setCellPairs } from './bulk/cells/profile';
export { finishTile, mirrorTile, sortEntries } from './bulk/tile';
