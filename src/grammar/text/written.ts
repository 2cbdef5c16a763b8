// A grammar as its author wrote it, whatever the notation.
import type { Terminal } from '../terminal';

export const MAX_GRAMMAR_LENGTH = 64_000_000;

export type Item =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'terminal'; readonly terminal: Terminal }
  | { readonly kind: 'group'; readonly alternatives: readonly Alternative[] }
  | { readonly kind: 'repeat'; readonly item: Item; readonly least: number; readonly most: number };

export interface Alternative {
  readonly items: readonly Item[];
  readonly weight?: number;
}

export interface WrittenGrammar {
  readonly start: string;
  /** In order of first definition. */
  readonly rules: ReadonlyMap<string, readonly Alternative[]>;
  readonly weighted: boolean;
}

export const EMPTY: Item = { kind: 'group', alternatives: [{ items: [] }] };

export const terminalItem = (terminal: Terminal): Item => (terminal === '' ? EMPTY : { kind: 'terminal', terminal });

/** `item` followed by `?`, `*` or `+`. */
export function repeated(item: Item, mark: string): Item {
  return { kind: 'repeat', item, least: mark === '+' ? 1 : 0, most: mark === '?' ? 1 : Infinity };
}
