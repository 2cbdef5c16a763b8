// One question for each family of kernels. This file imports nothing, so that any host can run it.

function dna(seed, length) {
  let state = seed;
  return Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return 'ACGT'[state >>> 30];
  }).join('');
}

/** `entries` holds the exports of `gapwise`, `gapwise/grammar` and `gapwise/matrices`. */
export function answers(entries) {
  const { align, compileGrammar, distance, distances, FuzzyIndex, lcsLength, score, search, BLOSUM62 } = entries;
  const [query, target] = [dna(1, 700), dna(2, 800)];
  const scoring = { match: 2, mismatch: 3, gapOpen: 5, gap: 2 };
  const sums = compileGrammar("E -> E '+' E | 'a'");
  return {
    word: distance('FOOD', 'MONEY'),
    byteOrderMark: distance('\ufeff😀a', '😀a'),
    long: distance(query, target),
    aligned: align(query, target).distance,
    many: [...distances('kitten', ['sitting', 'kitten', ''])],
    common: lcsLength(query, target),
    affine: score(query, target, { scoring }),
    local: align('HEAGAWGHEE', 'PAWHEAE', { mode: 'local', scoring: { matrix: BLOSUM62, gapOpen: 11, gap: 1 } }).score,
    hits: search(target.slice(100, 130), target, { maxDistance: 2 }).map(({ start, end }) => [start, end]),
    nearest: new FuzzyIndex(['apple', 'banana', 'cherry']).search('banan')[0].item,
    accepted: sums.accepts(`${'a+'.repeat(100)}a`),
    parses: String(sums.count('a+a+a+a')),
  };
}

/** The values of the alignments are Biopython's. */
export const EXPECTED = {
  word: 4,
  byteOrderMark: 1,
  long: 397,
  aligned: 397,
  many: [3, 0, 6],
  common: 487,
  affine: -593,
  local: 17,
  hits: [[100, 130]],
  nearest: 'banana',
  accepted: true,
  parses: '5',
};
