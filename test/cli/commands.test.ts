// search, suggest, diff, parse and the help.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { compileGrammar } from '../../src/grammar';
import { search } from '../../src/reference';
import { examplePath } from '../support/examples';
import { fasta, gapwise, lacks, objects, output, rowsOf, scratch, tool } from './support';

const { file } = scratch();

describe('search', () => {
  it('finds the five EcoRI sites of lambda', () => {
    const rows = rowsOf(output(`search GAATTC ${examplePath('lambda.fa')} -f bed`));
    expect(rows.map((row) => row.slice(1).join(' '))).toEqual(
      [21225, 26103, 31746, 39167, 44971].map((start) => `${start} ${start + 6} GAATTC 0 +`),
    );
  });

  it('gives the hits of the library for each pattern in each sequence', () => {
    const patterns = { p: 'ATGC', q: 'TRTA' };
    const genome = { one: 'ATGTATGC', two: 'GGCATTACA' };
    const options = { maxDistance: 1, strand: 'both', iupac: true };
    const expected = Object.entries(patterns).flatMap(([pattern, p]) =>
      Object.entries(genome).flatMap(([target, text]) =>
        search(p, text, options).map((hit) => ({ pattern, target, ...hit })),
      ),
    );
    const words = `search ${file('patterns.fa', fasta(patterns))} - -k 1 -s both --iupac`;
    const input = fasta(genome).toLowerCase();
    expect(objects(words, { input })).toEqual(expected);
    const [names, ...rows] = rowsOf(output(words, { input }));
    expect(rows).toEqual(expected.map((hit) => names.map((name) => String(hit[name]))));
  });

  it('does not take a missing file for a pattern', () => {
    expect(gapwise('search primers.fa -')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no such file'),
    });
  });
});

describe('suggest', () => {
  const list = 'receive\nrelieve\n\nCafé\nreceive\nsea\tsalt\n';
  const words = file('words.txt', list);

  it('answers arguments, or else standard input', () => {
    const expected = 'word\tsuggestion\tdistance\nrecieve\trelieve\t1\nrecieve\treceive\t2\nseasalt\tsea\\tsalt\t1\n';
    expect(output(`suggest ${words} recieve seasalt -k 2`)).toBe(expected);
    expect(output(`suggest ${words} -k 2`, { input: 'recieve\r\n\r\nseasalt' })).toBe(expected);
  });

  it('takes the options of the index', () => {
    expect(objects(`suggest ${words} CAF zzz -i --ignore-accents -m prefix -k 0 -n 1`)).toEqual([
      { word: 'CAF', suggestions: [{ word: 'Café', distance: 0 }] },
      { word: 'zzz', suggestions: [] },
    ]);
    expect(objects(`suggest ${words} ｒｅｌｉｅｖｅ --ignore-forms -k 0`)[0].suggestions).toEqual([
      { word: 'relieve', distance: 0 },
    ]);
    expect(objects(`suggest ${words} recieve --transpositions -k 1`)[0].suggestions).toHaveLength(2);
  });

  it('reads UTF-16 and decomposed accents, and refuses to guess a code page', () => {
    const saved = file('utf16.txt', Buffer.from(`\ufeff${list.normalize('NFD').replaceAll('\n', ' \r\n')}`, 'utf16le'));
    expect(output(`suggest ${saved} Café`)).toBe(output(`suggest ${words} Café`));
    const legacy = gapwise(`suggest ${file('legacy.txt', Buffer.from(list, 'latin1'))} x`);
    expect([legacy.status, legacy.stderr]).toEqual([
      2,
      expect.stringContaining('legacy.txt, line 4: this is not UTF-8'),
    ]);
  });
});

describe('diff', () => {
  const [a, b] = [file('a.txt', 'one\ntwo\n'), file('b.txt', 'one\nTWO\n')];

  it('exits as GNU diff does', () => {
    expect(gapwise(`diff ${a} ${a}`)).toMatchObject({ status: 0, stdout: '' });
    expect(gapwise(`diff -i ${a} ${b}`)).toMatchObject({ status: 0, stdout: '' });
    expect(gapwise(`diff -q ${a} ${b}`)).toMatchObject({ status: 1, stdout: `Files ${a} and ${b} differ\n` });
    expect(gapwise(`diff ${a} -`, { input: '\0' })).toMatchObject({
      status: 1,
      stdout: `Binary files ${a} and - differ\n`,
    });
    expect(gapwise(`diff ${a} missing`).status).toBe(2);
    expect(gapwise(`diff ${a}`).status).toBe(2);
  });

  it('takes labels and a context', () => {
    const { status, stdout } = gapwise(`diff -u -U 0 --label x --label y ${a} ${b}`);
    expect([status, stdout]).toEqual([1, '--- x\n+++ y\n@@ -2 +2 @@\n-two\n+TWO\n']);
  });

  it.skipIf(lacks('patch')).each([
    ['', 'a'],
    ['a\r\nb\r\n', 'a\r\nc'],
    ['\xef\xbb\xbfa\n', 'a\n\xc3\xa9\n'],
    ['caf\xe9\n\xff\n', 'caf\xc3\xa9\n\xff\n\xfe'],
  ])('patch turns %j into %j', (before, after) => {
    const [old, wanted] = [before, after].map((text, at) => file(`é${at}`, Buffer.from(text, 'latin1')));
    expect(gapwise(`diff ${old} ${wanted} -o ${file('change.patch')}`).status).toBe(1);
    expect(tool('patch', ['--binary', old, file('change.patch')]).status).toBe(0);
    expect(readFileSync(old, 'latin1')).toBe(after);
  });
});

describe('parse', () => {
  const source = "S -> '(' S ')' | 'x'\n";
  const grammar = file('nest.cfg', source);

  it('writes the tree, from an argument, a file or standard input', () => {
    const expected = [{ accepted: true, tree: compileGrammar(source).parse('(x)') }];
    expect(objects(`parse ${grammar} (x)`)).toEqual(expected);
    expect(objects(`parse ${grammar} --text (x)`)).toEqual(expected);
    expect(objects(`parse ${grammar} ${file('input.txt', '\ufeff(x)\r\n')}`)).toEqual(expected);
    expect(objects(`parse ${grammar}`, { input: '(x)\n' })).toEqual(expected);
    expect(output(`parse ${grammar} x`)).toBe('S\n  "x"\n');
  });

  it('writes the repair, and exits with 1', () => {
    const stdout = expect.stringMatching(/^rejected; the nearest accepted input is 1 edit away:\n(x|\(x\))\n$/);
    expect(gapwise(`parse ${grammar} (x`)).toMatchObject({ status: 1, stdout });
    expect(JSON.parse(gapwise(`parse ${grammar} (y) -f json`).stdout).repair).toEqual({ distance: 1, output: '(x)' });
  });

  it('counts the trees of tokens', () => {
    const input = 'I saw the man with the telescope';
    expect(output('parse examples/grammars/english.cfg --tokens --count', { input })).toBe('2\n');
  });

  it('says where a grammar is wrong', () => {
    const { status, stderr } = gapwise(`parse ${file('bad.cfg', "S -> 'a'\nT -> 'b")} a`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/bad\.cfg: .*line 2/)]);
  });
});

describe('help', () => {
  it.each(['', 'align ', 'search ', 'suggest ', 'diff ', 'parse '])('gapwise %s--help has examples', (name) => {
    expect(output(`${name}--help`)).toMatch(new RegExp(`Examples:\n.*gapwise ${name}`));
  });

  it('gives the version, and a hint for a mistyped command', () => {
    expect(output('--version')).toBe(`${version}\n`);
    expect(gapwise('aling')).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean align?') });
  });
});
