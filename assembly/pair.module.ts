// The kernels for one pair under a cost to minimise.

export { commonPrefix, commonSuffix } from './core/common';
export { findAnchors, splitStretch } from './pair/anchors';
export { advanceBits, readBottomRow, setBitBand, startLanes, sumBitPosts } from './pair/bits/band';
export { buildPlanes, packAlphabet } from './pair/bits/planes';
export { advanceDifferences } from './pair/differences';
export { setDifferences, sumDifferencePosts } from './pair/front';
export { setGains } from './pair/gains';
export { setPair } from './pair/pair';
export { copyRows } from './pair/rows';
export { advanceFronts, setFronts } from './pair/wavefront';
export { scanColumns, setPattern, startScan } from './search/scan';
