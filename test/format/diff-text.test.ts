import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { diffText, unifiedDiff } from '../../src';
import { lcsLength } from '../../src/reference';
import { gapwise, scratch, tool } from '../cli/support';
import { forSeeds } from '../support/pairs';

const { file } = scratch();
const SIGNS = { equal: '=', delete: '-', insert: '+' };
const shown = (...inputs) => diffText(...inputs).map(({ type, text }) => SIGNS[type] + text);
const hunks = (patch) => patch.match(/^@@ .*? @@/gm) ?? [];

test.each([
  ['a\nb\n', 'a\nc\n', {}, ['=a\n', '-b\n', '+c\n']],
  ['', '', {}, []],
  ['the quick fox', 'the slow fox', { by: 'word' }, ['=the ', '-quick', '+slow', '= fox']],
  ['f(café, x_1)', 'f(cafe, x_1);', { by: 'word' }, ['=f(', '-café', '+cafe', '=, x_1)', '+;']],
  ['東京都庁', '東京府庁', { by: 'word' }, ['=東京', '-都', '+府', '=庁']],
  ['hi 👨‍👩‍👧', 'hi 👨‍👩‍👦', { by: 'word' }, ['=hi ', '-👨‍👩‍👧', '+👨‍👩‍👦']],
  ['a😀b', 'a😁b', { by: 'character' }, ['=a', '-😀', '+😁', '=b']],
  ['👍🏽!', '👍🏿!', { by: 'character', graphemes: true }, ['-👍🏽', '+👍🏿', '=!']],
  ['Große Tür', 'GROSSE Tor', { by: 'word', ignoreCase: true }, ['=Große ', '-Tür', '+Tor']],
  ['a  b \n', 'a b\r\n', { ignoreWhitespace: 'change' }, ['=a  b \n']],
  ['a b\n', 'ab\n', { ignoreWhitespace: 'change' }, ['-a b\n', '+ab\n']],
  [' a b\n', 'ab', { ignoreWhitespace: 'all' }, ['= a b\n']],
  ['one\ntwo ', 'one   two', { by: 'word', ignoreWhitespace: 'change' }, ['=one\ntwo ']],
  ['  x = 1', 'y=1', { by: 'word', ignoreWhitespace: 'all' }, ['=  ', '-x ', '+y', '== 1']],
  [' a b', 'ab  c', { by: 'character', ignoreWhitespace: 'all' }, ['= a b', '+c']],
])('%j to %j with %o', (oldText, newText, options, expected) => {
  expect(shown(oldText, newText, options)).toEqual(expected);
});

test('the stretches cover both texts, and equal ones are equal as asked', () => {
  const pieces = [...'ab.é😀 \t\n\n', 'word', '\r\n'];
  const keys = {
    undefined: (text) => text,
    change: (text) => text.replace(/\s+/g, ' ').trim(),
    all: (text) => text.replace(/\s+/g, ''),
  };
  forSeeds(1500, (random) => {
    const a = random.text(random.below(20), pieces);
    const b = random.editedText(a, 0.2, pieces);
    const options = {
      by: random.pick(['line', 'word', 'character']),
      ignoreWhitespace: random.pick([undefined, 'change', 'all']),
    };
    const key = keys[options.ignoreWhitespace];
    let [i, j, before] = [0, 0, ''];
    for (const { type, text, aStart, aEnd, bStart, bEnd } of diffText(a, b, options)) {
      expect([aStart, bStart, aEnd + bEnd > i + j, type === before]).toEqual([i, j, true, false]);
      const [lost, gained] = [a.slice(aStart, aEnd), b.slice(bStart, bEnd)];
      expect(text).toBe(type === 'insert' ? gained : lost);
      if (type === 'equal') expect(key(lost)).toBe(key(gained));
      else expect(type === 'insert' ? lost : gained).toBe('');
      [i, j, before] = [aEnd, bEnd, type];
    }
    expect([i, j]).toEqual([a.length, b.length]);
  });
});

test('bad arguments are named', () => {
  expect(() => diffText('a', 1)).toThrow('newText must be a string, got 1');
  expect(() => diffText('a', 'b', { by: 'words' })).toThrow("by must be one of 'line', 'word', 'character'");
  expect(() => unifiedDiff('a', 'b', { ignoreWhitespace: true })).toThrow(
    "ignoreWhitespace must be one of 'change', 'all'",
  );
});

describe('a block that could slide', () => {
  test('is the new block', () => {
    const [first, second] = ['if (a) {\n  one();\n}\n', 'if (b) {\n  two();\n}\n'];
    expect(shown(first, first + second)).toEqual([`=${first}`, `+${second}`]);
    expect(shown(first + second, second)).toEqual([`-${first}`, `=${second}`]);
  });

  test('stands where git puts it, and the diff stays minimal', () => {
    const random = new Random(5);
    const sources = ['src/diff/slide.ts', 'src/base/check.ts', 'docs/diff.md', 'scripts/record-oracles.py'];
    let sliding = 0;
    for (let round = 0; round < 120; round++) {
      const lines = readFileSync(random.pick(sources), 'utf8').split(/(?<=\n)/);
      const start = random.pick([...lines.keys()].filter((at) => lines.indexOf(lines[at], at + 2) > 0));
      const fewer = lines.toSpliced(start, lines.indexOf(lines[start], start + 2) - start);
      const texts = (random.chance(0.5) ? [fewer, lines] : [lines, fewer]).map((text) => text.join(''));
      const ours = unifiedDiff(...texts, { context: 1 });
      const flags = ['diff', '--no-index', '--minimal', '--indent-heuristic', '-U1'];
      const theirs = tool('git', [...flags, file('old', texts[0]), file('new', texts[1])]).stdout;
      expect(ours.match(/^[-+]/gm).length - 2).toBe(lines.length + fewer.length - 2 * lcsLength(lines, fewer));
      sliding += Number(String(hunks(ours)) === String(hunks(theirs)));
    }
    expect(sliding).toBeGreaterThanOrEqual(0.9 * 120);
  });
});

describe('the command', () => {
  test.each(['-b', '-w'])('finds as many changed lines with %s as GNU diff, in a patch that applies', (flag) => {
    const pieces = [...'ab  \t\r\n\n\n'];
    forSeeds(40, (random) => {
      const a = random.text(random.below(30), pieces);
      const b = random.editedText(a, 0.15, pieces);
      const options = { ignoreWhitespace: flag === '-b' ? 'change' : 'all' };
      const theirs = tool('diff', [flag, '-d', file('a', `${a}\n`), file('b', `${b}\n`)]).stdout.match(/^[<>]/gm) ?? [];
      expect(unifiedDiff(`${a}\n`, `${b}\n`, options).match(/^[-+]/gm)?.slice(2) ?? []).toHaveLength(theirs.length);
      const input = unifiedDiff(a, b, options);
      if (input) expect(spawnSync('patch', ['--binary', '--fuzz=0', file('a', a)], { input }).status).toBe(0);
      if (input) expect(unifiedDiff(readFileSync(file('a'), 'utf8'), b, options)).toBe('');
    });
  });

  const status = (flags, a, b) => gapwise(`diff ${flags} ${file('a', a)} ${file('b', b)}`).status;

  test.each([
    ['-b', 'a  b\n', 'a b \n', 0],
    ['-b', 'a b\n', 'ab\n', 1],
    ['-w -b', 'a b\n', 'ab\n', 0],
    ['-q -w', 'a b\n', 'ab\n', 0],
    ['-q -i', 'É\n', 'é\n', 0],
    ['-q -i', 'a\n', 'A\nb\n', 1],
  ])('%s on %j and %j exits with %d', (flags, a, b, expected) => {
    expect(status(flags, a, b)).toBe(expected);
  });

  test('-q computes no diff, so it needs no memory for one', () => {
    const lines = (seed) => new Random(seed).text(4000, ['a\n', 'b\n']);
    expect(status('--max-memory 1K', lines(1), lines(2))).toBe(2);
    expect(status('--max-memory 1K -q', lines(1), lines(2))).toBe(1);
    expect(status('--max-memory 1K -q -i', lines(1), lines(2))).toBe(1);
  });

  test('--word-diff marks words, line by line', () => {
    const files = `${file('a', 'same\nthe quick fox\ngone\n')} ${file('b', 'same\nthe slow fox\n')}`;
    const { stdout } = gapwise(`diff --word-diff ${files}`);
    expect(stdout.split('\n').slice(2)).toEqual([
      '@@ -1,3 +1,2 @@',
      'same',
      'the [-quick-]{+slow+} fox',
      '[-gone-]',
      '',
    ]);
  });
});
