// Calls to make in the middle of another. Between them they write to the memory of every module.
import assert from 'node:assert/strict';
import { Random } from '../random';
import { gapwise, grammars, reference } from './built';

const random = new Random(0);
const text = random.text(9000);
const read = random.editedText(text.slice(4000, 4120), 0.02);
const [near, wide] = [text.slice(4000, 4120), text.slice(3900, 4300)];
const barcodes = Array.from({ length: 24 }, () => random.text(20));
const scoring = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
const costs = { mismatch: 4, gapOpen: 6, gap: 2 };

const SHARED: ((library: typeof reference | typeof gapwise) => unknown)[] = [
  ({ distance }) => distance('kitten', 'Sitting', { ignoreCase: true }),
  ({ align }) => align(read, near),
  ({ align }) => align(read, wide, { costs }),
  ({ lcs }) => lcs(read, wide),
  ({ align }) => align(read, near, { mode: 'local', scoring }),
  ({ localAlignments }) => localAlignments(barcodes[0], near, { scoring, limit: 2 }),
  ({ score }) => score(read, wide, { mode: 'local', gaps: false, scoring }),
  ({ align }) => align(read, text, { mode: 'infix' }),
  ({ search }) => search(read, text, { maxDistance: 8 }),
];

const brackets = grammars.compileGrammar('S -> SS | (S) | ()');
const [list, genome] = [new gapwise.FuzzyIndex(barcodes), new gapwise.SequenceIndex([text])];
const row = Float64Array.from(barcodes, (barcode) => reference.distance(barcodes[0], barcode, { costs }));

const CALLS: [call: () => unknown, expected: unknown][] = [
  ...SHARED.map((call): [() => unknown, unknown] => [() => call(gapwise), call(reference)]),
  [() => gapwise.distances(barcodes[0], barcodes, { costs }), row],
  [() => brackets.count('()()()()'), 5n],
  [() => brackets.repair('(()()').distance, 1],
  [() => list.search(barcodes[7], { limit: 1 })[0].index, 7],
  [() => genome.align(near, { maxDistance: 2 })?.targetStart, 4000],
];

/** Makes the call that `turn` falls on, and checks it. */
export function callBystander(turn: number): void {
  const [call, expected] = CALLS[turn % CALLS.length];
  assert.deepEqual(call(), expected);
}
