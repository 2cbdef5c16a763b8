// Any two sequences to codes that can be compared with each other.
import { wrongType } from '../base/check';
import { type Folding, foldString } from './fold';
import { checkSequence, type Sequence, type Symbols } from './symbols';
import { readText, type Text } from './text';

export type Token = string | number;

export interface SymbolPair {
  readonly query: Symbols;
  readonly target: Symbols;
  /** The token behind each code. Absent where the codes are code points. */
  readonly tokens?: readonly Token[];
}

/** What the caller knows the two arguments as. */
export type PairNames = readonly [string, string];

export const QUERY_AND_TARGET: PairNames = ['query', 'target'];

function readTokenPair(query: Sequence, target: Sequence, folding: Folding, names: PairNames): SymbolPair {
  const tokens: Token[] = [];
  const codeByToken = new Map<Token, number>();
  // Two versions of a text mostly meet their tokens in the same order, and comparing is faster than hashing.
  let next = 0;
  const codeOf = (token: Token): number => {
    if (tokens[next] === token) return next++;
    let code = codeByToken.get(token);
    if (code === undefined) {
      code = tokens.push(token) - 1;
      codeByToken.set(token, code);
    }
    next = code + 1;
    return code;
  };
  const read = (name: string, sequence: Sequence): Symbols => {
    if (typeof sequence === 'string') {
      const { codes, starts } = readText(sequence, folding);
      return { codes: Uint32Array.from(codes, (point) => codeOf(String.fromCodePoint(point))), starts };
    }
    const codes = new Uint32Array(sequence.length);
    for (let i = 0; i < codes.length; i++) {
      const token = sequence[i];
      if (typeof token === 'string') codes[i] = codeOf(foldString(token, folding));
      else if (typeof token === 'number') codes[i] = codeOf(token);
      else throw wrongType(`${name}[${i}]`, 'a string or a number', token);
    }
    return { codes };
  };
  return { query: read(names[0], query), target: read(names[1], target), tokens };
}

/** Checks and reads both sequences. `readQuery` is the query's own reading, where the caller has it already. */
export function readPair(
  query: Sequence,
  target: Sequence,
  folding: Folding,
  names = QUERY_AND_TARGET,
  readQuery?: Symbols,
): SymbolPair {
  checkSequence(names[0], query);
  checkSequence(names[1], target);
  if (Array.isArray(query) || Array.isArray(target)) return readTokenPair(query, target, folding, names);
  return { query: readQuery ?? readText(query as Text, folding), target: readText(target as Text, folding) };
}
