// SAM, BED and PAF, plain and compressed, in the hands of the tools that read them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examplePath } from '../support/examples';
import {
  CLI,
  fasta,
  gapwise,
  lacks,
  output,
  ROOT,
  reverseComplement,
  rowsOf,
  scratch,
  simulate,
  tool,
} from './support';

const { folder, file } = scratch();
const { genome, reads } = simulate(3, 400, 900, 60);
const [reference, readsFile] = [file('genome.fa', fasta({ genome })), file('reads.fq', reads)];
const mapping = `align ${readsFile} ${reference} -m infix -s both`;
const END_MARKER = '1f8b08040000000000ff0600424302001b0003000000000000000000';

function run(line) {
  const { status, stdout, stderr } = tool('bash', ['-o', 'pipefail', '-c', line], { cwd: folder });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

describe.skipIf(['samtools', 'bedtools', 'tabix'].some(lacks))('samtools, bedtools and tabix', () => {
  it.each(['sam', 'paf'])('read compressed %s of several blocks', (format) => {
    const plain = output(`${mapping} -f ${format}`);
    output(`${mapping} -o ${file(`out.${format}.gz`)}`);
    expect(plain.length).toBeGreaterThan(2 ** 16);
    expect(run(`gzip -dc out.${format}.gz`)).toBe(plain);
    expect(run(`bgzip -r out.${format}.gz && bgzip -b 65000 -s 999 out.${format}.gz`)).toBe(plain.slice(65000, 65999));
    expect(
      readFileSync(file(`out.${format}.gz`))
        .subarray(-28)
        .toString('hex'),
    ).toBe(END_MARKER);
    if (format === 'sam') expect(run('samtools quickcheck out.sam.gz && samtools view -c out.sam.gz')).toBe('900\n');
  });

  it('index PAF by its target', () => {
    output(`align - ${reference} -m infix -o ${file('two.paf.gz')}`, {
      input: fasta({ a: genome.slice(10, 40), b: genome.slice(200, 230) }),
    });
    expect(run('tabix -0 -s 6 -b 8 -e 9 two.paf.gz && tabix two.paf.gz genome:190-210 | cut -f 1')).toBe('b\n');
  });

  it.each(['hits.bed', 'hits.bed.gz', 'hits.BED.BGZ'])('read %s', (name) => {
    output(`search NGG ${examplePath('lambda.fa')} --iupac -o ${file(name)}`);
    expect(rowsOf(run(`bedtools sort -i ${name}`))).toHaveLength(3179);
    if (name !== 'hits.bed')
      expect(rowsOf(run(`tabix -p bed ${name} && tabix ${name} "$(tabix -l ${name})"`))).toHaveLength(3179);
  });

  it('read a compressed file with no hits', () => {
    output(`search ${'A'.repeat(30)} ${reference} -o ${file('none.bed.gz')}`);
    expect(run('gzip -dc none.bed.gz && tabix -p bed none.bed.gz')).toBe('');
  });

  it('take what crosses the origin of a circular target', () => {
    const around = genome.slice(-20) + genome.slice(0, 10);
    const input = fasta({ plus: around, minus: reverseComplement(around) });
    output(`search - ${reference} -s both --circular -o ${file('around.bed')}`, { input });
    const parts = run('samtools faidx genome.fa && bedtools getfasta -fi genome.fa -bed around.bed -tab | cut -f 2');
    expect(parts.replaceAll('\n', '')).toBe(around + around);

    const line = `align - ${reference} -m infix -s both --circular`;
    output(`${line} -o ${file('around.sam')}`, { input });
    expect(run('samtools view -H around.sam')).toContain('LN:400\tTP:circular\n');
    expect(run('samtools view around.sam | cut -f 4,6,12')).toBe('381\t30=\tNM:i:0\n'.repeat(2));
    expect(
      rowsOf(output(`${line} -f paf`, { input })).map((row) => [2, 3, 4, 7, 8, 15].map((at) => row[at]).join(' ')),
    ).toEqual(['0 20 + 380 400 cg:Z:20=', '20 30 + 0 10 cg:Z:10=', '10 30 - 380 400 cg:Z:20=', '0 10 - 0 10 cg:Z:10=']);
    expect(output(line, { input })).toContain(`target 380 ${around} 410`);
  });

  it('take RNA, a target with an awkward name and a huge score', () => {
    const target = file('rna.fa', fasta({ 'chr(1)': 'CCUGGCUUCC' }));
    const { stderr } = gapwise(`align - ${target} -m infix -s both --match 1e9 -o ${file('rna.sam')}`, {
      input: fasta({ r: 'AAGCCA', u: 'UGGCUU' }),
    });
    expect(stderr).toContain('chr(1) is written chr_1_');
    expect(run('samtools view -b rna.sam | samtools view | cut -f 3,10,12,13')).toBe(
      'chr_1_\tTGGCTT\tNM:i:0\tAS:i:2147483647\n'.repeat(2),
    );
  });
});

it.skipIf(lacks('snakemake')).each(['all.sam.gz', 'all.jsonl'])(
  'the Snakemake workflow writes %s as the command does',
  (name) => {
    const settings = [
      `queries=${readsFile}`,
      `targets=${reference}`,
      `output=${name}`,
      'shards=2',
      `gapwise=${process.execPath} ${CLI}`,
    ];
    const workflow = ['--snakefile', join(ROOT, 'examples/snakemake/Snakefile'), '--directory', folder, '--cores', '2'];
    const { status, stderr } = tool('snakemake', [...workflow, '--config', ...settings]);
    expect(status, stderr).toBe(0);
    const isCompressed = name.endsWith('.gz');
    expect(run(`${isCompressed ? 'gzip -dc' : 'cat'} ${name}`)).toBe(
      output(`${mapping} -f ${isCompressed ? 'sam' : 'json'}`),
    );
    const [, ...afterMarkers] = readFileSync(file(name), 'hex').split(END_MARKER);
    expect(afterMarkers).toEqual(isCompressed ? [''] : []);
  },
);
