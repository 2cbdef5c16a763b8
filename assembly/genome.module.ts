// The kernels of a genome's seed index. They keep nothing at a fixed address, so that threads can share one memory.
export { setGenomeCells } from './genome/cells';
export { endsFrom, setGenomeFronts, tracedStart, traceEnd } from './genome/fronts';
export { foldLetters, listOddLetters, setGenomeText, targetAt } from './genome/letters';
export { locateRead, setGenomeLookups } from './genome/locate';
export { setGenomePieces } from './genome/pieces';
export { prepareRead, setGenomeRead } from './genome/read';
export { countSeeds, fileSeeds, setGenomeTable, sumBuckets } from './genome/table';
