// The kernels for one pair under a cost to minimise.
export { advanceBits, readBottomRow, setBitBand, startLanes, sumBitPosts } from './band/bits';
export { copyRows } from './band/rows';
export { advanceFront, slideFront } from './edit/wavefront';
export { advanceDifferences } from './scored/differences';
export { setDifferences, sumDifferencePosts } from './scored/front';
export { setGains } from './scored/gains';
export { scanColumns, setPattern, startScan } from './search/scan';
export { packAlphabet } from './sequence/alphabet';
export { findAnchors, splitStretch } from './sequence/anchors';
export { commonPrefix, commonSuffix } from './sequence/common';
export { setPair } from './sequence/pair';
export { buildPlanes } from './sequence/planes';
