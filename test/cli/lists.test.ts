// Pattern lists, word lists and matrices, as people save them. The readers run in this process, as there are many cases.
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { sequencesIn } from '../../src/cli/input/sequences';
import { readWordList } from '../../src/cli/input/words';
import { collect } from '../../src/cli/run/queries';
import { examplePath } from '../support/examples';
import { gapwise, objects, output, rowsOf, scratch } from './support';

const notes = vi.hoisted(() => []);
vi.mock('../../src/cli/output', () => ({ note: (message) => notes.push(message) }));
beforeEach(() => void notes.splice(0));

const { file } = scratch();
const lines = (text) => `${text.replaceAll(' / ', '\n')}\n`;
const expectNote = (part) => expect(notes).toEqual(part ? [expect.stringContaining(part)] : []);

describe('patterns', () => {
  const read = async (text, flags = {}, role = 'patterns') => {
    const records = await collect(sequencesIn(file('patterns', lines(text)), flags, role).open());
    return records.map(({ id, sequence }) => `${id}=${sequence}`).join(' ');
  };
  const [BARE, NAMED] = ['GAATTC=GAATTC GGATCC=GGATCC', 'EcoRI=GAATTC BamHI=GGATCC'];
  const WRAPPED = `${'ACGTA'.repeat(12)} / ACG`;

  it.each([
    ['GAATTC / GGATCC', BARE],
    ['\ufeff# sites /  / GAATTC  / ; more / GGATCC # BamHI', BARE],
    ['sequence / "GAATTC" / "GGATCC"', BARE],
    ['GAATTC,GGATCC', BARE],
    ['GAATTC, / GGATCC,', BARE],
    ["5'-GAA TTC-3' / 5'-G^GATCC-3'", BARE],
    ['GAA TTC / GGA TCC', BARE],
    ['My list / GAATTC / GGATCC', BARE, 'start on line 2'],
    ['EcoRI\tGAATTC / BamHI\tGGATCC', NAMED],
    ['EcoRI GAATTC / BamHI  ggatcc', NAMED],
    ['GAATTC\tEcoRI / GGATCC\tBamHI', NAMED],
    ['EcoRI;GAATTC / BamHI;GGATCC', NAMED],
    ['name,sequence / EcoRI,GAATTC / BamHI,GGATCC', NAMED],
    ['sep=; / Sites, 2024;; / ;; / "Name";"DNA";"Note" / "EcoRI";"GAATTC";"a;b / c" / ;; / BamHI;GGATCC;', NAMED],
    ['Well,Row,Enzyme,Site,Strand,Tm / 1,A,EcoRI,GAATTC,R,"18,5" / 2,B,BamHI,GGATCC,R,20', NAMED],
    [';name;site / ;EcoRI;GAATTC / ;BamHI;GGATCC', NAMED],
    ['name,seq / EcoRI,GAATTC / HindIII, / BamHI,GGATCC', NAMED, 'line 3: this row has no sequence'],
    ['name,seq / CAT,GAATTC / TATA,GGATCC', 'CAT=GAATTC TATA=GGATCC'],
    ['F GAATTC / R GGATCC', 'F=GAATTC R=GGATCC'],
    ['lac forward GAATTC / lac reverse GGATCC', 'lac forward=GAATTC lac reverse=GGATCC'],
    ['1 GAATTC / 2 GGATCC', '1=GAATTC 2=GGATCC'],
    ['EcoRI\tGAATTC', 'EcoRI=GAATTC'],
    ['NGG / RGATCY', 'NGG=NGG RGATCY=RGATCY'],
    ['p1,MKVLE / p2,PEPTIE', 'p1=MKVLE p2=PEPTIE'],
    ['GAATTC', 'sequence=GAATTC'],
    ['1 gaattc / 7 ggatcc', 'sequence=GAATTCGGATCC'],
    [WRAPPED, `sequence=${WRAPPED.replace(' / ', '')}`, '--lines'],
  ])('%j', async (text, expected, said?) => {
    expect(await read(text)).toBe(expected);
    expectNote(said);
  });

  it('a flag settles what could mean two things', async () => {
    const pairs = 'gene,forward,reverse / lac,GAATTC,GGATCC';
    await expect(read(pairs)).rejects.toThrow('--column forward --column reverse');
    expect(await read(pairs, { column: ['Reverse'] })).toBe('lac=GGATCC');
    expect(await read(pairs, { column: ['2', '3'] })).toBe('lac/forward=GAATTC lac/reverse=GGATCC');
    await expect(read(pairs, { column: ['probe'] })).rejects.toThrow('has no column probe');
    expect(await read(WRAPPED, { lines: true })).toMatch(/ ACG=ACG$/);
  });

  it.each([
    ['name,seq / EcoRI,GAAT?C / BamHI,GGATCC', 'line 2: "GAAT?C" is not a sequence'],
    ['GAATTC / GGATCC / see below', 'line 3'],
    ['chr1\t10\t20', 'BED'],
    ['My genes / >a / ACGT', 'text above the first header'],
  ])('refuses %j', (text, cause) => expect(read(text)).rejects.toThrow(cause));

  it('only a name must be UTF-8, and comments alone are no patterns', async () => {
    const legacy = (text) => collect(sequencesIn(file('legacy', Buffer.from(lines(text), 'latin1')), {}).open());
    expect(await legacy('name,seq,note / EcoRI,GAATTC,37 °C')).toMatchObject([{ id: 'EcoRI' }]);
    await expect(legacy('name,seq / é,GAATTC')).rejects.toThrow('line 2: this is not UTF-8');
    expect(await read('; about')).toBe('');
  });

  it('to align, a table has records too, and bare lines are one sequence', async () => {
    expect(await read('EcoRI\tGAATTC / BamHI\tGGATCC', {}, 'sequences')).toBe(NAMED);
    expect(await read(WRAPPED, {}, 'sequences')).toMatch(/^sequence=\w{63}$/);
    expectNote();
    expect(await read('GAATTC / GGATCC', {}, 'sequences')).toBe('sequence=GAATTCGGATCC');
    expectNote('--lines');
  });

  it('the command finds both sites in lambda, from a pipe too', () => {
    const input = Buffer.from('\ufeffname;site\r\nEcoRI;GAATTC\r\nBamHI;GGATCC\r\n', 'utf16le');
    const rows = rowsOf(output(`search - ${examplePath('lambda.fa')} --no-header`, { input }));
    expect(rows.map(([name]) => name)).toEqual([...Array(5).fill('EcoRI'), ...Array(5).fill('BamHI')]);
  });
});

describe('words', () => {
  const read = (text, flags = {}, name = 'words') => readWordList(file(name, lines(text)), flags);
  const COUNTED = { words: ['the', 'they', 'ten'], counts: [2313, 88, 5] };

  it.each([
    'the 2313 / they 88 / ten 5',
    'the 2,313 / they 88 / ten 5',
    'word count / the 2313 / they 88 / ten 5',
    '   2313 the /      88 they /       5 ten',
    'the\t2313 / they\t88 / ten\t5',
    'the,2313 / they,88 / ten,5',
    '```csv / Corpus,2024 / word,count / the,2313 / they,88 / ten,5 / Total,2406 / ```',
    'the, 2300 / they, 88 / ten, 5 / the, 13',
    'Counts;; / Rank;Word;Frequency / 1;"the";2.313 / ;; / 2;they;88 / 3;ten;5',
    '1,the,"2,313" / 2,they,88 / 3,ten,5',
  ])('%j has counts', async (text) => {
    expect(await read(text)).toEqual(COUNTED);
    expectNote();
  });

  it.each([
    ['New York / Area 51'],
    ['New York / Area 51 / Route 66'],
    ['Paris, France / Rome, Italy'],
    ['Apollo 11, the film / Heat'],
    ['1984 / AC/DC / Heat'],
    ['"Heroes / Low'],
    ['10 / 20'],
    ['New York / 10,000 Maniacs', '--column'],
    ['word / #tag'],
    ['Route 66 / Area 51', '--column 1'],
    ['a,b / c,d', '--column'],
  ])('%j stays whole', async (text, said?) => {
    expect(await read(text)).toEqual({ words: text.split(' / ') });
    expectNote(said);
  });

  it.each([
    [
      '4 / hello/MS / and\\/or / New York/M po:noun / \ta comment / work\tst:work',
      'words',
      'hello|and/or|New York|work',
    ],
    ['49000 / a / b/S / c', 'en.dic', 'a|b|c'],
    ['id,name,note / 7,"Smith, J.",x / 9,Ng,y', 'words', 'Smith, J.|Ng'],
    ['word / "a ""b""" / c', 'words.csv', 'a "b"|c', 'header'],
    ['"\t9 / a\t8 / "\t7', 'words', '"|a'],
    ['teh\tthe / adn\tand', 'words', 'teh|adn', '--column'],
    ['ten 5 / the 2313', 'words', 'ten|the', '--lines'],
  ])('%j in %s', async (text, name, expected, said?) => {
    expect((await read(text, {}, name)).words.join('|')).toBe(expected);
    expectNote(said);
  });

  it('a flag settles what could mean two things', async () => {
    expect(await read('route 66 / area 51', { lines: true })).toEqual({ words: ['route 66', 'area 51'] });
    expect(await read('Lee 66 / Ng 51', { column: ['1'] })).toEqual({ words: ['Lee', 'Ng'], counts: [66, 51] });
    expect((await read('wrong,right / teh,the', { column: ['right'] })).words).toEqual(['the']);
    expectNote();
  });

  it('the commoner comes first on a tie, whatever the limit', () => {
    const list = file('counts.tsv', lines('ten\t5 / then\t1 / they\t88 / the\t2313'));
    const found = (limit) => objects(`suggest ${list} then -n ${limit}`)[0].suggestions.map(({ word }) => word);
    expect([found(9), found(2)]).toEqual([
      ['then', 'the', 'they', 'ten'],
      ['then', 'the'],
    ]);
  });
});

describe('matrices', () => {
  const run = (text) =>
    gapwise(`align - -d -f json --gap 9 --matrix ${file('matrix', lines(text))}`, { input: '>q\nAC\n>t\nCA\n' });

  it.each([
    ',A,C / A,5,-4 / C,-1.5,3',
    'Scores;; / ;; / query;A;C / "A";5;-4 / "C";-1,5;3',
    '\tA\tC / A\t5\t-4 / C\t-1.5\t3',
  ])('%j is a sheet', (text) => expect(JSON.parse(run(text).stdout).score).toBe(-5.5));

  it('an error has the line of the sheet', () => {
    expect(run('Scores /  / ,A,C / A,5,x / C,1,1').stderr).toContain('column C on line 4');
  });
});

// Any of these would take minutes if a reader went back over it for each of its parts.
describe('long runs', () => {
  const run = (unit) => unit.repeat(400_000);
  const sites = async (text) =>
    (await collect(sequencesIn(file('patterns', text), {}, 'patterns').open())).map(({ sequence }) => sequence);
  const words = async (name, text) => (await readWordList(file(name, text), {})).words.length;

  it.each([
    ['spaces in a cell', `a,GAATTC,6${run(' ')}0\nb,GGATCC,1`],
    ['spaces in a line', `a1${run(' ')}GAATTC\nb2 GGATCC`],
    ['blocks before a word', `a1 GAATTC ${run('ACG ')}x\nb2 GGATCC\nc3 GGATCC`],
    ['digits in a name', `a${run('1')}b GAATTC\nc2 GGATCC`],
    ['one wide row', `a,GAATTC${run(',x')}\n${'b,GGATCC\n'.repeat(50_000)}`],
  ])('patterns with %s', async (_, text) => expect((await sites(text)).slice(0, 2)).toEqual(['GAATTC', 'GGATCC']));

  it.each([
    ['spaces', 'words', `a${run(' ')}b 5\nc 4`],
    ['spaces in a dictionary', 'words.dic', `2\na${run(' ')}b\nc/A`],
    ['points in a count', 'words', `a 1${run('.')}\nc 4`],
    ['one wide row', 'words.csv', `a,1${run(',1')}\n${'c,1\n'.repeat(50_000)}`],
  ])('words with %s', async (_, name, text) => expect(await words(name, text)).toBe(2));
});
