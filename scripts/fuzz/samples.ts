// Sound inputs to start from, and the fragments that mean something to each reader.
import { readdirSync, readFileSync } from 'node:fs';

export interface Corpus {
  samples: readonly string[];
  fragments: readonly string[];
}

const EXAMPLES = new URL('../../examples/grammars/', import.meta.url);
const examples = (extension: string): string[] =>
  readdirSync(EXAMPLES)
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => readFileSync(new URL(name, EXAMPLES), 'utf8'));

const words = (text: string): string[] => text.split(' ');
const TABLE = words('\t , ; " "" # sep=; ``` 1,5 1.000 1e9 -3 % \xa0');

export const SEQUENCES: Corpus = {
  samples: [
    '>one a note\nACGTACGTAC\nGTNNacgt\n\n>two\nMKV*\n>empty\n',
    '@r1 x\nACGT\n+\nII@I\n@r2\nAC\nGT\n+r2\n+I\nII\n',
    '; comment\n>aligned\nAC--GT..A ; note\n',
    '>numbered\n        1 acgtacgtac gtacgtacgt\n       21 acgt\n',
    '        10         20\nMKVLAAGIVG LLLAQWERTY\n',
    'ACGTACGT\nACGT\n',
    'LOCUS       X 4 bp\nORIGIN\n 1 acgt\n//\n',
    '@HD\tVN:1.6\nr\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\n',
  ],
  fragments: words('> @ + ; # * - . ACGT 61 // >P1; CLUSTAL #NEXUS ID BAM\x01 PK\x03\x04'),
};

export const PATTERNS: Corpus = {
  samples: [
    'GAATTC\nGGATCC # BamHI\n',
    'Enzyme;Site\nXbaI;T^CTAGA\nXhoI;CTCGAG\n',
    'Primers\n\nname,forward,reverse,Tm\n"a, b",ACGTACGT,TTGACCAT,58.5\nc,GGCATTAC,CCATGGTA,60\n',
    "my primer 5'-ACG TAC GTA C-3'\nother one ACGTACGTAC GTACGTACGT AC\n",
    'sep=\t\nid\tpeptide\n1\tMKVLAAG\n2\tWERTY\n',
    ...SEQUENCES.samples.slice(0, 5),
  ],
  fragments: [...TABLE, ...words("5'- -3' ^ ACG ACGT name seq > @ N")],
};

export const WORDS: Corpus = {
  samples: [
    'apple\nNew York\nArea 51\nParis, France\n',
    'the 2313\nthey 88\nten 5\n',
    '   40 the\n    7 of\n    1 café\n',
    'Words\nrank;word;count\n1;"the";2.313\n2;of;1.100\n;Total;3.413\n',
    '3\nwork/ABC\nplay/D po:verb\nand\\/or\n',
    'term\tfreq\nα\t1e3\nβ\t0,5\n',
  ],
  fragments: [...TABLE, ...words('/ \\/ word count total id')],
};

export const MATRICES: Corpus = {
  samples: [
    '# A comment\n   A  C  X  *\nA  5 -4 -1 -9\nC -4  5 -1 -9\nX -1 -1 -1 -9\n* -9 -9 -9  1\n',
    '\ta\tA\na\t0\t1.5\nA\tinf\t0\n',
    'Costs;;\nfrom;A;C\nA;0;1,5\nC;"2";0\n',
    ',A,C\nA,1,\u22122\nC,-1e0,.5\n',
  ],
  fragments: [...TABLE, ...words('inf -Infinity NaN 0.0001 e - . A __proto__')],
};

const GRAMMAR = words(`| ( ) [ ] ? * + ' " < > - ^ \\ /* */ # S a __proto__ constructor`);

export const NATIVE: Corpus = {
  samples: [
    ...examples('.cfg'),
    'S -> SS [0.5] | aSb [0.25] | ε [0.25]',
    '%start <a b>\n<a b> ::= [ <c> ] (\'a\' | %i"b\\u{62}\\x41")+ \\\n  [^\\d\\s-]* ; // note\n<c> → #x61 [#x41-#x5A]? | eps /* note */',
  ],
  fragments: [...GRAMMAR, ...words("-> ::= → ε ; [0.5] [0] [1] %start %i \\u{ \\x #x // [a-z] '' E'")],
};

export const ABNF: Corpus = {
  samples: [
    ...examples('.abnf'),
    'a = 1*3b / %s"Ab" [c] ; note\r\na =/ 2(%x61-62 / %d97.98) 0<prose>\r\nb = *ALPHA\r\n  %b1100001\r\nc = 4DIGIT a\r\n',
  ],
  fragments: [...GRAMMAR, ...words('= =/ / ; %x %d %b %s %i . 0* 2*5 9 CRLF LWSP "" \f')],
};

export const EBNF: Corpus = {
  samples: [
    "[1] Doc ::= (Char - [<&])* Tag? /* note */ [ WFC: Rule ]\n[2] Char ::= #x9 | [#x20-#xD7FF] | [^a-c]\n[3a] Tag ::= '<' (Name - 'x')+ \"/>\"\n[4] Name ::= [a-zA-Z] | Char",
    "S ::= S S | 'a' | ('b' S)+ | [\\]",
  ],
  fragments: [...GRAMMAR, ...words('::= #x #x110000 [^ [9] [VC: Char')],
};
