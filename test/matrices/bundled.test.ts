import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { createMatrix, parseMatrix, score } from '../../src';
import * as matrices from '../../src/matrices';

const { NUC44, ...proteins } = matrices;
const { BLOSUM62 } = proteins;
const PROTEIN_NAMES = ['BLOSUM45', 'BLOSUM50', 'BLOSUM62', 'BLOSUM80', 'BLOSUM90', 'PAM30', 'PAM70', 'PAM250'];
const NCBI = '/usr/share/ncbi/data';
const EMBOSS = '/usr/share/EMBOSS/data';

/** Reads a file without `parseMatrix`, so that one fault cannot hide another. */
function published(file) {
  const lines = readFileSync(file, 'utf8').match(/^[^#\n].*/gm);
  const [alphabet, ...rows] = lines.map((line) => line.trim().split(/ +/));
  return { alphabet, values: rows.map((row) => row.slice(1).map(Number)), ignoreCase: true };
}

// Under CI a missing package must fail, not pass unseen.
const missing = (folder) => !existsSync(folder) && !process.env.CI;

describe.skipIf(missing(NCBI))("against NCBI's files in Debian's ncbi-data (skipped where it is missing)", () => {
  test.each(PROTEIN_NAMES.filter((name) => name !== 'BLOSUM62'))(
    '%s has every value of its file, bundled or parsed',
    (name) => {
      expect(proteins[name]).toEqual(published(`${NCBI}/${name}`));
      expect(parseMatrix(readFileSync(`${NCBI}/${name}`, 'utf8'))).toEqual(proteins[name]);
    },
  );

  test('BLOSUM62 has its values for the twenty amino acids', () => {
    const aminoAcids = ({ values }) => values.slice(0, 20).map((row) => row.slice(0, 20));
    expect(aminoAcids(BLOSUM62)).toEqual(aminoAcids(published(`${NCBI}/BLOSUM62`)));
  });
});

describe.skipIf(missing(EMBOSS))("against the files in Debian's emboss-data (skipped where it is missing)", () => {
  test("BLOSUM62 is EBLOSUM62, which is NCBI's original file", () => {
    expect(BLOSUM62).toEqual(published(`${EMBOSS}/EBLOSUM62`));
  });

  test("NUC44 is EDNAFULL, which is NCBI's NUC.4.4 and a U", () => {
    expect(NUC44).toEqual(published(`${EMBOSS}/EDNAFULL`));
    const withoutU = NUC44.values.slice(0, -1).map((row) => row.slice(0, -1));
    expect(withoutU).toEqual(published(`${EMBOSS}/ENUC.4.4`).values);
  });

  test.each(['EBLOSUM62', 'EBLOSUMN', 'EPAM10', 'EPAM500', 'EDNAFULL', 'EDNASIMPLE'])('%s parses', (name) => {
    expect(parseMatrix(readFileSync(`${EMBOSS}/${name}`, 'utf8'))).toEqual(published(`${EMBOSS}/${name}`));
  });
});

test('the entry exports nine deeply frozen matrices of plain data', () => {
  expect(Object.keys(matrices).sort()).toEqual([...PROTEIN_NAMES, 'NUC44'].sort());
  for (const matrix of Object.values(matrices)) {
    expect([matrix, matrix.alphabet, matrix.values, ...matrix.values].every(Object.isFrozen)).toBe(true);
    expect(JSON.parse(JSON.stringify(matrix))).toEqual(matrix);
  }
});

test('a bundle holds only the matrix that it imports', async () => {
  const resolveDir = fileURLToPath(new URL('../../src', import.meta.url));
  const stdin = { contents: "export { PAM30 } from './matrices'", resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  expect(outputFiles[0].text.match(/\w+(?= = .*symmetric\()/g)).toEqual(['PAM30']);
});

test('lower case equals upper case', () => {
  expect(score('heaGAW', 'HEAgaw', { scoring: { matrix: BLOSUM62, gap: 4 } })).toBe(8 + 5 + 4 + 6 + 4 + 11);
  expect(score('acgu', 'ACGT', { scoring: { matrix: NUC44, gap: 4 } })).toBe(20);
});

test('a symbol that the matrix lacks takes its X or N row, or is named with its position', () => {
  expect(score('WUW', 'WCW', { scoring: { matrix: BLOSUM62, gap: 9 } })).toBe(11 - 2 + 11);
  expect(score('A?A', 'ACA', { scoring: { matrix: NUC44, gap: 9 } })).toBe(5 - 2 + 5);
  const matrix = createMatrix('AC', () => 1);
  expect(() => score('AC', 'ACU', { scoring: { matrix, gap: 1 } })).toThrow(/"U" at position 2/);
});
