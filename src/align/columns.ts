// From an alignment back to the symbols in its columns.
//
// A CIGAR counts folded symbols, and an alignment does not say how it was folded. So each folding is tried, the
// plainest first, until the CIGAR covers both ranges and every `=` and `X` in it is true.
import { checkCount, describe, typeName, wrongType } from '../base/check';
import type { Codes } from '../base/codes';
import type { Alignment } from '../compare/alignment';
import { checkFolding, type Folding, foldingBits, foldString } from '../sequence/fold';
import { basesOf, isRna, reverseComplement } from '../sequence/nucleotides';
import type { SymbolPair, Token } from '../sequence/read';
import { checkSequence, endOf, type Sequence, type Symbols, startOf } from '../sequence/symbols';
import { readText, type Text } from '../sequence/text';
import { fitsCircle, readAround, sliceAround } from './circle';

/** The fields of an alignment that say where it runs. */
export type Placement = Pick<Alignment, 'queryStart' | 'queryEnd' | 'targetStart' | 'targetEnd' | 'strand' | 'cigar'>;

/** One sequence's aligned symbols, counted from 0 in the order of the columns. */
export interface Track {
  textOf(symbol: number): string;
  /** The caller's index at the edge before a symbol. It falls along the query on the minus strand. */
  edgeOf(symbol: number): number;
}

export interface Columns {
  /** One CIGAR letter a column. */
  readonly operations: string;
  readonly query: Track;
  readonly target: Track;
  /** Whether the symbols are tokens, which need a space between them. */
  readonly spaced: boolean;
}

const MAX_CODE_POINT = 0x10ffff;
const LOOSEST: Folding = { ignoreCase: true, ignoreAccents: true, ignoreForms: true };

/** Every folding, the plainest first. */
function* allFoldings(): Generator<Folding> {
  for (let bits = 0; bits < 16; bits++) {
    const [ignoreCase, ignoreAccents, graphemes, ignoreForms] = [1, 2, 4, 8].map((bit) => (bits & bit) > 0);
    yield { ignoreCase, ignoreAccents, graphemes, ignoreForms };
  }
}

const misfit = (why: string): RangeError => new RangeError(`alignment does not fit these sequences: ${why}`);

function alignedPart(alignment: Placement, name: 'query' | 'target', sequence: Sequence): Sequence {
  checkSequence(name, sequence);
  const start = checkCount(`alignment.${name}Start`, alignment[`${name}Start`]);
  const end = checkCount(`alignment.${name}End`, alignment[`${name}End`]);
  const fits = name === 'target' ? fitsCircle(start, end, sequence) : end <= sequence.length;
  if (start <= end && fits) return sliceAround(sequence, start, end);
  throw misfit(`it covers [${start}, ${end}) of the ${name}, whose length is ${sequence.length}`);
}

/** The CIGAR's runs, and how many symbols they take from the query and from the target. */
function readCigar(cigar: string): { runs: [number, string][]; rows: number; columns: number } {
  if (typeof cigar !== 'string') throw wrongType('alignment.cigar', 'a string', cigar);
  const runs: [number, string][] = [];
  let [rows, columns] = [0, 0];
  for (const [, digits, operation] of cigar.matchAll(/(\d+)([=XID])|./gs)) {
    if (!operation) throw new RangeError(`alignment.cigar must be runs of =, X, I and D, got ${describe(cigar)}`);
    const length = Number(digits);
    runs.push([length, operation]);
    if (operation !== 'D') rows += length;
    if (operation !== 'I') columns += length;
  }
  return { runs, rows, columns };
}

/** Where `count` symbols can begin and touch every character. A range holds all of ß where one s of it aligned. */
function firstSymbols(symbols: Symbols, count: number): number[] {
  const { length } = symbols.codes;
  if (count === 0) return length === 0 ? [0] : [];
  const firsts: number[] = [];
  for (let first = 0; first + count <= length && startOf(symbols, first) === 0; first++) {
    if (endOf(symbols, first + count) === startOf(symbols, length)) firsts.push(first);
  }
  return firsts;
}

function spell(code: number, tokens?: readonly Token[]): string {
  if (tokens) return String(tokens[code]);
  return code > MAX_CODE_POINT ? String(code) : String.fromCodePoint(code);
}

/** Whether some option makes two different symbols a match: folding, a matrix that ignores case, or `iupac`. */
function canMatch(a: string, b: string): boolean {
  return (basesOf(a) & basesOf(b)) !== 0 || foldString(a, LOOSEST) === foldString(b, LOOSEST);
}

function isTrue(operations: string, query: Codes, target: Codes, tokens?: readonly Token[]): boolean {
  let [row, column] = [0, 0];
  for (const operation of operations) {
    const [p, q] = [query[row], target[column]];
    if (operation === 'X' && p === q) return false;
    if (operation === '=' && p !== q && !canMatch(spell(p, tokens), spell(q, tokens))) return false;
    if (operation !== 'D') row++;
    if (operation !== 'I') column++;
  }
  return true;
}

/** The symbols from `first` on, as the caller wrote them. A character that folds to several shows as those. */
function forwardTrack(
  part: Sequence,
  offset: number,
  symbols: Symbols,
  first: number,
  { tokens }: SymbolPair,
  hasTokens: boolean,
): Track {
  return {
    edgeOf: (symbol) => offset + startOf(symbols, first + symbol),
    textOf(symbol) {
      const at = first + symbol;
      const [start, end] = [startOf(symbols, at), startOf(symbols, at + 1)];
      if (start === end || (at > 0 && startOf(symbols, at - 1) === start)) return spell(symbols.codes[at], tokens);
      if (typeof part === 'string') return part.slice(start, end);
      if (hasTokens) return String(part[start]);
      return Array.from(part.slice(start, end) as Codes, (code) => spell(code)).join('');
    },
  };
}

/** The other strand of a track whose symbols are `own`, each in the case that the caller wrote. */
function reverseTrack(forward: Track, own: Codes, other: Codes): Track {
  return {
    edgeOf: (symbol) => forward.edgeOf(own.length - symbol),
    textOf(symbol) {
      const at = own.length - 1 - symbol;
      const written = forward.textOf(at);
      if (other[symbol] === own[at]) return written;
      return written === written.toLowerCase() ? spell(other[symbol]) : spell(other[symbol]).toUpperCase();
    },
  };
}

/** The reverse complement of a part of `query`. The whole query, or else the target, says whether A pairs with U. */
function otherStrand([query, target]: Text[], folding: Folding, start: number, first: number, count: number): Codes {
  const end = readText(query.slice(0, start), folding).codes.length + first + count;
  const { codes } = readText(query, folding);
  const other = reverseComplement(codes, isRna(codes) ?? isRna(readText(target, folding).codes) ?? false);
  return other.subarray(other.length - end, other.length - end + count);
}

export function columnsOf(alignment: Placement, query: Sequence, target: Sequence, options: Folding): Columns {
  if (typeName(alignment) !== 'Object') throw wrongType('alignment', 'a result of align', alignment);
  const { queryStart, targetStart, strand } = alignment;
  const parts = [alignedPart(alignment, 'query', query), alignedPart(alignment, 'target', target)];
  const { runs, rows, columns } = readCigar(alignment.cigar);
  if (strand !== '+' && strand !== '-') throw wrongType('alignment.strand', "'+' or '-'", strand);
  const hasTokens = parts.some(Array.isArray);
  if (strand === '-' && hasTokens) throw misfit('it is on the minus strand, which tokens do not have');

  let why = `its CIGAR takes ${rows} query and ${columns} target symbols, which is not what its ranges hold`;
  const stated = checkFolding(options);
  for (const folding of foldingBits(stated) ? [stated] : allFoldings()) {
    const pair = readAround(parts[0], parts[1], target.length - targetStart, folding);
    if (strand === '-' && pair.tokens) continue;
    for (const row of firstSymbols(pair.query, rows)) {
      for (const column of firstSymbols(pair.target, columns)) {
        why = 'its CIGAR has = between different symbols, or X between equal ones';
        const operations = runs.map(([length, operation]) => operation.repeat(length)).join('');
        const own = pair.query.codes.subarray(row, row + rows);
        const read = strand === '-' ? otherStrand([query, target] as Text[], folding, queryStart, row, rows) : own;
        if (!isTrue(operations, read, pair.target.codes.subarray(column), pair.tokens)) continue;
        const forward = forwardTrack(parts[0], queryStart, pair.query, row, pair, hasTokens);
        const isNumber = (code: number): boolean => code > MAX_CODE_POINT;
        return {
          operations,
          query: strand === '-' ? reverseTrack(forward, own, read) : forward,
          target: forwardTrack(parts[1], targetStart, pair.target, column, pair, hasTokens),
          spaced: hasTokens || own.some(isNumber) || pair.target.codes.some(isNumber),
        };
      }
    }
  }
  throw misfit(why);
}
