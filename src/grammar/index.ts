// `gapwise/grammar`: CYK for any context-free grammar.
export { GrammarError } from './error';
export { type FormatTreeOptions, formatTree } from './format';
export {
  compileGrammar,
  type Grammar,
  type GrammarOptions,
  type NormalFormOptions,
  type RepairOptions,
} from './grammar';
export type { Repair, RepairEdit } from './repair';
export type { Input } from './sentence';
export type { Tree } from './tree';
