// The lanes, forced to take all that they can, against the reference pair by pair.
import { expect, test } from 'vitest';
import { DNA, lettersFrom } from '../../scripts/random';
import { measureCross } from '../../src/distance/many';
import { prepareDistance, prepareScore } from '../../src/distance/prepare';
import { BLOSUM62 } from '../../src/matrices';
import { reference } from '../support/engine';
import { ALPHABETS, edgeLength, forSeeds, randomEnds, randomModel } from '../support/pairs';

/** Around the lanes of a vector and of a group. */
const COUNTS = [1, 2, 3, 5, 8, 9, 15, 16, 17, 33];

/** With `whole`, no pair may be left to the kernels for one pair. */
function check(queries, targets, options, whole = false) {
  const prepared = (options.scoring ? prepareScore : prepareDistance)(options);
  const solver = { measure: () => expect.fail('the lanes left a pair') };
  const found = measureCross(whole ? { ...prepared, solver, strings: undefined } : prepared, queries, targets, true);
  const expected = queries.flatMap((query) => targets.map((target) => reference.value(query, target, options)));
  const wrong = expected.findIndex((value, at) => !Object.is(value, found[at]));
  if (wrong < 0) return;
  const pair = [queries[Math.floor(wrong / targets.length)], targets[wrong % targets.length]];
  expect(found[wrong], JSON.stringify([pair, options, queries.length, targets.length]).slice(0, 2000)).toBe(
    expected[wrong],
  );
}

/** Two lists of relatives and strangers, of which either may be the longer, or one list twice. */
function randomLists(random, longest, alphabet, counts = COUNTS) {
  const length = () => (random.chance(0.2) ? random.between(7, 9) : edgeLength(random, longest));
  const ancestor = random.text(length(), alphabet);
  const [rate, strangers] = [random.pick([0.02, 0.1, 0.3]), random.pick([0, 0.2, 0.8])];
  const one = () =>
    random.chance(strangers)
      ? random.text(length(), alphabet)
      : random.editedText(ancestor, rate, alphabet, random.pick([1, 1, 9]));
  const [few, many] = [random.between(1, 4), random.pick(counts)].map((count) => Array.from({ length: count }, one));
  if (many.length < 18 && random.chance(0.15)) return [many, many];
  return random.chance(0.5) ? [few, many] : [many, few];
}

const randomLimit = (random) => random.pick([undefined, undefined, 0, 1, 3, 10, 40, 130]);

test('unit costs, in lanes of every width', () => {
  forSeeds(300, (random) => {
    const options = {
      ...randomEnds(random, false),
      maxDistance: randomLimit(random),
      transpositions: random.chance(0.4),
    };
    const [longest, counts] = random.pick([[9, [...COUNTS, 127, 129]], [17, [...COUNTS, 65]], [40], [70], [200]]);
    check(...randomLists(random, longest, random.pick(ALPHABETS), counts), options, true);
  });
});

test('unit costs, in a band over many strips', () => {
  forSeeds(50, (random) => {
    const options = { maxDistance: randomLimit(random), transpositions: random.chance(0.5) };
    check(...randomLists(random, 520, random.pick(ALPHABETS), [2, 3, 17]), options, true);
  });
});

function withGaps(random, model, scored) {
  const prices = model.scoring ?? model.costs;
  if (random.chance(0.25)) return { ...model, gaps: false };
  if (random.chance(0.3)) {
    const each = (gap) => Math.floor(gap * random.fraction());
    const { gap, gapOpen } = prices;
    const cheaper =
      typeof gap === 'number' ? each(gap) : { queryOnly: each(gap.queryOnly), targetOnly: each(gap.targetOnly) };
    prices.longGap = { gapOpen: Math.ceil(gapOpen) + random.between(1, 12), gap: cheaper };
  }
  return scored ? model : { ...model, maxDistance: randomLimit(random) };
}

test('any prices, in every mode', () => {
  forSeeds(700, (random) => {
    const [alphabet, scored] = [random.pick(ALPHABETS), random.chance(0.6)];
    const ends = scored && random.chance(0.15) ? { mode: 'extend' } : randomEnds(random, scored);
    const options = { ...withGaps(random, randomModel(random, alphabet.slice(0, 40), scored), scored), ...ends };
    const isTabled = typeof (options.scoring?.matrix ?? options.costs?.mismatch) === 'object';
    check(...randomLists(random, random.pick([9, 20, 70]), isTabled ? alphabet.slice(0, 40) : alphabet), options);
  });
});

test('Hamming distances, within and past a byte', () => {
  forSeeds(60, (random) => {
    const length = random.pick([1, 12, 126, 127, 128, 255, 256]);
    const list = (letters) => Array.from({ length: 5 }, () => random.text(length + random.pick([0, 0, 0, 1]), letters));
    const options = { gaps: false, maxDistance: randomLimit(random), mode: random.pick(['global', 'prefix', 'infix']) };
    check(list(DNA), list(random.pick([DNA, ['N']])), options, true);
  });
});

test.each([1, 2, 127, 128, 257, 40000])('local scores of %i a match widen where they saturate', (match) => {
  const texts = [0, 1, 2, 3, 127, 128, 254, 255, 256, 257].map((length) => 'A'.repeat(length));
  check([...texts, 'C'], texts.slice(4), { mode: 'local', scoring: { match, mismatch: 3, gapOpen: 5, gap: 2 } }, true);
});

test('proteins, of which some are related', () => {
  forSeeds(20, (random) => {
    const options = {
      mode: random.pick(['local', 'local', 'global', 'overlap']),
      scoring: { matrix: BLOSUM62, gapOpen: 11, gap: 1 },
    };
    check(...randomLists(random, 130, [...'ACDEFGHIKLMNPQRSTVWYXacd']), options, true);
  });
});

test('both strands and nucleotide codes, in DNA and RNA', () => {
  forSeeds(200, (random) => {
    const text = () =>
      random.text(random.below(random.pick([6, 20, 80])), [
        ...random.pick(['ACGT', 'ACGU', 'ACG', 'acgu', 'ACGTNRY-', 'ATU']),
      ]);
    const [queries, targets] = [0, 1].map(() => Array.from({ length: random.between(1, 9) }, text));
    const scored = random.chance(0.3);
    const model = scored
      ? { scoring: { match: 2, mismatch: 3, gap: 2 } }
      : random.pick([{}, { transpositions: true }, { gaps: false }]);
    const nucleotides = {
      strand: random.pick(['forward', 'both', 'both']),
      iupac: random.pick([false, true, 'query']),
    };
    const options = { ...model, ...nucleotides, ...randomEnds(random, scored), ignoreCase: random.chance(0.3) };
    check(queries, random.chance(0.2) ? queries : targets, options);
  });
});

test('any script, folded or not, as strings, typed arrays and tokens', () => {
  const letters = [...'aAbßéÉø京都ｱﾞガ한æ\r\n😀😁', 'e\u0301', '\ud83d', '\ude00', '👨‍👩‍👧', ...lettersFrom(0x430, 3)];
  const forms = [String, (text) => Uint32Array.from(text, (letter) => letter.codePointAt(0)), (text) => [...text]];
  forSeeds(200, (random) => {
    const [alphabet, usual] = [random.picks(letters, 5), random.pick([forms[0], ...forms])];
    const one = () => (random.chance(0.9) ? usual : random.pick(forms))(random.text(random.below(9), alphabet));
    const [queries, targets] = [0, 1].map(() => Array.from({ length: random.between(1, 9) }, one));
    const folding = ['ignoreCase', 'ignoreAccents', 'ignoreForms', 'graphemes'].map((key) => [
      key,
      random.chance(0.25),
    ]);
    const model = random.pick([{}, { costs: { gap: 1.5 } }, { mode: 'infix' }, { transpositions: 'unrestricted' }]);
    check(queries, targets, {
      ...Object.fromEntries(folding),
      ...model,
      maxDistance: random.pick([undefined, 1, 2, 3]),
    });
  });
});
