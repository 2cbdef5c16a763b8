// Where a repair's edits are, by line and column.
import type { Repair, RepairEdit } from '../../grammar';
import { json } from '../terminal';

/** An input as it was written: all of a file, or its line `firstLine`. */
export interface Passage {
  readonly text: string;
  readonly firstLine: number;
}

export interface PlacedEdit {
  type: RepairEdit['type'];
  /** Both count from 1, and columns count code points. */
  line: number;
  column: number;
  /** The symbol that goes and the one that comes. Either may be empty. */
  old: string;
  new: string;
}

export function placeEdits({ text, firstLine }: Passage, input: string | string[], repair: Repair): PlacedEdit[] {
  const tokenStarts = Array.isArray(input) && Array.from(text.matchAll(/\S+/g), ({ index }) => index);
  const joined = (symbols: Repair['output'] | undefined): string => [symbols ?? []].flat().join('');
  let [at, line, column] = [0, firstLine, 1];
  return (repair.edits ?? []).map(({ type, start, end, outputStart, outputEnd }) => {
    const index = tokenStarts ? (tokenStarts[start] ?? text.trimEnd().length) : start;
    for (const character of text.slice(at, index))
      [line, column] = character === '\n' ? [line + 1, 1] : [line, column + 1];
    at = index;
    const [old, added] = [input.slice(start, end), repair.output?.slice(outputStart, outputEnd)].map(joined);
    return { type, line, column, old, new: added };
  });
}

export function describeEdit({ type, line, column, old, new: added }: PlacedEdit): string {
  const symbols = [old, added].filter(Boolean).map((symbol) => json(symbol));
  return `line ${line}, column ${column}: ${type} ${symbols.join(' with ')}`;
}
