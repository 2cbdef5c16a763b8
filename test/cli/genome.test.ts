// The genome's index changes the time alone. Letters that differ by case keep it from being used, which gives the scan.
import { describe, expect, it } from 'vitest';
import { Random } from '../../scripts/random';
import { fasta, gapwise, linesOf, objects, output, reverseComplement, rowsOf, scratch } from './support';

const { file } = scratch();
const random = new Random(14);
const repeat = random.text(300);
const contigs = {
  long: `${random.text(20_000)}${repeat}${'N'.repeat(40)}${'AC'.repeat(60)}${repeat}${random.text(20_000)}`,
  empty: '',
  turned: random.text(500) + reverseComplement(repeat),
  ...Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`c${at}`, random.text(20 + 40 * at)])),
};
const sources = [
  contigs.long,
  contigs.long.slice(19_900, 20_900),
  ...Object.values(contigs).slice(2),
  random.text(999),
];
const reads = Array.from({ length: 400 }, (_, at) => {
  const source = sources[at % 3 ? at % 2 : random.below(sources.length)];
  const start = random.below(source.length);
  // Some cross the origin, and some are too short for the index.
  const read = random.editedText((source + source).slice(start, start + (at % 10 ? 60 : 12)), 0.03, [...'ACGT']);
  return `@r${at}\n${at % 4 ? read : reverseComplement(read)}\n+\n${'I'.repeat(read.length)}\n`;
}).join('');
const [many, one] = [file('many.fa', fasta(contigs)), file('one.fa', fasta({ long: contigs.long }))];
const readsFile = file('reads.fq', reads);

const spy = file(
  'spy.cjs',
  `process.on('worker', () => console.error('worker'));
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Memory, [size]) => (console.error('index'), new Memory(size)) });`,
);
function spied(words, input?) {
  const { status, stdout, stderr } = gapwise(words, {
    input,
    env: { ...process.env, NODE_OPTIONS: `--require ${spy}` },
  });
  expect(status, stderr).toBe(0);
  const count = (event) => linesOf(stderr).filter((line) => line === event).length;
  return {
    stdout,
    indexes: count('index'),
    workers: count('worker'),
    notes: linesOf(stderr).filter((line) => /:/.test(line)),
  };
}

describe('the index gives what the scan gives', () => {
  const infix = (flags, genome = many) => `align ${readsFile} ${genome} -m infix ${flags}`;
  it.each([
    infix('-k 4 -s both -f sam --md'),
    infix('-k 4 -s both --best -f json'),
    infix('-k 4 -s both --best -d -f csv'),
    infix('-k 3 --top 2 -s both -f paf'),
    infix('--max-error-rate 0.06 --min-identity 0.96 --best -s both -f tsv'),
    infix('-k 3 --circular --best -s both'),
    infix('-k 3 --no-gaps --iupac-query --best -s both -f sam'),
    infix('-k 2.5 --iupac --timeout 60000 -f vcf'),
    infix('-s both --best -f tsv', one),
    `search ${readsFile} ${many} -k 3 -s both -f json`,
    `search ${readsFile} ${many} -k 2 --hits all --circular -f bed`,
    `search ${readsFile} ${many} --max-error-rate 5% --top 3 -s both`,
  ])('%#', (words) => {
    const [indexed, scanned] = [spied(`${words} -t 1`), spied(`${words} -t 1 --no-ignore-case`)];
    expect([indexed.indexes, scanned.indexes]).toEqual([1, 0]);
    expect(linesOf(scanned.stdout).length).toBeGreaterThan(100);
    expect(linesOf(indexed.stdout)).toEqual(linesOf(scanned.stdout));
    expect(indexed.notes).toEqual(scanned.notes);
  });

  it('on threads, which share one', () => {
    const words = `align - ${many} -m infix -k 4 -s both --best -f sam --no-header`;
    const together = spied(`${words} -t 3`, reads.repeat(70));
    expect([together.indexes, together.workers > 0]).toEqual([1, true]);
    expect(together.stdout === output(`${words} --no-ignore-case`, { input: reads }).repeat(70)).toBe(true);
  });

  it('and is not built for a few reads, or past --max-memory', () => {
    expect(spied(`search ${repeat} ${many} -k 2`).indexes).toBe(0);
    const words = infix('-k 4 -f tsv');
    expect(spied(`${words} --max-memory 120K`).stdout).toBe(output(words));
  });
});

describe('--best counts ties', () => {
  const input = fasta({ thrice: repeat.slice(0, 50), once: contigs.long.slice(0, 50) });
  const best = (flags) => `align - ${many} --best ${flags}`;

  it.each([
    '-m infix',
    '-m infix --gap-open 2',
    '-m local --match 1',
    '-m local --match 1 --circular',
    '-m infix -d --mismatch 2',
  ])('among places, with %s', (flags) => {
    expect(objects(best(`${flags} -s both`), { input }).map(({ target, ties }) => [target, ties])).toEqual([
      ['long', 2],
      ['long', 0],
    ]);
  });

  it('in a long repeat', () => {
    const target = file('tandem.fa', fasta({ tandem: 'GATTACA'.repeat(300) }));
    expect(objects(`align - ${target} --best -m local --match 1`, { input: '>r\nGATTACAGATTACA' })[0].ties).toBe(149);
  });

  it('among targets', () => {
    const barcodes = file('barcodes.fa', fasta({ a: 'AAAA', b: 'AACC', c: 'AAGG' }));
    const table = output(`align - ${barcodes} --best -d -f tsv`, { input: fasta({ sure: 'AAAA', unsure: 'AACG' }) });
    expect(table).toBe('query\ttarget\tdistance\tties\nsure\ta\t0\t0\nunsure\tb\t1\t1\n');
  });

  it('in every format', () => {
    const last = (format) =>
      rowsOf(output(best(`-m infix --no-header -f ${format}`), { input })).map((row) => row.at(-1));
    expect(['tsv', 'sam', 'paf'].map(last)).toEqual([['1', '0'], ...Array(2).fill(['ZT:i:1', 'ZT:i:0'])]);
    expect(output(best('-m infix -d'), { input })).toBe(
      'thrice against long: distance 0, ties 1\nonce against long: distance 0\n',
    );
  });
});
