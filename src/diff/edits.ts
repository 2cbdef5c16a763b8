// The fewest deleted and inserted tokens between two texts.
import type { Codes } from '../base/codes';
import type { Tracer } from '../base/problem';
import type { Prepared } from '../compare/prepare';
import { changesOfSymbols } from '../compare/subsequence';
import { readPair } from '../sequence/read';
import { indentIn, type Side, slideBlocks } from './slide';
import type { Tokens } from './tokens';

/** Old tokens that give way to new ones. Either range may be empty. */
export interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

export interface SplitText extends Tokens {
  readonly text: string;
}

/** The numbers of the tokens that `other` has too. */
function sharedTokens(own: Codes, other: Codes): Uint32Array {
  const present = new Uint8Array(own.length + other.length);
  for (let at = 0; at < other.length; at++) present[other[at]] = 1;
  const shared = new Uint32Array(own.length);
  let count = 0;
  for (let at = 0; at < own.length; at++) if (present[own[at]]) shared[count++] = at;
  return shared.subarray(0, count);
}

function sideOf({ text, starts }: SplitText, codes: Codes): Side {
  return {
    codes,
    changed: new Uint8Array(codes.length).fill(1),
    indentOf: (line) => indentIn(text, starts[line], starts[line + 1]),
  };
}

/** A token that only one text has is in no common subsequence, so the solver need not see it: a rewrite costs little. */
function markChanges(prepared: Prepared<Tracer>, a: Side, b: Side): void {
  const [oldShared, newShared] = [sharedTokens(a.codes, b.codes), sharedTokens(b.codes, a.codes)];
  const query = { codes: oldShared.map((at) => a.codes[at]) };
  const target = { codes: newShared.map((at) => b.codes[at]) };
  for (const { type, aStart, aEnd, bStart } of changesOfSymbols(prepared, { query, target })) {
    for (let k = 0; type === 'equal' && k < aEnd - aStart; k++) {
      a.changed[oldShared[aStart + k]] = b.changed[newShared[bStart + k]] = 0;
    }
  }
}

export function editsOf(prepared: Prepared<Tracer>, older: SplitText, newer: SplitText, areLines: boolean): Edit[] {
  const { folding, budget } = prepared.model;
  const { query, target } = readPair(older.keys, newer.keys, folding, ['oldText', 'newText'], budget);
  const [a, b] = [sideOf(older, query.codes), sideOf(newer, target.codes)];
  markChanges(prepared, a, b);
  if (areLines) {
    slideBlocks(a, b);
    slideBlocks(b, a);
  }
  const edits: Edit[] = [];
  for (let oldEnd = 0, newEnd = 0; oldEnd < a.changed.length || newEnd < b.changed.length; oldEnd++, newEnd++) {
    const [oldStart, newStart] = [oldEnd, newEnd];
    while (a.changed[oldEnd]) oldEnd++;
    while (b.changed[newEnd]) newEnd++;
    if (oldEnd > oldStart || newEnd > newStart) edits.push({ oldStart, oldEnd, newStart, newEnd });
  }
  return edits;
}
