// Random pairs and models, as fast-check arbitraries that are driven by one seed each.
import fc from 'fast-check';
import { DNA, lettersFrom, Random } from '../../scripts/random';

/** Around the edges of a block, a post, a vector, a tile and a group of lanes. */
const EDGES = [0, 1, 4, 16, 32, 64, 128, 256, 512, 1024];

export const ALPHABETS = [
  ['A'],
  ['A', 'C'],
  DNA,
  DNA,
  DNA,
  [...'ACGTN'],
  lettersFrom(65, 20),
  lettersFrom(0x4e00, 700),
];

/** Runs `check` with a random generator for each of `runs` seeds. SCALE=100 makes a longer run. */
export function forSeeds(runs, check) {
  const numRuns = runs * Number(process.env.SCALE ?? 1);
  const property = fc.property(fc.noBias(fc.nat()), (seed) => void check(new Random(seed)));
  fc.assert(property, { seed: 20261220, numRuns, endOnFailure: true });
}

export function edgeLength(random, longest) {
  const edges = EDGES.filter((edge) => edge <= longest);
  return random.chance(0.5) ? random.below(longest) : Math.max(0, random.pick(edges) + random.below(3) - 1);
}

export function randomPair(random, longest, alphabet = random.pick(ALPHABETS)) {
  const length = edgeLength(random, longest);
  const unit = random.text(1 + random.below(9), alphabet);
  const repeat = random.editedText(unit.repeat(length).slice(0, length), 0.01, alphabet);
  const first = random.chance(0.15) ? repeat : random.text(length, alphabet);
  const junk = () => random.text(random.chance(0.75) ? 0 : edgeLength(random, longest / 2), alphabet);
  const copy = random.editedText(first, random.pick([0, 0.005, 0.03, 0.1, 0.3]), alphabet, random.pick([1, 1, 4, 40]));
  const cut = random.below(copy.length + 1);
  const related = junk() + copy.slice(0, cut) + junk() + copy.slice(cut) + junk();
  const second = random.chance(0.15) ? random.text(edgeLength(random, longest), alphabet) : related;
  return random.chance(0.5) ? [first, second] : [second, first];
}

/** Prices of one size, so that their sums fall on both sides of each lane's limit. */
function pricer(random) {
  const [most, scale] = random.pick([
    [4, 1],
    [4, 1],
    [12, 1],
    [70, 1],
    [300, 1],
    [4000, 1000],
    [20000, 1],
    [3e7, 1],
  ]);
  return () => random.below(most + 1) / scale;
}

function randomMatrix(alphabet, entry) {
  return { alphabet, values: alphabet.map((p) => alphabet.map((q) => entry(p === q))), ignoreCase: false };
}

export function randomModel(random, alphabet, scored) {
  const price = pricer(random);
  const gaps = {
    gap: random.chance(0.25) ? { queryOnly: price(), targetOnly: price() } : price(),
    gapOpen: random.chance(0.4) ? 0 : price(),
  };
  const tabled = random.chance(0.4) && (alphabet.length < 100 || random.chance(0.1));
  const wild = random.chance(0.3);
  const penalty = () => (random.chance(0.08) ? Infinity : price());
  if (!scored) {
    const entry = (equal) => (equal && !wild ? 0 : penalty());
    return { costs: { ...gaps, mismatch: tabled ? randomMatrix(alphabet, entry) : penalty() } };
  }
  const entry = (equal) => ((wild ? random.chance(0.4) : equal) ? price() : -penalty());
  const pairs = tabled ? { matrix: randomMatrix(alphabet, entry) } : { match: price(), mismatch: penalty() };
  return { scoring: { ...gaps, ...pairs } };
}

/** A model with a second price for gaps. Mostly it is dearer to open and cheaper to extend, and wins from a few symbols on. */
export function randomTwoPieceModel(random, alphabet, scored) {
  const [[kind, model]] = Object.entries(randomModel(random, alphabet, scored));
  const part = (price) => Math.floor(price * random.pick([0, 0.3, 0.5, 0.5, 0.8, 1, 1.2]));
  const { queryOnly = model.gap, targetOnly = model.gap } = model.gap;
  const gap = random.chance(0.2) ? { queryOnly: part(queryOnly), targetOnly: part(targetOnly) } : part(queryOnly);
  const gapOpen = Math.min(Math.ceil(model.gapOpen + random.pick([0, 0.5, 1, 2, 9, 40]) * queryOnly), 1e9);
  return { [kind]: { ...model, longGap: { gapOpen, gap } } };
}

export function randomEnds(random, scored) {
  if (random.chance(0.25))
    return { freeEnds: ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'].filter(() => random.chance(0.5)) };
  return {
    mode: random.pick(['global', 'global', 'prefix', 'infix', ...(scored ? ['overlap', 'local', 'local'] : [])]),
  };
}
