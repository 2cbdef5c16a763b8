// `search`, infix `align` and `SequenceIndex`, against the reference on each text in turn.
import assert from 'node:assert/strict';
import type { DistanceAlignment, Options, SearchOptions, Sequence } from '../../src';
import { gapwise, genomes, reference } from './built';
import { drawCutoffs, drawPartner, drawSetting, foldingOf, folds, type Setting } from './models';
import { checkAlignment } from './pairs';
import { drawLength, drawLetters, symbolsOf } from './sequences';
import { type Kind, least, range, type Trial } from './trial';

/** From this length a text is sieved, and from the next it is read in pieces. */
const [SIEVED, PIECE] = [2 ** 13, 2 ** 18];
const LOCAL_IN_WINDOWS: Options = {
  mode: 'local',
  scoring: { match: 2, mismatch: 3, gapOpen: 5, gap: 2 },
  maxMemory: 2 ** 20,
};
const READ_LENGTHS = [4, 8, 15, 16, 17, 23, 31, 32, 33, 48, 64, 100];

const drawRules = (trial: Trial) => ({
  ...trial.maybe(0.25, { gaps: false }),
  ...trial.maybe(0.2, { circular: true }),
});
const drawHits = (trial: Trial) => trial.maybe(0.4, { hits: trial.pick(['all', 'all', 'best'] as const) });

/** A lower cutoff only drops hits, so one answer checks `find` at several. */
function checkHits(trial: Trial, all: { distance: number }[], most: number, find: (cutoff: number) => unknown): void {
  const around = all.length > 0 ? drawCutoffs(trial, trial.pick(all).distance) : [];
  for (const cutoff of [most, ...around.filter((each) => each < most)]) {
    trial.agree(
      find(cutoff),
      all.filter(({ distance }) => distance <= cutoff),
    );
  }
}

function checkSearch(trial: Trial, pattern: Sequence, text: Sequence, options: SearchOptions): void {
  // A pattern of accents alone folds to nothing, which is refused.
  if (reference.lcsLength(pattern, pattern, foldingOf(options)) === 0) return;
  trial.note('reference.search', pattern, text, options);
  const all = reference.search(pattern, text, options);
  checkHits(trial, all, options.maxDistance, (maxDistance) =>
    trial.call(gapwise, 'search', [pattern, text], { ...options, maxDistance }),
  );
  // The reference chooses its hits as the library does, so they are also held to the last row of the table.
  const { maxDistance, hits, strand, circular, ...others } = options;
  if (hits !== 'all' || strand || circular || folds(options) || text.length > 200) return;
  if (symbolsOf(text).length < text.length) return;
  const row = reference.editTable(pattern, text, { ...others, mode: 'infix' }).at(-1) as number[];
  const ends = row.flatMap((distance, end) => (distance <= maxDistance ? [[end, distance]] : []));
  assert.deepEqual(
    all.map(({ end, distance }) => [end, distance]),
    ends,
  );
}

/** Relatives of `letters`, each after a filler. The last may be cut in two by the ends of the text. */
function drawText(trial: Trial, letters: string[], setting: Setting, fillers: number[]): string[] {
  const straight = { ...setting, options: { ...setting.options, circular: false } };
  const text = ([] as string[]).concat(
    ...fillers.flatMap((length) => [
      drawLetters(trial, setting.alphabet, length),
      drawPartner(trial, letters, straight),
    ]),
  );
  const cut = trial.chance(0.3) ? Math.max(0, text.length - trial.below(letters.length + 1)) : 0;
  return text.slice(cut).concat(text.slice(0, cut));
}

function drawSearchSetting(trial: Trial): Setting {
  const setting = drawSetting(trial, 'none', true);
  Object.assign(setting.options, drawRules(trial));
  return setting;
}

function search(trial: Trial): void {
  const setting = drawSearchSetting(trial);
  const letters = drawLetters(trial, setting.alphabet, 1 + drawLength(trial, 140));
  const text = drawText(
    trial,
    letters,
    setting,
    range(trial.between(1, 3)).map(() => drawLength(trial)),
  );
  const maxDistance = trial.below(letters.length * trial.pick([0.1, 0.3, letters.length > 24 ? 0.3 : 1]) + 2);
  checkSearch(trial, setting.write(letters), setting.write(text), {
    ...setting.options,
    ...drawHits(trial),
    maxDistance,
  });
}

/** Long enough for the sieves and for seeds. Under four letters nearly every place would be a hit. */
function longText(trial: Trial): void {
  let setting = drawSearchSetting(trial);
  while (setting.alphabet.length < 4 || setting.options.graphemes) setting = drawSearchSetting(trial);
  const { alphabet, options } = setting;
  const write = trial.chance(0.7) ? (letters: string[]) => letters.join('') : setting.write;
  const isInPieces = trial.chance(0.01);
  const letters = trial.picks(alphabet, trial.between(12, isInPieces ? 24 : trial.chance(0.1) ? 200 : 50));
  const first = isInPieces ? PIECE - trial.below(60) : trial.pick([SIEVED, SIEVED, 2 * SIEVED]) - trial.below(60);
  const fillers = [first, ...range(trial.between(1, 3)).map(() => trial.between(60, 700))];
  const pair = [write(letters), write(drawText(trial, letters, setting, fillers))] as const;
  const maxDistance = trial.below(letters.length * (options.iupac ? 0.12 : trial.pick([0.1, 0.3])) + 1);
  if (trial.chance(0.6)) checkSearch(trial, ...pair, { ...options, ...drawHits(trial), maxDistance });
  else if (isInPieces || folds(options) || trial.chance(0.7))
    checkAlignment(trial, pair, { ...options, mode: 'infix' });
  else checkAlignment(trial, pair, { ...options, ...LOCAL_IN_WINDOWS, circular: false });
}

/** The places as good as `best` in what is left of the targets, by the rule in docs/genome.md. */
function tiesOf(
  read: string,
  targets: string[],
  found: (DistanceAlignment | null)[],
  best: number,
  options: Options,
): number {
  const width = options.gaps === false ? 0 : 2 * best;
  let places = 0;
  for (const [at, each] of found.entries()) {
    if (each?.distance !== best) continue;
    places++;
    const before = targets[at].slice(Math.max(0, each.targetEnd - targets[at].length), each.targetStart);
    const after = targets[at].slice(each.targetEnd);
    for (const part of options.circular ? [after + before] : [before, after]) {
      let last = -Infinity;
      for (const { end } of reference.search(read, part, {
        ...options,
        circular: false,
        maxDistance: best,
        hits: 'all',
      })) {
        if (end > 0 && end > last + width) [last, places] = [end, places + 1];
      }
    }
  }
  return places - 1;
}

function sequenceIndex(trial: Trial): void {
  const targets = genomes.genomeOf(trial, trial.chance(0.05) ? 1500 : 100);
  const index = new gapwise.SequenceIndex(targets);
  const other = genomes.readOf(trial, targets, 20);
  const otherPlace = index.align(other, { maxDistance: 2 });
  trial.meanwhile = () => assert.deepEqual(index.align(other, { maxDistance: 2 }), otherPlace);

  for (let round = 0; round < 3; round++) {
    const read = genomes.readOf(trial, targets, trial.pick(READ_LENGTHS));
    const options = {
      ...drawRules(trial),
      ...trial.maybe(0.6, { strand: 'both' as const }),
      ...trial.maybe(0.3, { iupac: trial.pick([true, 'query'] as const) }),
    };
    const plain = { ...options, ignoreCase: true };
    trial.note('new SequenceIndex', targets);
    if (trial.chance(0.4)) {
      const [hits, most] = [drawHits(trial), trial.below(read.length / 6 + 1)];
      const all = targets.flatMap((text, target) =>
        reference.search(read, text, { ...plain, ...hits, maxDistance: most }).map((hit) => ({ ...hit, target })),
      );
      checkHits(trial, all, most, (maxDistance) =>
        trial.call(index, 'search', [read], { ...options, ...hits, maxDistance }),
      );
      continue;
    }
    const found = targets.map((text) => reference.align(read, text, { ...plain, mode: 'infix' }));
    const distances = found.map((each) => each?.distance ?? Infinity);
    const [distance, target] = [least(distances), distances.indexOf(least(distances))];
    // A part of a target may not show that the whole is RNA.
    const ties =
      targets.some((text) => /u/i.test(text)) || distance === Infinity
        ? undefined
        : tiesOf(read, targets, found, distance, plain);
    for (const maxDistance of [Infinity, ...drawCutoffs(trial, distance)]) {
      const placed = trial.call(index, 'align', [read], { ...options, maxDistance });
      trial.agree(
        placed,
        found[target] && distance <= maxDistance ? { ...found[target], target, ties: ties ?? placed?.ties } : null,
      );
    }
  }
}

export const SEARCH_KINDS: Kind[] = [
  { name: 'search', weight: 30, run: search },
  { name: 'longText', weight: 1.5, run: longText },
  { name: 'SequenceIndex', weight: 3, run: sequenceIndex },
];
