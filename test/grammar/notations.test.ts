import { readFileSync } from 'node:fs';
import { isIPv4, isIPv6 } from 'node:net';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/random';
import { compileGrammar, formatTree, GrammarError } from '../../src/grammar';
import { accepts } from '../../src/reference';

const JSON_ABNF = `
   document = gap thing
   thing    = (%s"null" / %s"true" / %x66.61.6c.73.65 / amount / text) gap
   thing    =/ "[" gap [thing *("," gap thing)] "]" gap
            / "{" gap [field *("," gap field)] "}" gap
   field    = text gap ":" gap Thing   ; names ignore case
   amount   = ["-"] ("0" / %d49-57 *DIGIT) ["." 1*digit] ["e" ["+" / "-"] 1*DIGIT]
   text     = DQUOTE *char DQUOTE
   char     = %x20-21 / %x23-5B / %x5D-10FFFF
            / "\\" (DQUOTE / "\\" / "/" / %s"b" / %s"f" / %s"n" / %s"r" / %s"t" / %b1110101 4HEXDIG)
   gap      = *(WSP / CR / LF)`;

const JSON_EBNF = String.raw`
[1]  Document ::= Gap Thing
[2]  Thing    ::= ('null' | 'true' | 'false' | Amount | Text | List | Record) Gap
[3]  List     ::= '[' Gap (Thing (',' Gap Thing)*)? ']'
[3a] Record   ::= '{' Gap (Field (',' Gap Field)*)? '}'   [ WFC: Unique names ]
[4]  Field    ::= Text Gap ':' Gap Thing
[5]  Amount   ::= '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+-]? [0-9]+)?
[6]  Text     ::= '"' (Any - ["\] - Control | '\' (["\/bfnrt] | 'u' Hex Hex Hex Hex))* #x22
[7]  Any      ::= [#x0-#xFFFF] | [#x10000-#x10FFFF]   /* every code point */
[8]  Control  ::= [^#x20-#x10FFFF]
[9]  Hex      ::= [0-9a-fA-F]
[10] Gap      ::= (#x20 | [#x9#xA#xD])*`;

const before = (groups) => (groups === 0 ? '' : `[*${groups - 1}(group ":") group]`);
const ADDRESS = `
  address = four / 6(group ":") tail / ${before(7)} "::" / ${before(6)} "::" group
  ${[0, 1, 2, 3, 4, 5].map((groups) => `address =/ ${before(groups)} "::" ${5 - groups}(group ":") tail`).join('\n')}
  tail  = group ":" group / four
  group = 1*4HEXDIG
  four  = byte 3("." byte)
  byte  = [%x31-39] DIGIT / "1" 2DIGIT / "2" %x30-34 DIGIT / "25" %x30-35`;

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const JSON_CASES = [[' {"a\\u00E9\\n😀": [-0.5E+3, true, null, {}], "": [ false]}'], '{}[]",:\\ 01eT.\n\x01', isJson];
const DATE =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{1,9})?(Z|[+-]([01]\d|2[0-3]):[0-5]\d))?$/i;

test.each([
  ['JSON in ABNF', JSON_ABNF, ...JSON_CASES],
  ['JSON in EBNF', JSON_EBNF, ...JSON_CASES],
  [
    'the hosts of URIs',
    ADDRESS,
    ['2001:db8::8a2E:370:7334', '::ffff:192.0.2.249', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6::', '203.0.113.255'],
    ':.0259fg',
    (text) => isIPv4(text) || isIPv6(text),
  ],
  [
    'dates',
    readFileSync(new URL('../../examples/grammars/timestamp.abnf', import.meta.url), 'utf8'),
    ['2024-02-29T13:05:59.12345678+01:00', '1999-12-31t23:59:00z', '2000-10-10'],
    '0123469:-.TZ',
    (text) => DATE.test(text),
  ],
])('%s agrees with another reader, once each, and so does its normal form', (_, text, samples, letters, isValid) => {
  const grammar = compileGrammar(text);
  const normal = compileGrammar(grammar.toCNF());
  const random = new Random(3);
  let valid = 0;
  for (let run = 0; run < 300; run++) {
    const input = random.editedText(random.pick(samples), 0.04, [...letters]);
    expect([grammar.count(input), normal.accepts(input)], input).toEqual([BigInt(isValid(input)), isValid(input)]);
    valid += Number(isValid(input));
  }
  expect(Math.min(valid, 300 - valid)).toBeGreaterThan(30);
});

describe('ABNF', () => {
  test('each number of repeats has one tree', () => {
    for (let least = 0; least < 8; least++) {
      for (const most of [0, 1, 2, 3, 6, 7, 12, Infinity].map((more) => least + more)) {
        const grammar = compileGrammar(`s = "<" ${least}*${most < Infinity ? most : ''}"a"`);
        for (let n = 0; n < 22; n++) expect(grammar.count(`<${'a'.repeat(n)}`)).toBe(BigInt(n >= least && n <= most));
      }
    }
    const wide = compileGrammar('s = 2*4294967295DIGIT');
    expect([wide.accepts('1'), wide.accepts('1'.repeat(300))]).toEqual([false, true]);
  });

  test('strings ignore the case of ASCII alone, as characters and as tokens', () => {
    const grammar = compileGrammar('s = "Ok" %s"Go" %i"k"');
    const inputs = ['oKGoK', ['OK', 'Go', 'k'], 'okgok', 'o\u212aGok', ['o\u212a', 'Go', 'k']];
    expect(inputs.map((input) => grammar.accepts(input))).toEqual([true, true, false, false, false]);
    expect(formatTree(grammar.parse('oKGoK'))).toBe('(s oK Go K)');
    expect(grammar.repair('').output).toBe('OkGok');
  });

  test('names are spelt as they are defined, and core rules come as they are needed', () => {
    const grammar = compileGrammar('Top = PART lwsp 0<any text>\nPart = digit / <bit>\nBIT =/ "x"', { start: 'TOP' });
    expect([grammar.start, grammar.nonterminals]).toEqual(['Top', ['Top', 'Part', 'BIT', 'LWSP', 'DIGIT']]);
    expect(['7 \r\n\t', 'x', '7\r\n'].map((input) => grammar.accepts(input))).toEqual([true, true, false]);
    expect(grammar.count('1')).toBe(2n);
  });

  test('a page break may fall inside a rule', () => {
    const page = 'Author, et al.     Standards Track      [Page 7]\n\f\nRFC 9999      A Title      May 2020\n';
    expect(compileGrammar(`   s = "a"\n\n${page}\n     / "b"`).accepts('b')).toBe(true);
  });
});

test.each([
  ["s ::= 'a' #x20 'b'", 'a b', 'a'],
  ['s ::= [#x41-#x43]', 'B', '#'],
  ['E ::= E - T | T\nT ::= a', 'a-a', 'aa'],
  [String.raw`s ::= [^"\]+ '\'`, 'a\\', '\\\\'],
  ["s ::= ([a-z] - ('q' | vowel))+ vowel ::= [aeiou]", 'xyz', 'xqz'],
  ["s ::= a.b-c [1]\n[2] a.b-c ::= [-^] | [a-] - 'a'", '^1', 'a1'],
  [String.raw`s ::= '\n' [\t]`, '\n\t', '\\nt'],
])('auto reads %j', (text, accepted, rejected) => {
  const grammar = compileGrammar(text);
  expect([grammar.accepts(accepted), grammar.accepts(rejected)]).toEqual([true, false]);
});

test('notation settles what the text leaves open, for the reference too', () => {
  const grammar = compileGrammar(String.raw`s ::= '\n' [1]`, { notation: 'ebnf' });
  expect([grammar.accepts('\\n1'), accepts(grammar, '\\n1'), accepts(grammar.source, '\n')]).toEqual([
    true,
    true,
    true,
  ]);
  expect(() => compileGrammar('S -> a', { notation: 'bnf' })).toThrow(/notation must be one of/);
});

test.each([
  ['abnf', 's = "a" | "b"', 9, 'with /'],
  ['abnf', "s = 'a'", 5, 'double quotes'],
  ['auto', 's = 1#DIGIT', 6, 'write a list'],
  ['auto', 's = <any letter>', 5, 'is prose'],
  ['auto', 's = "a" S = "b"', 9, 'with =/'],
  ['auto', 's = 3*2"a"', 5, 'runs backwards'],
  ['auto', 's = %x5A-41', 5, 'runs backwards'],
  ['auto', 's = %d4A', 5, 'base 10'],
  ['auto', 's = %x110000', 5, 'past the last'],
  ['auto', 's = ["a"', 5, 'never closed'],
  ['auto', 's = "a" /', 10, 'the end of the grammar'],
  ['auto', 's = digti', 5, 'no rule defines "digti"'],
  ['auto', "s ::= [a-z]* - 'a'", 14, 'sets of single characters'],
  ['auto', "s ::= [a-z] - t t ::= 'ab'", 13, '"t" is not'],
  ['auto', "s ::= 'a' | s - 'b'", 15, '"s" is not'],
  ['auto', "s ::= 'a' - [a-z]", 11, 'leaves nothing'],
  ['ebnf', "s ::= { 'a' }", 7, '( … )*'],
  ['ebnf', 's ::= [#x43-#x41]', 7, 'runs backwards'],
])('%s reports the fault in %j', (notation, text, column, reason) => {
  const fault = { name: 'GrammarError', line: 1, column, message: expect.stringContaining(reason) };
  expect(() => compileGrammar(text, { notation })).toThrow(expect.objectContaining(fault));
});

test.each([
  [
    'abnf',
    's = ',
    String.raw`s s DIGIT "a" "Ab" %s"b" "" %x41 %x30-39 %d1.2 %x 2 *3 1* 0 / / ( ) [ ] <s> < ; = =/ " \ #`,
  ],
  [
    'ebnf',
    's ::= ',
    String.raw`s s 'a' "ab" '' #x41 #x [a-c] [^a] [0] [#x30-#x31] [\] - - | ( ) ? * + [ ] ::= /* */ '`,
  ],
])('any %s compiles, to a normal form of the same language, or raises GrammarError', (notation, head, pieces) => {
  let compiled = 0;
  const soup = fc.array(fc.constantFrom(...pieces.split(' '), '\n'), { maxLength: 6 });
  const property = fc.property(soup, (parts) => {
    let grammar;
    try {
      grammar = compileGrammar(head + parts.join(' '), { notation });
    } catch (error) {
      expect(error).toBeInstanceOf(GrammarError);
      return;
    }
    compiled++;
    const { output } = grammar.repair('');
    expect(compileGrammar(grammar.toCNF()).accepts(output ?? '')).toBe(output !== null);
  });
  fc.assert(property, { seed: 5, numRuns: 2500 });
  expect(compiled).toBeGreaterThan(150);
});
