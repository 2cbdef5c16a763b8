// VCF and the MD tag, held to bcftools and samtools.
import { describe, expect, it } from 'vitest';
import { Random } from '../../scripts/random';
import { fasta, gapwise, lacks, output, reverseComplement, rowsOf, scratch, simulate, tool } from './support';

const { folder, file } = scratch();

function shell(line) {
  const { status, stdout, stderr } = tool('bash', ['-o', 'pipefail', '-c', line], { cwd: folder });
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

const variants = (target, queries, flags = '') =>
  rowsOf(
    output(`align - ${file('t.fa', fasta({ t: target }))} -f vcf --no-header ${flags}`.trim(), {
      input: fasta(queries),
    }),
  );
const alleles = (...given) => variants(...given).map((row) => `${row[1]} ${row[3]} ${row[4]}`);

it.each([
  ['a mismatch', 'GATTACA', 'GATCACA', ['4 T C']],
  ['a gap in a repeat, at its left', 'GCACACAT', 'GCACAT', ['1 GCA G']],
  ['a deletion at the start', 'GGATTACA', 'ATTACA', ['1 GGA A']],
  ['an insertion at the start', 'ATTACA', 'CCATTACA', ['1 A CCA']],
  ['codes as N, and U as T', 'GARUACA', 'GAAUUCA', ['3 N A', '5 A T']],
])('VCF has %s', (_, target, query, expected) => {
  expect(alleles(target, { q: query })).toEqual(expected);
});

it('VCF is sorted over all queries, and names each', () => {
  const rows = variants('GATTACAGGC', { 'a;b=1': 'GATTACTGGC', c: reverseComplement('GCTTACTGGC') }, '-s both --best');
  expect(rows.map((row) => `${row[1]} ${row[7]}`)).toEqual([
    '2 QUERY=c;STRAND=-;TIES=0',
    '7 QUERY=a%3Bb%3D1;STRAND=+;TIES=0',
    '7 QUERY=c;STRAND=-;TIES=0',
  ]);
});

it('VCF says what it cannot write', () => {
  const run = gapwise(`align - -f vcf --no-header`, { input: '>q\n>t\nACGT\n' });
  expect(run).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('empty sequence') });
});

describe.skipIf(['bcftools', 'samtools'].some(lacks))('bcftools and samtools', () => {
  const random = new Random(41);
  const alphabets = ['AC', 'AAAC', 'ACGT', 'ACGTN'].map((letters) => [...letters]);

  /** Each target as the variants change it. Fails if bcftools would move or skip one. */
  function applied(name, targets, queries, flags) {
    const reference = file(`${name}.fa`, fasta(targets));
    output(`align - ${reference} --paired ${flags} -o ${file(`${name}.vcf.gz`)}`, { input: fasta(queries) });
    const records = (command) => shell(`${command} | grep -v '^#'`).stdout;
    expect(records(`bcftools norm -f ${name}.fa ${name}.vcf.gz`)).toBe(records(`gzip -dc ${name}.vcf.gz`));
    const { stdout, stderr } = shell(`tabix ${name}.vcf.gz && bcftools consensus -f ${name}.fa ${name}.vcf.gz`);
    expect(stderr).toMatch(/^(Note: the --sample.*\n)?Applied \d{3,} variants\n$/);
    return stdout
      .split(/>.*/)
      .slice(1)
      .map((lines) => lines.replaceAll('\n', ''));
  }
  const named = (sequences) => Object.fromEntries(sequences.map((sequence, at) => [`s${at}`, sequence]));

  it.each([
    ['unit', '-s forward'],
    ['affine', '--mismatch 4 --gap-open 6 --gap 1'],
    ['gaps', '--mismatch inf'],
    ['strands', '-s both'],
  ])('turn the targets into the queries: %s', (name, flags) => {
    const targets = Array.from({ length: 1500 }, (_, at) => random.text(1 + random.below(40), alphabets[at % 4]));
    const queries = targets.map((target, at) => random.editedText(target, 0.3, alphabets[at % 4]) || 'G');
    const given = queries.map((query, at) => (name === 'strands' && at % 3 ? reverseComplement(query) : query));
    const strands = rowsOf(
      output(`align ${file('q.fa', fasta(named(given)))} - --paired ${flags} -f tsv --no-header`, {
        input: fasta(named(targets)),
      }),
    );
    const expected = given.map((query, at) => (strands[at][7] === '-' ? reverseComplement(query) : query));
    expect(applied(name, named(targets), named(given), flags)).toEqual(expected);
  });

  it('turn a circle into the query, wherever that starts', () => {
    const targets = Array.from({ length: 500 }, () => random.text(60));
    const queries = targets.map((target) => {
      const start = 20 + random.below(20);
      const around = random.editedText(target.slice(-5) + target.slice(0, 5), 0.3, [...'ACGT']);
      return target.slice(start, -5) + around + target.slice(5, start);
    });
    const changed = applied('circles', named(targets), named(queries), '-m infix --circular --gap-open 1');
    const isTurned = (circle, at) => circle.length === queries[at].length && (circle + circle).includes(queries[at]);
    expect(changed.filter(isTurned)).toHaveLength(500);
  });

  it.each(['-m infix', '-m local --match 1 --iupac', '-m infix --mismatch inf'])(
    'agree with --md under %s',
    (flags) => {
      const { genome, reads } = simulate(5, 600, 200, 60);
      const reference = file('md.fa', fasta({ genome: genome.replace(/GAT/g, 'NRt').replace(/CC/g, 'cc') }));
      const sam = (more) => gapwise(`align - ${reference} -s both -f sam ${flags}${more}`, { input: reads }).stdout;
      file('md.sam', sam(''));
      const tags = (text) => text.match(/MD:Z:\S+/g);
      expect(tags(sam(' --md'))).toHaveLength(200);
      expect(tags(sam(' --md'))).toEqual(tags(shell('samtools calmd md.sam md.fa').stdout));
    },
  );
});
