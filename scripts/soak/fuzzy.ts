// `closest` and `FuzzyIndex`, against a scan with the reference.
import assert from 'node:assert/strict';
import { gapwise, reference } from './built';
import { drawFolding } from './models';
import { drawBatch, drawDistanceSetting } from './pairs';
import { ALPHABETS, drawLength, drawLetters, drawRelative } from './sequences';
import { type Kind, range, type Trial } from './trial';

function closest(trial: Trial): void {
  const setting = drawDistanceSetting(trial);
  const options = { ...setting.options, ...trial.maybe(0.3, { maxDistance: trial.below(8) }) };
  const [query, candidates] = drawBatch(trial, setting);
  const values = candidates.map((candidate) => reference.distance(query, candidate, options));
  const distance = Math.min(...values);
  const index = values.indexOf(distance);
  const found = trial.limited((limits) => trial.via(gapwise).closest(query, candidates, { ...options, ...limits }));
  assert.deepEqual(found, distance === Infinity ? null : { item: candidates[index], index, distance });
}

function fuzzyIndex(trial: Trial): void {
  const alphabet = trial.pick(ALPHABETS);
  const folding = drawFolding(trial, alphabet);
  const stem = drawLetters(trial, alphabet, drawLength(trial, 140));
  const drawWord = (): string => drawRelative(trial, stem, alphabet).join('');
  const items = range(trial.below(trial.chance(0.05) ? 150 : 20)).map(() => ({ text: drawWord() }));
  const key = trial.pick(['text' as const, (item: { text: string }) => item.text]);
  const index = new gapwise.FuzzyIndex(items, { key, ...folding });

  for (let round = 0; round < 2; round++) {
    const query = drawWord();
    const how = {
      ...trial.maybe(0.7, { mode: trial.pick(['global', 'prefix', 'infix'] as const) }),
      ...trial.maybe(0.4, { transpositions: true }),
      ...trial.maybe(0.4, { maxDistance: trial.below(6) }),
    };
    const limit = trial.pick([0, 1, 3, 10, Infinity]);
    trial.note(
      'new FuzzyIndex',
      items.map(({ text }) => text),
      folding,
    );
    const found = trial.via(index).search(query, { ...how, limit });
    const values = items.map(({ text }) => reference.distance(query, text, { ...how, ...folding }));
    const least = values.filter(Number.isFinite).sort((a, b) => a - b);
    assert.deepEqual(
      found.map(({ distance }) => distance),
      least.slice(0, limit),
    );
    assert.equal(new Set(found.map((result) => result.index)).size, found.length, 'each item must come once');
    for (const { item, index: at, distance, ranges } of found) {
      assert.deepEqual([item, distance], [items[at], values[at]]);
      const edges = [0, ...ranges.flat(), item.text.length];
      assert.deepEqual(
        edges,
        [...edges].sort((a, b) => a - b),
        'ranges must be in order, inside the text',
      );
    }
    items.push({ text: drawWord() });
    index.add(items[items.length - 1]);
    assert.equal(index.size, items.length);
  }
}

export const FUZZY_KINDS: Kind[] = [
  { name: 'closest', weight: 20, run: closest },
  { name: 'FuzzyIndex', weight: 20, run: fuzzyIndex },
];
