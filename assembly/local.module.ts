// The kernels for the local alignments of one pair.
export { discountSeeds, sumGains } from './local/bounds';
export { extendEdge } from './local/edge';
export { aimAt, firstLive, lastLive, setRest } from './local/goal';
export { setBarred, setGapPrices, setPairScores } from './local/scores';
export { advanceStrip, beginStrip, setStrips } from './local/strip';
export { fillRow } from './local/table';
export { beginWalk, walkStrip } from './local/walk';
export { findAnchors } from './pair/anchors';
export { setPair } from './pair/pair';
