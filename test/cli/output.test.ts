// Output files, and text that stays text.
import {
  chmodSync,
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  openSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { Random } from '../../scripts/random';
import { fasta, gapwise, linesOf, output, rowsOf, scratch } from './support';

const { file } = scratch();
const PAIR = fasta({ a: 'ACGA', b: 'ACTGA' });
const pair = file('pair.fa', PAIR);
const words = file('words.txt', 'apple\napply\n');
const grammar = file('x.cfg', "S -> 'x'\n");
const text = (path) => readFileSync(path, 'utf8');
const refusal = (line, options = {}) => {
  const { status, stderr } = gapwise(line, options);
  expect(status).toBe(2);
  return stderr;
};

describe('the name of the output', () => {
  it.each([
    ['x.SAM', 'sam'],
    ['x.csv', 'csv'],
    ['x.ndjson', 'json'],
    ['x.txt', 'pretty'],
  ])('%s means %s', (name, format) => {
    output(`align ${pair} -o ${file(name)}`);
    expect(text(file(name))).toBe(output(`align ${pair} -f ${format}`));
  });

  it.each([
    [`align ${pair}`, 'x.bam', '--format sam | samtools sort -o'],
    [`align ${pair}`, 'x.xlsx', '.csv'],
    [`align ${pair} -f sam`, 'x.sam.zst', 'pipe the output to zstd'],
    [`search AC ${pair}`, 'x.paf.gz', 'cannot write PAF'],
    [`suggest ${words} a`, 'x.bed', 'a --format of tsv, csv, json'],
  ])('%s refuses %s', (line, name, advice) => {
    expect(refusal(`${line} -o ${file(name)}`)).toContain(advice);
    expect(existsSync(file(name))).toBe(false);
  });
});

describe('an input is never the output', () => {
  symlinkSync(pair, file('alias'));
  const matrix = file('matrix.txt', ' A\nA 1\n');

  it.each([
    [`align ${pair}`, pair],
    [`align ${pair}`, file('alias')],
    [`align ${pair} --matrix ${matrix}`, matrix],
    [`search AC ${pair}`, pair],
    [`suggest ${words} a`, words],
    [`diff ${pair} ${words}`, words],
    [`parse ${grammar} x`, grammar],
  ])('%s -o %s', (line, path) => {
    const before = text(path);
    expect(refusal(`${line} -o ${path}`)).toContain('both an input and the output');
    expect(text(path)).toBe(before);
  });

  it('nor through a redirection', () => {
    const descriptor = openSync(pair, 'a+');
    expect(refusal(`align - -o ${pair}`, { stdio: [descriptor, 'pipe', 'pipe'] })).toContain('standard input is both');
    expect(refusal(`align ${pair}`, { stdio: ['pipe', descriptor, 'pipe'] })).toContain('is both');
    closeSync(descriptor);
    expect(text(pair)).toBe(PAIR);
  });
});

describe("as with a shell's >", () => {
  const [line, expected] = [`align ${pair} -d -o`, 'a against b: distance 1\n'];

  it.each([0o600, 0o666])('a file keeps its mode, %i', (mode) => {
    chmodSync(file('mode', 'a longer text than the one that replaces it'), mode);
    output(`${line} ${file('mode')}`);
    expect([text(file('mode')), statSync(file('mode')).mode & 0o777]).toEqual([expected, mode]);
  });

  it('links stay, dangling or hard', () => {
    symlinkSync('made', file('dangling'));
    output(`${line} ${file('dangling')}`);
    expect([lstatSync(file('dangling')).isSymbolicLink(), text(file('made'))]).toEqual([true, expected]);
    linkSync(file('first', 'a longer text than the one that replaces it'), file('second'));
    output(`${line} ${file('second')}`);
    expect(text(file('first'))).toBe(expected);
  });

  it('/dev/stdout is standard output, and a name may be as long as any', () => {
    expect(output(`${line} /dev/stdout`)).toBe(expected);
    output(`${line} ${file('n'.repeat(255))}`);
    expect(text(file('n'.repeat(255)))).toBe(expected);
    expect(refusal(`${line} ${file('folder')}/`)).toContain('directory');
  });
});

describe('text stays text', () => {
  const IDS = ['"q', '=1+1', '+1', '-1', '@x', 'a,b', 'a;=b', 'c\x9b2J\x1b'];
  const queries = file('ids.fa', IDS.map((id) => `>${id}\nACGA\n`).join(''));

  it.each([`align ${pair}`, `align ${pair} -d --match 0`, `search TC ${pair} -s both`, `suggest ${words} aple`])(
    'the CSV of %s has the cells of its TSV',
    (line) => expect(parse(output(`${line} -f csv`))).toEqual(rowsOf(output(`${line} -f tsv`))),
  );

  it('CSV has no formulas', () => {
    const csv = output(`align ${queries} ${pair} --best -f csv --no-header`);
    expect(parse(csv).map(([id]) => id)).toEqual(['"q', "'=1+1", "'+1", "'-1", "'@x", 'a,b', 'a;=b', 'c\\x9b2J\\x1b']);
    expect(csv).toContain('"a;=b"');
  });

  it.each(['pretty', 'tsv', 'json', 'sam', 'paf'])('%s has no controls', (format) => {
    const odd = file('odd.fa', fasta({ 'c\x9b\x1b\x7f\u202e': 'ACGA' }));
    const { status, stdout, stderr } = gapwise(`align ${odd} ${odd} -f ${format}`);
    expect([status, `${stdout}${stderr}`.match(/(?![\t\n])[\p{Cc}\p{Cf}]/gu)]).toEqual([0, null]);
    if (format === 'json') expect(JSON.parse(stdout).query).toBe('c\x9b\x1b\x7f\u202e');
  });

  it.each([[['align', 'no\x1b[2J\nfile']], [['align', pair, '--mode', '\x9b\n']], [['\x1b]0;x\x07']]])(
    'nor has the error for %j',
    (line) => {
      expect(refusal(line)).toMatch(/^gapwise: \P{Cc}*\\x\P{Cc}*\n$/u);
    },
  );
});

it('pretty output streams, in a heap that could not hold its cells', () => {
  const genome = new Random(1).text(2_000_000);
  const path = file('long.fa', fasta({ a: genome, b: `${genome}A` }));
  const shown = output(`align ${path}`, { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=32' } });
  const letters = linesOf(shown).flatMap((line) => /^target +\d+ (\w+)/.exec(line)?.[1] ?? []);
  expect(letters.join('') === `${genome}A`).toBe(true);
});
