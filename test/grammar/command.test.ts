import { expect, test } from 'vitest';
import { gapwise, objects, output, scratch } from '../cli/support';

const { file } = scratch();
const ENGLISH = 'parse examples/grammars/english.cfg --tokens';

test('a repair says where its edits are', () => {
  const { status, stdout, stderr } = gapwise('parse examples/grammars/json.cfg', {
    input: '{\r\n "😀" 1,\r\n "b"= 2}',
  });
  expect([status, JSON.parse(stdout.replace(/.*/, ''))]).toEqual([1, { '😀': 1, b: 2 }]);
  expect(stderr).toMatch(
    /^gapwise: line 2, column [56]: insert ":"\ngapwise: line 3, column 5: replace "=" with ":"\n$/,
  );
});

test('--lines gives each line a result, with the edits of tokens in their place', () => {
  const input = 'I saw the dog\nI  saw the\n';
  const { status, stdout } = gapwise(`${ENGLISH} --lines -f json`, { input });
  const [first, second] = stdout.split('\n', 2).map((line) => JSON.parse(line));
  expect([status, first.accepted]).toEqual([1, true]);
  expect(second.edits).toEqual([{ type: 'insert', line: 2, column: 11, old: '', new: 'man' }]);
  expect(gapwise(`${ENGLISH} --lines --no-repair`, { input }).stdout).toMatch(/^\(S .*\)\nrejected\n$/);
});

test('--cnf --weights keeps --log-probability', () => {
  const normal = file('normal.cfg', output('parse examples/grammars/english.cfg --cnf --weights'));
  const [{ logProbability }] = objects(`parse ${normal} --tokens --log-probability`, { input: 'I saw the dog' });
  expect(logProbability).toBeCloseTo(Math.log(0.3 * 0.7 * 0.8 * 0.5 * 0.6 * 0.2), 12);
  expect(gapwise(`${ENGLISH} --log-probability dog`)).toMatchObject({ status: 1, stdout: '-Infinity\n' });
});

test('the extension chooses the notation where the text allows it, and --notation overrules it', () => {
  const path = file('slash.ebnf', String.raw`s ::= '\x41'`);
  expect(output(`parse ${path} --count \\x41`)).toBe('1\n');
  expect(output(`parse ${path} --count --notation auto A`)).toBe('1\n');
  expect(output(`parse ${file('own.ebnf', "s ::= 'a' [0.5]")} --count a`)).toBe('1\n');
});

test('a Latin-1 byte may stand in a comment alone, and line ends can be kept', () => {
  const path = file('line.abnf', Buffer.from('s = "a" CRLF ; caf\xe9\r\n', 'latin1'));
  expect(output(`parse ${path} --count --keep-line-ends`, { input: 'A\r\n' })).toBe('1\n');
  const { status, stderr } = gapwise(`parse ${file('bad.cfg', Buffer.from("s -> 'caf\xe9'", 'latin1'))} a`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/UTF-8.*line 1, column 10/)]);
});
