// Where the answer is probably not the one that was meant, standard error says so in one line.
import { describe, expect, it } from 'vitest';
import { examplePath } from '../support/examples';
import { fasta, gapwise, objects, output, rowsOf, scratch, simulate } from './support';

const { file } = scratch();
const lambda = examplePath('lambda.fa');

/** The output of a run that succeeds with one note. */
function noted(words, input, part) {
  const { status, stdout, stderr } = gapwise(words, { input });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^gapwise: note: .*\n$/)]);
  expect(stderr).toContain(part);
  return stdout;
}

describe('search', () => {
  const places = (words, text) =>
    objects(`search ${words}`, { input: fasta({ t: text }) }).map(
      ({ strand, start, end }) => `${strand}${start}-${end}`,
    );

  it('finds every NGG, and says when codes are taken literally', () => {
    expect(places('NGG - --iupac', 'ATGGGGA')).toEqual(['+1-4', '+2-5', '+3-6']);
    expect(rowsOf(output(`search NGG ${lambda} --iupac -f bed`))).toHaveLength(3179);
    expect(noted(`search NGG ${lambda} -f bed`, '', '--iupac-query')).toBe('');
  });

  it('finds the reverse strand of RNA, and says when RNA meets DNA', () => {
    expect(places('AAGCCA - -s both', 'CCUGGCUUCC')).toEqual(['-2-8']);
    expect(noted(`search GAAUUC ${lambda} -f bed`, '', 'U differs from T')).toBe('');
  });

  it('says that hits lie in N, from a worker too', () => {
    const input = fasta({ t: 'CCNNNNNNNNCC' });
    expect(noted('search GATTACA - --iupac -f bed', input, 'lie in N')).toContain('t\t2\t9');
    expect(places('GATTACA - --iupac-query', 'CCNNNNNNNNCC')).toEqual([]);
    noted(`align ${file('q.fa', '>q\nGATTACA')} - --iupac -m infix`, input, 'lie in N');
    const many = file('many.fa', `${'>p\nGATTACAGATTACAGG\n'.repeat(20_000)}>last\nGATTACA\n`);
    noted(`search ${many} - --iupac -t 2`, input, 'lie in N');
  });

  it('takes --hits, --no-gaps and --circular', () => {
    expect(places('ACGT - -k 1', 'TACGTT')).toEqual(['+1-5']);
    expect(places('ACGT - -k 1 --hits all', 'TACGTT')).toEqual(['+1-4', '+1-5', '+1-6']);
    expect(places('ACGT - -k 1 --no-gaps', 'AGTCACCT')).toEqual(['+4-8']);
    expect(places('GAATTC - --circular', 'TTCGGGGAA')).toEqual(['+6-12']);
  });
});

describe('align', () => {
  it('removes the gaps of an aligned file', () => {
    const input = fasta({ a: 'AC-GT', b: 'A.-CGT' });
    expect(noted('align - -d', input, 'gaps')).toBe('a against b: distance 0\n');
    expect(output('align - -d --keep-dashes', { input: fasta({ a: 'AC-GT', b: 'A-CGT' }) })).toContain('distance 2');
  });

  it.each(['sam', 'paf', 'tsv'])('names --mode infix where reads meet a genome in %s', (format) => {
    const { genome, reads } = simulate(1, 2000, 3, 50);
    const words = `align - ${file('genome.fa', fasta({ genome }))} -f ${format}`;
    expect(noted(words, reads, '--mode infix')).toBe(output(`${words} --mode global`, { input: reads }));
  });

  it('says that an overlap needs scores', () => {
    const [input, words] = [fasta({ a: 'ACGTTTGA', b: 'TTGACCCC' }), 'align - --free-ends query-start,target-end'];
    expect(JSON.parse(noted(`${words} -f json`, input, 'an overlap needs scores'))).toMatchObject({
      distance: 0,
      cigar: '',
    });
    expect(objects(`${words} --match 1`, { input })[0].cigar).toBe('4=');
  });

  it('says that pairs of unequal length have no alignment without gaps', () => {
    const input = fasta({ a: 'ACGT', b: 'ACG', c: 'CGTA' });
    expect(noted('align - -d --no-gaps', input, 'without gaps')).toBe('a against c: distance 4\n');
    expect(noted('align - -d --no-gaps --match 1', input, 'without gaps')).toBe('a against c: score -4\n');
  });

  it('states the prices, and counts and marks positives', () => {
    const input = fasta({ a: 'WKIAW', b: 'WRVDW' });
    expect(output('align - --matrix BLOSUM62 --gap 9', { input }).split('\n').slice(1, 7)).toEqual([
      'strand +, identity 40.00%, matches 2, mismatches 3, insertions 0, deletions 0, positives 4',
      'prices: matrix BLOSUM62, gap-open 0, gap 9',
      '',
      'query  0 WKIAW 5',
      '         |++.|',
      'target 0 WRVDW 5',
    ]);
    expect(output('align - --matrix BLOSUM62', { input })).toContain('gap-open 11, gap 1\n');
    noted('align - -d --matrix BLOSUM62 --gap 1', input, 'gap-open 0');
    expect(rowsOf(output('align - --matrix BLOSUM62 -f tsv', { input })).map((row) => row.slice(-2))).toEqual([
      ['cigar', 'positives'],
      ['1=3X1=', '4'],
    ]);
  });
});
