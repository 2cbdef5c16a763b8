import { expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { align, distance, score } from '../../src';
import { BLOSUM62 } from '../../src/matrices';
import { forcing, reference } from '../support/engine';
import { ALPHABETS, edgeLength, forSeeds } from '../support/pairs';

const ENDS = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'];
const SOLVERS = [forcing({ kernel: 'diagonals' }), forcing({ kernel: 'bits' }), forcing({})];

function anyOptions(random) {
  const [alphabet, prices] = random.pick([
    [random.pick(ALPHABETS), { maxDistance: random.pick([undefined, random.below(20)]) }],
    [[...'AC'], { costs: { mismatch: random.pick([0, 2.5, Infinity]) } }],
    [[...'ACGTNRY'], { iupac: random.pick([true, 'query']), strand: 'both' }],
    [random.pick(ALPHABETS), { scoring: { match: random.below(3), mismatch: random.pick([0, 1, 3, Infinity]) } }],
    [[...'AC'], { scoring: { match: 999_999.999, mismatch: 1 } }],
    [[...'ARNDCQEGHILKMFPSTWYV'], { scoring: { matrix: BLOSUM62 } }],
  ]);
  const modes = ['global', 'prefix', 'infix', ...(prices.scoring ? ['overlap', 'local', 'local', 'extend'] : [])];
  const ends = random.chance(0.3) ? { freeEnds: ENDS.filter(() => random.chance(0.5)) } : { mode: random.pick(modes) };
  const circular = ['infix', 'local'].includes(ends.mode) && random.chance(0.2);
  return [alphabet, { ...prices, ...ends, circular, gaps: false }];
}

test('without gaps, every mode gives the alignment of the reference', () => {
  forSeeds(500, (random) => {
    const [alphabet, options] = anyOptions(random);
    const query = random.text(edgeLength(random, 70), alphabet);
    const near = [...query].map((symbol) => (random.chance(0.1) ? random.pick(alphabet) : symbol)).join('');
    const flank = () => (random.chance(0.5) ? random.text(edgeLength(random, 70), alphabet) : '');
    const pair = [query, flank() + near + flank()];
    if (random.chance(0.3)) pair.reverse();
    const expected = reference.align(...pair, options);
    for (const solver of SOLVERS) expect(solver.align(...pair, options)).toEqual(expected);
    expect((options.scoring ? score : distance)(...pair, options)).toBe(reference.value(...pair, options));
  });
});

test.each(['infix', 'overlap', 'local'])('%s across the edges of tiles', (mode) => {
  const random = new Random(1);
  const target = random.text(4500);
  const query = target.slice(3100, 4200).replaceAll('ACG', 'TTT');
  const options = { mode, gaps: false, scoring: { match: 2, mismatch: 3 } };
  expect(SOLVERS[0].align(query, target, options)).toEqual(SOLVERS[1].align(query, target, options));
  expect(score(query, target, options)).toBe(reference.value(query, target, options));
  expect(SOLVERS[0].align(target, query, options)).toEqual(SOLVERS[1].align(target, query, options));
});

test('a global pair of a million letters needs no table', () => {
  const [a, b] = ['ACGT'.repeat(250_000), 'ACGA'.repeat(250_000)];
  expect(distance(a, b, { gaps: false })).toBe(250_000);
  expect(distance(a, `${b}A`, { gaps: false })).toBe(Infinity);
  expect(align(a, b, { gaps: false, scoring: { match: 1, mismatch: 1 } }).score).toBe(500_000);
});
