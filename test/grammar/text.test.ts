import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileGrammar, GrammarError } from '../../src/grammar';

test.each([
  ['arrows', "S → A B\nA ::= 'a'\nB->'b'", ['ab'], ['a']],
  ['bracketed names', '<a list> ::= <item> | <item> "," <a list>\nitem ::= "x"', ['x,x'], ['x,']],
  ['long terminals', "S -> 'if' ' ' \"it's\" '😀'", ["if it's😀"], ['if']],
  ['escapes', String.raw`S -> '\n\t\\\'\x41\u0042\u{1F600}'`, ["\n\t\\'AB😀"], ['']],
  [
    'classes',
    String.raw`S -> [a-c_] [^0-9] [\]\-] [\d\s] [+-] [😀-😂]`,
    ['b😀]7-😁', '_x- +😀'],
    ['d.]7-😁', 'a1]7-😁'],
  ],
  ['digit classes', 'bits -> [01]+ [1] [0-9.] [.0-9] [2]', ['0111.52'], ['1']],
  ['a class alone', 'S -> [a-z]+', ['word'], ['', '[a-z]+']],
  ['empty alternatives', "S -> A B C\nA -> 'a' |\nB -> ε | 'b'\nC -> '' | 'c'", ['', 'abc', 'b'], ['ba']],
  ['operators', "S -> ('a' | 'b' 'c')+ 'd'? 'e'*", ['a', 'bcadee'], ['', 'add']],
  ['comments', "# it's\nS -> '#' // -> x\n /* one\ntwo */ | 'b' # don't", ['#', 'b'], ['']],
  ['several lines', "S\n  -> A\n     A\n  | 'b' \\\nA ;\nA ->\n'a'", ['aa', 'ba'], ['a']],
  ['CRLF and a BOM', "\ufeffS -> A\r\n  | 'b'\r\nA -> 'a'\r\n", ['a', 'b'], ['']],
  ['primes', "E -> 'n' E'\nE' -> '+' 'n' E' | ε", ['n+n'], ['n+']],
  ['the textbook', 'S -> ε | AB | XB\nY -> AB | XB\nX -> AY\nA -> 0\nB -> 1', ['000111', ''], ['00011']],
  ['operators as symbols', "# it's short\nE -> E+E | E*E | (E) | [E] | a # -> sums", ['(a+a)*[a]'], ['aa']],
  ['# as a symbol', 'S -> 0S0 | 1#1 | # | 2#S # a comment\nS -> 3 #too', ['01#10', '0#0', '2#3'], ['1']],
  ['short rules on one line', "S -> aS', S -> c,\nS' -> B; B -> b", ['ab', 'c,'], ['c']],
  ['short rules with weights', 'S -> aS [0.5] | B [0.5]\nB -> b [1]', ['aab'], ['a']],
  [
    'code points',
    "s -> 'a' #x20 b #x9+ # and so on\n  #x2E\nb -> [#x41-#x43#x2d]",
    ['a B\t.', 'a -\t\t.'],
    ['a', 'a x\t.'],
  ],
  ['comments like code points', "#x20\ns ::= 'a' #x20 is a space\n | [#xa] #xface", ['a', 'x'], ['a ', '\n']],
  ['options', "<n> ::= [ <sign> ] <d> [ '.' <d> [<d>] ]\n<sign> ::= '-'\n<d> ::= [0-9]", ['1', '-1.23'], ['s1', '1.']],
  ['options of terminals and bare names', `n -> ['+'|"-"] d [ d ]\nd -> [0-9]`, ['1', '-12'], ['|1', '1d']],
  ['classes like options', `s -> [<>] [<b>] [ \\t] ["'] [ a-z ] [s]`, ['<b "qs'], ['']],
  ['λ', 'S -> aSb | λ', ['ab', ''], ['λ']],
  ['epsilon', 'S -> epsilon | aSbT, T -> eps # nothing', ['ab', ''], ['epsilon', 'abeps']],
  ['words for nothing among quotes', "s -> 'a' s 'b' t | λ\nt -> eps [0.5] | <epsilon>", ['ab', ''], ['λ']],
  ['λ as a letter', 'E -> λx.E | x | λ', ['λx.x', 'λ'], ['']],
  ['λ in quotes, and eps as a name', "s -> 'λ' | eps\neps -> 'e'", ['λ', 'e'], ['']],
  ['words inside others', 'S -> steps | epsS | e p s', ['steps', 'epseps'], ['']],
  ['a wrong encoding in comments', "# caf\ufffd\ns -> 'a' /* \ufffd */ // \ufffd", ['a'], ['']],
  ['either case', "s -> %i'If-é' %i'x'", ['iF-éX', ['IF-é', 'x']], ['if-Éx']],
  [
    'NLTK',
    `%start S/NP\n  V-bar -> "saw" [1]\n  S/NP -> NP^<S> V-bar [1.0]\n  NP^<S> -> 'I' [.5]|'\\' [0.25] | [0.25]`,
    [['I', 'saw'], ['\\', 'saw'], ['saw']],
    [['I', 'saw', '1'], ['I']],
  ],
])('reads %s', (_, text, accepted, rejected) => {
  const written = compileGrammar(text);
  for (const grammar of [written, compileGrammar(written.toCNF())]) {
    expect([...accepted, ...rejected].filter((input) => grammar.accepts(input))).toEqual(accepted);
  }
});

test.each([
  ["S -> 'a'\r\n  | Nuon\r\nNoun -> 'n'", 2, 5, 'did you mean "Noun"?'],
  ["\ufeffS -> '😀' word", 1, 10, 'put it in quotes'],
  ['S -> aB', 1, 7, 'no rule defines "B"'],
  ["%start Sum\nsum -> 'a'", 1, 8, 'did you mean "sum"?'],
  ["S -> 'a' [1.5]", 1, 10, 'from 0 to 1'],
  ["S -> 'a' [-0.5]", 1, 10, 'from 0 to 1'],
  ["S -> 'a' [0.5.1]", 1, 10, 'from 0 to 1'],
  ["S -> 'a' [0.5] | 'b' [2]", 1, 22, 'from 0 to 1'],
  ["S -> [0.5] 'a'", 1, 6, 'must come last'],
  ["S -> 'a", 1, 6, 'quote is never closed'],
  ["S -> ('a'", 1, 6, '( is never closed'],
  ["S -> 'a')", 1, 9, 'closes nothing'],
  ["S -> 'a' /* b", 1, 10, 'comment is never closed'],
  ["S -> 'a' [z-a]", 1, 10, 'runs backwards'],
  ["S -> 'a' []", 1, 10, 'matches nothing'],
  ["S -> 'a'**", 1, 10, 'use a group'],
  ["S -> A\nA 'a'", 2, 3, 'expected ->, → or ::= after "A"'],
  ["S = 'a'", 1, 3, 'found "="'],
  ['S -> ‘a’', 1, 6, 'straight quotes'],
  ['S -> a | \ufffd', 1, 10, 'UTF-8'],
  ['# nothing', 1, 10, 'no rules'],
  [`S -> ${'('.repeat(101)}'a'${')'.repeat(101)}`, 1, 106, 'limit of 100'],
  [`S -> 'a'\n${' '.repeat(64e6)}`, 2, 63_999_992, 'limit of 64000000'],
  ["s -> 'caf\ufffd' # caf\ufffd", 1, 10, 'UTF-8'],
  ["<n> ::= { <n> } 'a'", 1, 9, '( … )*'],
  ["<n> ::= [ <n> [ <n> ] 'a'", 1, 9, '[ is never closed'],
])('reports fault %#', (text, line, column, reason) => {
  const fault = { name: 'GrammarError', line, column, message: expect.stringContaining(reason) };
  expect(() => compileGrammar(text)).toThrow(expect.objectContaining(fault));
});

test('any text compiles, to a normal form that compiles too, or raises GrammarError', () => {
  const pieces = String.raw`S A S A 'a' 'a' "b" a <S> <x -> ::= | | ( ) ? * + [a-c] [0.5] [1] [2] [^ [ ] ' " \ \u{ ε # // /* */ ; , %start 😀`;
  const piece = fc.constantFrom(...pieces.split(' '), ' ', ' ', '\n', '\r\n', '\nA -> ', '\ud800', '\0');
  const soup = fc.array(piece, { maxLength: 10 }).map((parts) => `S -> ${parts.join('')}`);
  let compiled = 0;
  const property = fc.property(fc.oneof({ arbitrary: soup, weight: 9 }, fc.string({ unit: 'binary' })), (text) => {
    let grammar = null;
    try {
      grammar = compileGrammar(text);
    } catch (error) {
      expect(error).toBeInstanceOf(GrammarError);
      return;
    }
    compiled++;
    const { output } = grammar.repair([]);
    expect(compileGrammar(grammar.toCNF()).accepts(output ?? [])).toBe(output !== null);
  });
  fc.assert(property, { seed: 5, numRuns: 6000 });
  expect(compiled).toBeGreaterThan(500);
});
