export { FormatError } from './error';
export { formatPaf } from './paf';
export type { SequenceRecord } from './parser';
export { type ReadOptions, readSequences } from './read';
export { formatSam, formatSamHeader } from './sam';
export type { Source } from './source';
