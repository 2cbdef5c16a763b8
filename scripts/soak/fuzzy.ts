// `FuzzyIndex` and `TextIndex`, against scans with the reference.
import assert from 'node:assert/strict';
import { gapwise, reference, textScan } from './built';
import { drawCutoffs, drawFolding } from './models';
import { ALPHABETS, drawLength, drawLetters, drawRelative } from './sequences';
import { type Kind, range, type Trial } from './trial';

function checkRanges(ranges: readonly [number, number][], text: string): void {
  const edges = [-1, ...ranges.flat(), text.length + 1];
  assert.ok(
    edges.every((edge, at) => at === 0 || edge > edges[at - 1]),
    'ranges must be in order, inside the text',
  );
}

function fuzzyIndex(trial: Trial): void {
  const alphabet = trial.pick(ALPHABETS);
  const folding = drawFolding(trial, alphabet, false);
  const stem = drawLetters(trial, alphabet, drawLength(trial, 140));
  const drawWord = (): string => drawRelative(trial, stem, alphabet).join('');
  const items = range(trial.below(trial.chance(0.05) ? 200 : 14)).map(() => ({ text: drawWord() }));
  const key = trial.pick(['text' as const, (item: { text: string }) => item.text]);
  const index = new gapwise.FuzzyIndex(items, { key, ...folding });

  for (let round = 0; round < 2; round++) {
    const query = drawWord();
    const how = {
      ...trial.maybe(0.7, { mode: trial.pick(['global', 'prefix', 'infix'] as const) }),
      ...trial.maybe(0.4, { transpositions: true }),
    };
    trial.note(
      'new FuzzyIndex',
      items.map(({ text }) => text),
      folding,
    );
    const values = items.map(({ text }) => reference.distance(query, text, { ...how, ...folding }));
    const sorted = values.toSorted((a, b) => a - b);
    for (const maxDistance of [undefined, ...drawCutoffs(trial, trial.pick(sorted) ?? 0)]) {
      const limit = trial.pick([0, 1, 3, 10, Infinity]);
      const found = trial.via(index).search(query, { ...how, limit, maxDistance });
      const reached = sorted.filter((value) => value <= (maxDistance ?? Infinity));
      trial.agree(
        found.map(({ distance }) => distance),
        reached.slice(0, limit),
      );
      assert.equal(new Set(found.map((result) => result.index)).size, found.length, 'each item must come once');
      for (const { item, index: at, distance, ranges } of found) {
        assert.ok(item === items[at] && distance === values[at], 'a result must have its own item and distance');
        checkRanges(ranges, item.text);
      }
    }
    items.push({ text: drawWord() });
    index.add(items[items.length - 1]);
    assert.equal(index.size, items.length);
  }
}

const PIECES = [
  ['a', 'b', 'ab', 'ba', 'abc', 'cab', 'A', 'B', 'Ab', 'c', '1', ' ', ' ', ' ', '-', "'"],
  ['abcd', 'bacd', 'abd', 'dcba', 'Abcd', 'c', ' ', ' '],
  ['é', 'e\u0301', 'E', 'ß', 's', '京', '都', 'が', 'カ', '서', '울', '𠮷', '𐐨', ' ', ' ', '’'],
];

function textIndex(trial: Trial): void {
  const pieces = trial.pick(PIECES);
  const drawText = (most: number): string => trial.picks(pieces, trial.below(most + 1)).join('');
  const drawItem = () => ({ title: drawText(8), tags: range(trial.below(3)).map(() => drawText(3)) });
  const items = range(trial.below(trial.chance(0.05) ? 120 : 10)).map(drawItem);
  // After a rare word, the few items that are left are looked into one by one.
  const rare = trial.chance(0.3) || items.length > 40 ? 'zyx ' : '';
  for (const item of items.slice(0, 2)) item.title = rare + item.title;
  const index = new gapwise.TextIndex(items, { keys: ['tags', { key: 'title', weight: 2 }] });
  const removed = new Set<number>();

  for (let round = 0; round < 2; round++) {
    const title = trial.pick(items)?.title ?? '';
    const typed = trial.chance(0.5) ? drawText(4) : trial.editedText([...title].slice(0, 10).join(''), 0.1, pieces);
    const query = round === 0 ? rare + typed : typed;
    const maxDistance = trial.pick([undefined, undefined, 0, 1, 3]);
    trial.note('new TextIndex', items, removed);
    const texts = items.map(({ title, tags }) =>
      [title, ...tags].map((text, at): [string, number] => [text, Math.min(at, 1)]),
    );
    const all = textScan.scan(texts, query, maxDistance).filter(([at]) => !removed.has(at));
    for (const limit of [1, 3, Infinity]) {
      const [skipped, other] = [trial.pick([2, 3, 1000]), trial.chance(0.1) ? drawText(3) : undefined];
      const filter = (_: unknown, at: number): boolean => {
        if (other) index.search(other);
        return (at + 1) % skipped > 0;
      };
      const found = trial.via(index).search(query, { limit, maxDistance, filter });
      const expected = all.filter(([at]) => (at + 1) % skipped > 0).slice(0, limit);
      trial.agree(
        found.map((result) => [result.index, result.distance]),
        expected,
      );
      for (const { item, matches } of found) {
        for (const { at, ranges } of matches) checkRanges(ranges, at === undefined ? item.title : item.tags[at]);
      }
    }
    const odds = trial.pick([0, 0.2, 0.8]);
    for (const at of items.keys()) if (trial.chance(odds)) removed.add(at);
    index.remove((_, at) => removed.has(at));
    items.push(drawItem());
    index.add(items[items.length - 1]);
    assert.equal(index.size, items.length - removed.size);
  }
}

export const FUZZY_KINDS: Kind[] = [
  { name: 'FuzzyIndex', weight: 10, run: fuzzyIndex },
  { name: 'TextIndex', weight: 4, run: textIndex },
];
