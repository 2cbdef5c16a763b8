// Any two sequences to codes that can be compared with each other.
import type { Budget } from '../base/budget';
import { wrongType } from '../base/check';
import { type Folding, foldString } from './fold';
import { asGraphemes, mayCluster } from './graphemes';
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

/** About a millisecond's worth of folded lines. */
const TOKENS_PER_TICK = 256;

/** Numbers tokens in the order that they are met, and adds each new one to `tokens`. */
function numbering(tokens: Token[]): (token: Token) => number {
  const codeByToken = new Map<Token, number>();
  // Two versions of a text mostly meet their tokens in the same order, and comparing is faster than hashing.
  let next = 0;
  return (token) => {
    if (tokens[next] === token) return next++;
    let code = codeByToken.get(token);
    if (code === undefined) {
      code = tokens.push(token) - 1;
      codeByToken.set(token, code);
    }
    next = code + 1;
    return code;
  };
}

function readTokenPair(
  query: Sequence,
  target: Sequence,
  folding: Folding,
  names: PairNames,
  budget?: Budget,
): SymbolPair {
  const tokens: Token[] = [];
  const codeOf = numbering(tokens);
  const read = (name: string, sequence: Sequence): Symbols => {
    if (typeof sequence === 'string') {
      const symbols = readText(sequence, folding, budget);
      if (folding.graphemes) return asGraphemes(symbols, codeOf, budget);
      return { ...symbols, codes: Uint32Array.from(symbols.codes, (point) => codeOf(String.fromCodePoint(point))) };
    }
    const codes = new Uint32Array(sequence.length);
    for (let i = 0; i < codes.length; i++) {
      const token = sequence[i];
      if (typeof token === 'string') codes[i] = codeOf(foldString(token, folding));
      else if (typeof token === 'number') codes[i] = codeOf(token);
      else throw wrongType(`${name}[${i}]`, 'a string or a number', token);
      if ((i + 1) % TOKENS_PER_TICK === 0) budget?.tick();
    }
    return { codes };
  };
  return { query: read(names[0], query), target: read(names[1], target), tokens };
}

/** Checks and reads both sequences. Graphemes are tokens, unless each is one code point. */
export function readPair(
  query: Sequence,
  target: Sequence,
  folding: Folding,
  names = QUERY_AND_TARGET,
  budget?: Budget,
): SymbolPair {
  checkSequence(names[0], query);
  checkSequence(names[1], target);
  if (Array.isArray(query) || Array.isArray(target)) return readTokenPair(query, target, folding, names, budget);
  const pair = { query: readText(query as Text, folding, budget), target: readText(target as Text, folding, budget) };
  if (!folding.graphemes || !(mayCluster(pair.query.codes) || mayCluster(pair.target.codes))) return pair;
  const tokens: Token[] = [];
  const codeOf = numbering(tokens);
  return { query: asGraphemes(pair.query, codeOf, budget), target: asGraphemes(pair.target, codeOf, budget), tokens };
}
