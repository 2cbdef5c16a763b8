// The kernels that rule out most of a long text.
export { startColumns } from './search/columns';
export { sieveByMismatches } from './search/mismatches';
export { sieveByPieces } from './search/pieces';
export { buildLetterPlanes, isAsciiText } from './search/planes';
export { sieveByPrefix } from './search/prefix';
export { setSieveTile } from './search/tile';
