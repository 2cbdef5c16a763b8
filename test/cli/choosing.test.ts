// Many against many, and the flags that choose among the results, held to the library one pair at a time.
import { describe, expect, it } from 'vitest';
import { Random } from '../../scripts/random';
import { align, distance, localAlignments, score } from '../../src';
import { fasta, gapwise, linesOf, objects, output, rowsOf, scratch } from './support';

const { file } = scratch();
const random = new Random(12);
const named = (prefix, sequences) => fasta(Object.fromEntries(sequences.map((text, at) => [prefix + at, text])));
const ancestor = random.text(90);
const family = (count) =>
  Array.from({ length: count }, (_, at) => random.editedText(ancestor.slice(at % 7), 0.02 * (at % 9), [...'ACGT']));
const [queries, targets] = [family(12), family(20)];
const [queryFile, targetFile] = [file('q.fa', named('q', queries)), file('t.fa', named('t', targets))];
const scoring = { match: 2, mismatch: 3, gap: 4 };
const SCORED = '--match 2 --mismatch 3 --gap 4';

describe('choosing among targets', () => {
  const byDistance = (a, b) => a.distance - b.distance;
  it.each([
    ['-k 12', {}, (row) => row.filter((found) => found.distance <= 12)],
    ['--max-error-rate 0.15', {}, (row) => row.filter((found) => 100 * found.distance <= 15 * found.queryEnd)],
    ['--max-error-rate 15% -k 9 --timeout 60000', {}, (row) => row.filter((found) => found.distance <= 9)],
    ['--top 3 --max-memory 1M', {}, (row) => row.sort(byDistance).slice(0, 3)],
    [
      '--top 2 --min-identity 0.9',
      {},
      (row) =>
        row
          .filter((found) => found.identity >= 0.9)
          .sort(byDistance)
          .slice(0, 2),
    ],
    [`${SCORED} --min-score 110`, { scoring }, (row) => row.filter((found) => found.score >= 110)],
    [`${SCORED} --min-score -5 --top 4`, { scoring }, (row) => row.sort((a, b) => b.score - a.score).slice(0, 4)],
  ])('%s', (flags, options, choose) => {
    const expected = queries.flatMap((query, q) =>
      choose(targets.map((target, t) => ({ query: `q${q}`, target: `t${t}`, ...align(query, target, options) }))),
    );
    expect(expected.length).toBeGreaterThan(5);
    expect(objects(`align ${queryFile} ${targetFile} ${flags}`)).toEqual(expected);
  });

  it('a rate that floating point rounds down still admits its edits', () => {
    const input = fasta({ a: 'A'.repeat(100), b: 'A'.repeat(71) + 'C'.repeat(29) });
    expect(output('align - -d --max-error-rate 0.29', { input })).toBe('a against b: distance 29\n');
  });

  it('search takes them too', () => {
    const genome = file('g.fa', fasta({ a: 'TTGATTGCAGGTT', b: 'CCGATTACAGGCC', c: 'GATTAACAGG' }));
    const found = (flags) =>
      objects(`search GATTACAGG ${genome} ${flags}`)
        .map((hit) => hit.target)
        .join('');
    const flags = ['--max-error-rate 0.1', '--max-error-rate 0.12', '-k 1 --top 2', '-k 1 --min-identity 0.9'];
    expect(flags.map(found)).toEqual(['b', 'abc', 'ba', 'bc']);
  });
});

describe('--all-pairs', () => {
  const later = (sequences, result) =>
    sequences.flatMap((query, a) => sequences.flatMap((target, b) => (a < b && result(query, target, a, b)) || []));

  it('compares each record with each later one', () => {
    const expected = later(targets, (query, target, a, b) => ({
      query: `t${a}`,
      target: `t${b}`,
      ...align(query, target),
    }));
    expect(objects(`align ${targetFile} --all-pairs`)).toEqual(expected);
    expect([1, 2].flatMap((part) => objects(`align ${targetFile} --all-pairs --shard ${part}/2`))).toEqual(expected);
  });

  const barcodes = Array.from({ length: 1100 }, (_, at) => random.text(7 + (at % 2)));
  const barcodeFile = file('barcodes.fa', named('b', barcodes));

  it('finds near pairs', () => {
    const near = later(
      barcodes,
      (query, target, a, b) => distance(query, target) <= 1 && `b${a}\tb${b}\t${distance(query, target)}`,
    );
    expect(linesOf(output(`align ${barcodeFile} --all-pairs -k 1 -d -f tsv --no-header`))).toEqual(near);
  });

  it.each(['-k 1 -s both -f sam', '--max-error-rate 0.13 -f json'])('as comparing them all does, with %s', (flags) => {
    // So little memory cannot hold the pairs.
    const all = output(`align ${barcodeFile} --all-pairs ${flags} --max-memory 4K`);
    expect(output(`align ${barcodeFile} --all-pairs ${flags}`)).toBe(all);
  });
});

describe('matrices', () => {
  const table = (rows, prefix, value) => [
    ['', ...targets.map((_, at) => `t${at}`)],
    ...rows.map((query, q) => [prefix + q, ...targets.map((target, t) => String(value(query, target, q, t)))]),
  ];
  const identity = (query, target, q, t) =>
    Math.round((q <= t ? align(query, target) : align(target, query)).identity * 1e6) / 1e6;

  it.each([
    ['--all-pairs', (query, target) => distance(query, target)],
    ['-m infix', (query, target) => distance(query, target, { mode: 'infix' })],
    ['-k 10', (query, target) => (distance(query, target) > 10 ? 'Inf' : distance(query, target))],
    [`-m local -s both ${SCORED}`, (query, target) => score(query, target, { mode: 'local', strand: 'both', scoring })],
    ['--identity', identity],
    ['--identity --shard 1/1', identity],
  ])('are square for one file: %s', (flags, value) => {
    expect(rowsOf(output(`align ${targetFile} -f matrix ${flags}`))).toEqual(table(targets, 't', value));
  });

  it('have a row for each query of two files', () => {
    expect(rowsOf(output(`align ${queryFile} ${targetFile} -f matrix`))).toEqual(
      table(queries, 'q', (a, b) => distance(a, b)),
    );
  });

  it('suit both strict and relaxed readers of PHYLIP', () => {
    const run = gapwise('align - -f phylip', { input: fasta({ 'a(1)': ancestor, a_longer_name: `${ancestor}TT` }) });
    expect(run.stdout).toBe('2\na_1_       0 2\na_longer_name 2 0\n');
    expect(run.stderr).toContain('a(1) is written a_1_');
  });
});

describe('more than one answer', () => {
  it('--local-alignments', () => {
    const [query, target] = ['GATTACAGG', 'CCGATTACAGGCCCCGATTTCAGGCC'];
    const words = `align - -m local ${SCORED} --local-alignments 5 --min-score 10`;
    const input = fasta({ query, target });
    const expected = localAlignments(query, target, { scoring, minScore: 10 });
    expect(objects(words, { input })).toEqual(
      expected.map((found) => ({ query: 'query', target: 'target', ...found })),
    );
    expect(rowsOf(output(`${words} -f sam --no-header`, { input })).map((row) => row[1])).toEqual(['0', '256']);
  });

  it('--optimal-alignments', () => {
    const cigars = (count) =>
      objects(`align - --optimal-alignments ${count}`, { input: '>a\nGAAAC\n>b\nGAAC' }).map((found) => found.cigar);
    expect([cigars(2), cigars(9)]).toEqual([
      ['1=1I3=', '2=1I2='],
      ['1=1I3=', '2=1I2=', '3=1I1='],
    ]);
  });
});

it('--unrestricted-transpositions lets a swapped pair be edited again', () => {
  const measured = (flag) => objects(`align - -d ${flag}`, { input: '>a\nCA\n>b\nABC' })[0].distance;
  expect(['--transpositions', '--unrestricted-transpositions'].map(measured)).toEqual([3, 2]);
});

it('suggest --words matches as a search box does, the commoner first', () => {
  const list = file('titles.tsv', 'title\tcount\nStable\t9\nSalt Table\t1\nTable Salt\t5\n');
  expect(objects(`suggest ${list} --words sallt`)[0].suggestions).toEqual([
    { word: 'Table Salt', distance: 1, ranges: [[6, 10]] },
    { word: 'Salt Table', distance: 1, ranges: [[0, 4]] },
  ]);
});

it.each([
  ['--all-pairs --best', 'give the file twice'],
  [`${targetFile} --all-pairs`, 'takes one file'],
  ['--top 2 --best', 'only one of them'],
  ['-d --min-identity 0.9', 'needs the path'],
  ['--min-identity 95', 'such as 0.9 or 90%'],
  ['--min-score 5', 'needs scores'],
  ['--match 1 --max-error-rate 0.1', '--min-score'],
  ['--md', '--format sam'],
  ['-d -f vcf', 'needs the path'],
  ['--identity', '--format matrix'],
  ['-f matrix --top 1', 'drop --top'],
  ['-f phylip --match 1', '--format matrix'],
  ['--local-alignments 2', '--mode local'],
  ['--unrestricted-transpositions', 'add --distance-only'],
  ['--unrestricted-transpositions -d -m infix', 'is global'],
  ['--unrestricted-transpositions -d --gap 2', '--unrestricted-transpositions counts unit edits'],
])('%s is refused', (flags, advice) => {
  expect(gapwise(`align ${queryFile} ${flags}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
});
