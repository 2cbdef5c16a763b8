import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { createMatrix } from '../../src';
import { BLOSUM62 } from '../../src/matrices';
import { align, distance } from '../../src/reference';
import { examplePath } from '../support/examples';
import { fasta, gapwise, objects, output, rowsOf, scratch } from './support';

const { file } = scratch();
const QUERIES = { q1: 'TGTTACGGRA', q2: 'TTAGTCAACC' };
const TARGETS = { t1: 'GGTTGACTAGGT', t2: 'ATGTTACCGGAAT' };
const queries = file('queries.fa', fasta(QUERIES));
const targets = file('targets.fa', fasta(TARGETS));
const both = `align ${queries} ${targets}`;
const pairsOf = (words) => objects(words).map(({ query, target }) => `${query} ${target}`);

const table = createMatrix([...'acgtr'], (p, q) => (p === q ? 0 : p < q ? 0.5 : 2));
const rows = table.values.map((row, at) => `${table.alphabet[at]}\t${row.join('\t')}`);
const tableFile = file('table.txt', Buffer.from(`\ufeff# costs\r\n a c g t r\r\n${rows.join('\r\n')}`, 'utf16le'));

describe('flags are the options of the library', () => {
  it.each([
    ['--mode global', {}],
    ['--mode infix --strand both --iupac', { mode: 'infix', strand: 'both', iupac: true }],
    ['--free-ends query-end,targetEnd', { freeEnds: ['queryEnd', 'targetEnd'] }],
    ['--max-distance 4', { maxDistance: 4 }],
    ['--mismatch 4 --gap-open 6 --gap 2', { costs: { mismatch: 4, gapOpen: 6, gap: 2 } }],
    [
      '--mismatch inf --gap-query-only 0.25',
      { costs: { mismatch: Infinity, gap: { queryOnly: 0.25, targetOnly: 1 } } },
    ],
    [`--cost-matrix ${tableFile}`, { costs: { mismatch: table }, ignoreCase: true }],
    ['-m local --match 3 --mismatch 3 --gap 2', { mode: 'local', scoring: { match: 3, mismatch: 3, gap: 2 } }],
    ['-m overlap --matrix blosum62', { mode: 'overlap', scoring: { matrix: BLOSUM62, gapOpen: 11, gap: 1 } }],
    [
      '--gap-open 1 --gap 3 --long-gap-open 4 --long-gap 0.5',
      { costs: { gapOpen: 1, gap: 3, longGap: { gapOpen: 4, gap: 0.5 } } },
    ],
    ['-m extend --match 2', { mode: 'extend', scoring: { match: 2, mismatch: 1, gap: 1 } }],
    ['-m infix --no-gaps --circular --iupac-query', { mode: 'infix', gaps: false, circular: true, iupac: 'query' }],
    [`--matrix ${tableFile} --gap 3`, { scoring: { matrix: table, gap: 3 }, ignoreCase: true }],
  ])('%s', (flags, options) => {
    const expected = Object.entries(QUERIES).flatMap(([query, p]) =>
      Object.entries(TARGETS).flatMap(([target, q]) => {
        const alignment = align(p, q, options);
        return alignment ? [{ query, target, distance: alignment.distance, score: alignment.score }] : [];
      }),
    );
    expect(expected.length).toBeGreaterThan(0);
    const paths = objects(`${both} ${flags}`);
    expect(paths.map(({ query, target, distance, score }) => ({ query, target, distance, score }))).toEqual(expected);
    expect(objects(`${both} ${flags} --distance-only`)).toEqual(expected);
  });

  it('--transpositions', () => {
    const [found] = objects('align - -d --transpositions', { input: fasta({ a: 'ACGT', b: 'AGCT' }) });
    expect(found.distance).toBe(distance('ACGT', 'AGCT', { transpositions: true }));
  });
});

describe('pairing', () => {
  const four = file('four.fa', fasta({ ...QUERIES, ...TARGETS }));

  it.each([
    [both, ['q1 t1', 'q1 t2', 'q2 t1', 'q2 t2']],
    [`${both} --paired`, ['q1 t1', 'q2 t2']],
    [`${both} --best -m infix -s both`, ['q1 t2', 'q2 t1']],
    [`${both} --best -d -m local --match 1 -s both`, ['q1 t2', 'q2 t1']],
    [`align ${four}`, ['q1 q2', 'q1 t1', 'q1 t2']],
    [`align ${four} --best`, ['q1 t2']],
    [`align ${four} --paired`, ['q1 q2', 't1 t2']],
    [`align ${four} --shard 2/2`, ['q1 t2']],
  ])('%s', (words, expected) => expect(pairsOf(words)).toEqual(expected));
});

describe('formats', () => {
  const input = fasta({ a: 'ACGA', b: 'actga' });

  it('json is the alignment and the ids', () => {
    expect(objects('align -', { input })).toEqual([{ query: 'a', target: 'b', ...align('ACGA', 'ACTGA') }]);
  });

  it('tsv has the same fields', () => {
    const [names, values] = rowsOf(output('align - -f tsv', { input }));
    const [object] = objects('align -', { input });
    expect([...names].sort()).toEqual(Object.keys(object).sort());
    expect(values).toEqual(names.map((name) => String(object[name])));
  });

  it('pretty has colour only when asked', () => {
    const plain = output('align -', { input });
    expect(plain).toContain('a against b: distance 1\n');
    expect(plain).toContain('AC-GA');
    const colored = output('align - --color always', { input });
    expect(colored).toContain('AC\x1b[33m-\x1b[0mGA');
    expect(colored.replace(/\p{Cc}\[\d+m/gu, '')).toBe(plain);
  });

  it('case counts only when asked', () => {
    expect(objects('align - --no-ignore-case', { input })[0].distance).toBe(5);
  });

  it('an id cannot command a terminal', () => {
    expect(output('align - -d', { input: '>a\x1b[2J\nA\n>b\nA' })).toBe('a\\x1b[2J against b: distance 0\n');
  });

  it('reads gzip from standard input', () => {
    expect(output(`align - ${targets}`, { input: gzipSync(readFileSync(queries)) })).toBe(output(both));
  });
});

it('aligns two whole mitochondria', () => {
  expect(objects(`align ${examplePath('mitochondria.fa')}`)).toMatchObject([{ distance: 3315, queryEnd: 16569 }]);
});

it.each([
  ['align missing.fa', 'missing.fa: no such file'],
  [`align ${queries} src`, 'src: illegal operation on a directory'],
  [`align ${file('one.fa', '>a\nA')}`, 'one.fa has only one sequence'],
  [`align ${queries} ${file('empty.fa', '')}`, 'empty.fa has no sequences'],
  [`align ${file('cut.fq', '@a\nACGT\n+\nII')} ${targets} -f tsv`, 'cut.fq, line 4: the file is truncated'],
  [`align ${file('x.gb', 'LOCUS  X 4 bp\n')} ${targets}`, 'x.gb, line 1: this looks like GenBank'],
  [`align ${queries} ${file('one.fa')} --paired -k 0`, 'one.fa ends after 1'],
  [`align ${file('one.fa')} ${queries} --paired -k 0`, 'one.fa ends after 1'],
  [`align ${file('one.fa')} --paired`, 'an even number'],
  [`align ${queries} ${file('twice.fa', '>a\nA\n>a\nC')} -f sam`, '"a" comes twice'],
  [`align ${queries} ${file('odd.fa', '>a\nA\n>b\nAAJ')} -d --cost-matrix ${tableFile}`, 'q1 against b: '],
  ['align - -', 'only one input'],
  [`${both} --mode local`, 'add --match'],
  [`${both} --mode extend`, 'add --match'],
  [`${both} --circular`, 'add --mode infix'],
  [`${both} --long-gap 1`, 'needs both --long-gap and --long-gap-open'],
  [`${both} --long-gap 1 --long-gap-open 0.0001`, '--long-gap-open must be'],
  [`${both} --long-gap 1 --long-gap-open 4 --no-gaps`, '--long-gap prices gaps'],
  [`${both} -d --transpositions --gap 2`, '--transpositions counts unit edits'],
  [`${both} --cost-matrix ${file('scores.txt', ' A\nA -1')}`, 'scores goes in --matrix'],
  [`align ${file('maxMemory.fa', '>costs.gap\nA')}`, 'maxMemory.fa has only one'],
  [`${both} --mode nearby`, 'Allowed choices are global'],
  [`${both} --gap -2`, 'write 2'],
  [`${both} --gap-open 0.0001`, '--gap-open must be a number with at most three decimals'],
  [`${both} --matrix BLOSUM63`, 'one of BLOSUM45'],
  [`${both} --matrix ${queries}`, 'queries.fa: line 2 of the matrix'],
  [`${both} --matrix PAM30 --match 1`, '--matrix cannot be used with --match'],
  [`${both} --match 1 -k 2`, '--max-distance is for a distance'],
  [`${both} -d -f sam`, 'sam needs the path'],
  [`${both} --transpositions`, 'add --distance-only'],
  [`${both} --shard 0/2`, 'i from 1 to n'],
  [`${both} --threads 0`, 'a whole number from 1'],
  [`align ${examplePath('unrelated-100k.fa')} --timeout 1`, 'timeout of 1 ms'],
  [`align ${examplePath('unrelated-100k.fa')} --max-memory 1K`, '--max-memory is 1024'],
])('refuses %s', (words, cause) => {
  const { status, stdout, stderr } = gapwise(words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^gapwise: .*\n$/);
  expect(stderr).toContain(cause);
});
