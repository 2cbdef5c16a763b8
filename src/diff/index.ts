export { diff, lcs, lcsLength } from './sequences';
export { type DiffTextOptions, diffText, type TextChange } from './text';
export { type UnifiedDiffOptions, unifiedDiff } from './unified';
