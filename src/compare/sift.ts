// `search` in a long text: sieve the letters as they are, and encode and search only what is left.
import { typeName } from '../base/check';
import { isGapless, pairCost } from '../base/problem';
import { withScratch } from '../base/scratch';
import { Encoder } from '../model/encode';
import { foldingBits } from '../sequence/fold';
import { reverseComplement } from '../sequence/nucleotides';
import { QUERY_AND_TARGET, readPair } from '../sequence/read';
import { checkSequence, type Sequence } from '../sequence/symbols';
import { readText, type Text } from '../sequence/text';
import type { Forced } from '../solve/forced';
import { letterSetOf, sieveText } from '../solve/search/sieve';
import { type Hit, hitsOf, type PreparedSearch, type SearchModel } from './hits';
import type { Range } from './pieces';

/** A text shorter than this, or than this many patterns, is searched before a sieve is set up (timed on DNA). */
const LEAST_LENGTH = 2 ** 13;
const LEAST_PATTERNS = 16;

const setsByModel = /* @__PURE__ */ new WeakMap<SearchModel, number[]>();

/** The letters that each character of ASCII matches. No folding makes more or fewer symbols of one. */
function letterSets(model: SearchModel): number[] {
  const ascii = new Uint8Array(128).map((_, code) => code);
  const encoder = new Encoder({ ...model, bothStrands: false });
  const [{ target, prices }] = encoder.encode(readPair(ascii, ascii, model.folding), QUERY_AND_TARGET).problems;
  const codes = [...target];
  return codes.map((p) => codes.reduce((set, q, code) => (pairCost(prices, p, q) ? set : set | letterSetOf(code)), 0));
}

function likelyRanges(model: SearchModel, pattern: Sequence, text: Sequence, forced: Forced): Range[] | undefined {
  const { folding, limit, budget } = model;
  if (!forced.sieve && text.length < Math.max(LEAST_LENGTH, LEAST_PATTERNS * pattern.length)) return undefined;
  const isReadable = typeof text === 'string' ? typeof TextEncoder !== 'undefined' : typeName(text) === 'Uint8Array';
  if (!isReadable || Array.isArray(pattern) || folding.graphemes) return undefined;
  const { codes } = readText(pattern as Text, {});
  const mustBeAscii = foldingBits(folding) > 0;
  const isLiteral = !mustBeAscii && !model.iupac && !model.bothStrands;
  if (!isLiteral && codes.some((code) => code > 127)) return undefined;

  const sets = setsByModel.get(model) ?? letterSets(model);
  setsByModel.set(model, sets);
  const patterns = [Array.from(codes, (code) => sets[code] ?? letterSetOf(code))];
  if (model.bothStrands) {
    const [dna, rna] = [reverseComplement(codes, false), reverseComplement(codes, true)];
    patterns.push(Array.from(dna, (code, row) => sets[code] | sets[rna[row]]));
  }
  // Joining a circle's ends could make one symbol of its last character and its first.
  const sought = {
    patterns,
    limit,
    gapless: isGapless(model.pricing.prices),
    mustBeAscii,
    allOrNothing: model.circular,
  };
  return budget.stage(0, 0.5, () => sieveText(sought, text as string | Uint8Array, budget, forced));
}

/** As `hitsOf` on the whole text. */
export function siftedHits(prepared: PreparedSearch, pattern: Sequence, text: Sequence, forced: Forced = {}): Hit[] {
  checkSequence('pattern', pattern);
  checkSequence('text', text);
  const { model } = prepared;
  const ranges = withScratch(() => likelyRanges(model, pattern, text, forced));
  return model.budget.stage(ranges ? 0.5 : 0, 1, () => hitsOf(prepared, pattern, text, { ranges }));
}
