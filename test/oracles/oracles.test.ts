// Holds the kernels and the reference to answers that other tools gave. scripts/record-oracles.py records them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as gapwise from '../../src';
import * as matrices from '../../src/matrices';
import * as reference from '../../src/reference';

const BUNDLED = new Map(Object.entries(matrices));

/** A fixture gives a matrix as its name or as a table. */
function withMatrices(key, value) {
  if (typeof value === 'number' || (key !== 'matrix' && key !== 'mismatch')) return value;
  return BUNDLED.get(value) ?? gapwise.createMatrix(value);
}

function casesOf(tool) {
  const text = readFileSync(new URL(`../fixtures/${tool}.json`, import.meta.url), 'utf8');
  return JSON.parse(text, withMatrices).cases.map((recorded, at) => ({ ...recorded, name: `${tool} case ${at}` }));
}

/** What an alignment is worth, added up from its CIGAR alone. */
function replay({ cigar, queryStart, queryEnd, targetStart, targetEnd }, { query, target, options }) {
  const { match = 0, mismatch = 1, matrix = mismatch, gap = 1, gapOpen = 0 } = options.scoring ?? options.costs ?? {};
  const sign = options.scoring ? -1 : 1;
  const pairValue = (p, q) => {
    if (matrix.alphabet) return matrix.values[matrix.alphabet.indexOf(p)][matrix.alphabet.indexOf(q)];
    return p === q ? match : sign * mismatch;
  };
  let [i, j, total] = [queryStart, targetStart, 0];
  for (const [, digits, operation] of cigar.matchAll(/(\d+)(.)/g)) {
    const length = Number(digits);
    if (operation === 'I') total += sign * (gapOpen + length * (gap.queryOnly ?? gap));
    else if (operation === 'D') total += sign * (gapOpen + length * (gap.targetOnly ?? gap));
    else for (let k = 0; k < length; k++) total += pairValue(query[i + k], target[j + k]);
    if (operation !== 'D') i += length;
    if (operation !== 'I') j += length;
  }
  expect([i, j]).toEqual([queryEnd, targetEnd]);
  return total;
}

describe.each(['biopython', 'emboss'])("%s's answers", (tool) => {
  const cases = casesOf(tool);

  describe.each([
    ['gapwise', gapwise],
    ['gapwise/reference', reference],
  ])('from %s', (_, { distance, score, align }) => {
    test('the value', () => {
      expect(cases.length).toBeGreaterThan(100);
      for (const { name, query, target, options, value } of cases) {
        expect.soft((options.scoring ? score : distance)(query, target, options), name).toBe(value);
      }
    });

    test('an alignment of that value, and the very same one where only one is best', () => {
      for (const recorded of cases) {
        const { name, query, target, options, value, onlyAlignment } = recorded;
        const alignment = align(query, target, options);
        const expected = { [options.scoring ? 'score' : 'distance']: value, ...onlyAlignment };
        expect.soft(alignment, name).toMatchObject(expected);
        expect.soft(replay(alignment, recorded), name).toBeCloseTo(value, 6);
      }
    });
  });

  test('from a batch', () => {
    for (const { name, query, target, options, value } of cases) {
      const many = options.scoring ? gapwise.scores : gapwise.distances;
      expect.soft([...many(query, Array(9).fill(target), options)], name).toEqual(Array(9).fill(value));
    }
  });
});

test('Biopython overrules EMBOSS twice, where EMBOSS falls short of an alignment of one column', () => {
  const disputed = casesOf('emboss').filter((recorded) => 'overruled' in recorded);
  expect(disputed).toHaveLength(2);
  for (const { query, target, options, value, overruled } of disputed) {
    expect(overruled).toBeLessThan(value);
    expect(reference.align(query, target, options).cigar).toBe('1=');
  }
});

const placeOf = ({ queryStart, queryEnd, targetStart, targetEnd, cigar, positives }) =>
  `${queryStart}-${queryEnd} ${targetStart}-${targetEnd} ${cigar} ${positives}`;

describe.each([
  ['gapwise', gapwise],
  ['gapwise/reference', reference],
])('%s', (_, { optimalAlignments, localAlignments }) => {
  test("lists Biopython's ties, with their positives", () => {
    const cases = casesOf('biopython-ties');
    expect(cases.filter(({ alignments }) => alignments.length > 1).length).toBeGreaterThan(30);
    for (const { name, query, target, options, alignments } of cases) {
      const ours = [...optimalAlignments(query, target, options)];
      expect.soft(ours.map(placeOf).sort(), name).toEqual(alignments.map(placeOf).sort());
    }
  });

  test("gives the scores of EMBOSS's matcher, and its very alignments but where ties fall otherwise", () => {
    const [places, theirPlaces] = [[], []];
    for (const { name, query, target, options, hits } of casesOf('matcher')) {
      const ours = localAlignments(query, target, options);
      expect
        .soft(
          ours.map(({ score }) => score),
          name,
        )
        .toEqual(hits.map(({ score }) => score));
      for (const hit of ours) expect.soft(replay(hit, { query, target, options }), name).toBe(hit.score);
      places.push(...ours.map(placeOf));
      theirPlaces.push(...hits.map(placeOf));
    }
    expect(places.filter((place) => theirPlaces.includes(place)).length).toBeGreaterThan(40);
  });
});
