import { describe, expect, it } from 'vitest';
import { fasta, lacks, output, reverseComplement, rowsOf, scratch, simulate, tool } from './support';

const { file } = scratch();
const simulated = simulate(1, 600, 60, 50);
// Soft masking, N and ambiguity codes are where NM is not simply the count of edits.
const { genome } = simulated;
const one = `${genome.slice(0, 100)}NNNNNNNNRYK${genome.slice(111, 200).toLowerCase()}${genome.slice(200, 300)}`;
const reference = file('genome.fa', fasta({ one, two: genome.slice(300) }));
const awkward = `@same\n${one.slice(90, 120)}\n+\n${'I'.repeat(30)}\n@empty\n\n+\n\n@odd@é\nWWWW\n+\nIIII\n`;
const reads = file('reads.fq', simulated.reads + awkward);
const align = (flags) => output(`align ${reads} ${reference} ${flags}`);
const recordsOf = (sam) => rowsOf(sam).filter(([name]) => name[0] !== '@');
const tag = (row, name) => row.find((field) => field.startsWith(name))?.slice(5);

describe.skipIf(lacks('samtools'))('samtools', () => {
  it.each([
    '-m infix -s both',
    '-m infix -s both --best -k 6',
    '-m infix -s both --iupac',
    '-m infix --no-ignore-case',
    '-m local -s both --match 1.5 --mismatch 4 --gap-open 2',
    '-m overlap -s both --matrix NUC44',
    '-m global',
  ])('reads the output of %s, and agrees with every NM', (flags) => {
    const sam = align(`${flags} -f sam`);
    const path = file('out.sam', sam);
    const ours = recordsOf(sam);
    const viewed = tool('samtools', ['view', path]);
    expect([viewed.status, viewed.stderr]).toEqual([0, '']);
    expect(rowsOf(viewed.stdout).map((row) => row.slice(0, 6))).toEqual(ours.map((row) => row.slice(0, 6)));

    const checked = tool('samtools', ['calmd', path, reference]);
    expect([checked.status, checked.stderr]).toEqual([0, '']);
    const theirs = recordsOf(checked.stdout);
    expect(theirs.filter((row) => tag(row, 'MD')).length).toBeGreaterThan(30);
    expect(theirs.map((row) => tag(row, 'NM'))).toEqual(ours.map((row) => tag(row, 'NM')));
  });

  it('gets back every read as it was', () => {
    const path = file('back.sam', align('-m local -s both --match 1 -f sam'));
    expect(tool('samtools', ['fastq', path]).stdout.slice(0, simulated.reads.length)).toBe(simulated.reads);
  });
});

it('gives each read one primary line, the best, and marks the rest secondary', () => {
  const records = recordsOf(align('-m infix -s both -f sam')).filter(([name]) => /^r\d/.test(name));
  expect(records).toHaveLength(120);
  for (let at = 0; at < records.length; at += 2) {
    const [primary, secondary] = records.slice(at, at + 2);
    expect([primary[1] & 256, secondary[1] & 256, secondary[0]]).toEqual([0, 256, primary[0]]);
    expect(Number(tag(primary, 'AS'))).toBeGreaterThanOrEqual(Number(tag(secondary, 'AS')));
  }
});

it('clips and places a reverse read, in SAM and in PAF', () => {
  const core = genome.slice(320, 350);
  const input = fasta({ read: reverseComplement(`NN${core}NNNNN`), lost: 'WWWW' });
  const run = (format) =>
    recordsOf(output(`align - ${reference} -m local -s both --match 1 --best -f ${format}`, { input }));
  expect(run('sam').map((row) => row.join(' '))).toEqual([
    `read 16 two 21 255 2S30=5S * 0 0 NN${core}NNNNN * NM:i:0 AS:i:30 ZT:i:0`,
    'lost 4 * 0 0 * * 0 0 WWWW *',
  ]);
  expect(run('paf').map((row) => row.join(' '))).toEqual([
    'read 37 5 35 - two 300 20 50 30 30 255 NM:i:0 AS:i:30 tp:A:P cg:Z:30= ZT:i:0',
  ]);
});

it('lists the targets of pairs in the header, once each', () => {
  const input = '>a\nACGT\n>x\nACGTT\n>b\nAC\n>x\nACGTT\n>c\nAC\n>y\nAG\n';
  const rows = rowsOf(output('align - --paired -f sam', { input }));
  expect(rows.filter(([name]) => name === '@SQ').map((row) => row.slice(1))).toEqual([
    ['SN:x', 'LN:5'],
    ['SN:y', 'LN:2'],
  ]);
  expect(rows.slice(-3).map((row) => row[2])).toEqual(['x', 'x', 'y']);
});
