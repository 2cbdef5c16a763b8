// The second half of `search`, with whichever solver is given.
import { checkAmount, checkChoice, wrongType } from '../base/check';
import { codesLike } from '../base/codes';
import { blamed } from '../base/errors';
import { type End, isGapless, type Path, type Problem, type Solver, TARGET_START } from '../base/problem';
import { MATCH } from '../base/runs';
import { withScratch } from '../base/scratch';
import type { EncodedPair, Strand } from '../model/encode';
import { INFIX, type Model, modelOf, optionKeys } from '../model/model';
import type { SearchOptions } from '../model/options';
import { readPair } from '../sequence/read';
import { checkSequence, type Sequence, startOf } from '../sequence/symbols';
import { alignmentOf } from './alignment';
import { Minima, minimaAround } from './minima';
import { pathTo } from './path';
import { cut, holdsRna, joinedRanges, type Range, rangesAround, splitsCharacter } from './pieces';
import { type Prepared, preparer } from './prepare';

export interface Hit {
  start: number;
  /** In a circular text it may lie beyond the length. */
  end: number;
  distance: number;
  strand: Strand;
  /** On `-` it reads along the text and the pattern's reverse complement. */
  cigar: string;
}

export interface SearchModel extends Model {
  /** Whether every end within the limit is a hit. */
  readonly everyEnd: boolean;
}

export type PreparedSearch = Prepared<Solver> & { readonly model: SearchModel };

/** Where and how to read the text. */
export interface Reading {
  /**
   * Only these parts are searched, in any order. Every match within the limit must lie whole in one of them, but for
   * those across the ends of a circular text. No part may split a symbol, and in a circular text each element must be one.
   */
  readonly ranges?: readonly Range[];
  readonly pieceLength?: number;
}

const KEYS = /* @__PURE__ */ optionKeys('maxDistance', 'gaps', 'hits', 'iupac', 'strand', 'circular');
const NAMES = ['pattern', 'text'] as const;

/** The text is read this much at a time, so that memory does not follow its length. */
export const PIECE_LENGTH = 2 ** 18;

export function searchModel(options?: SearchOptions): SearchModel {
  if (options === undefined) throw wrongType('options', 'given, such as { maxDistance: 2 }', options);
  const model = modelOf(options, KEYS);
  checkAmount('maxDistance', options.maxDistance);
  const everyEnd = checkChoice('hits', options.hits, ['best', 'all']) === 'all' || isGapless(model.pricing.prices);
  return { ...model, free: INFIX, everyEnd };
}

export function searchPreparer(solver: Solver, readModel = searchModel): (options: SearchOptions) => PreparedSearch {
  return preparer(readModel, solver) as (options: SearchOptions) => PreparedSearch;
}

/** One pattern in one text. */
class Search {
  readonly hits: Hit[] = [];
  private readonly textIsRna: boolean;

  constructor(
    private readonly prepared: PreparedSearch,
    private readonly pattern: Sequence,
    private readonly text: Sequence,
  ) {
    const { bothStrands, iupac } = prepared.model;
    this.textIsRna = bothStrands && !iupac && holdsRna(pattern) === undefined && holdsRna(text) === true;
  }

  /**
   * Each piece begins with the last 2m + 1 symbols of the one before, for a pattern of m. No best match is longer
   * than that, so the later columns have their true values and their whole paths.
   */
  along(part: Sequence, offset: number, pieceLength: number): void {
    const { solver, model } = this.prepared;
    const { budget } = model;
    const minimaByStrand: Minima[] = [];
    // The piece is `from` to `to` in the part, and its columns up to `seen` were the end of the one before.
    let [from, to, seen] = [0, 0, -1];
    const searchPiece = (): void => {
      const done = to;
      to = Math.min(to + Math.max(pieceLength, to - from), part.length);
      while (splitsCharacter(part, to)) to++;
      const encoded = this.encode(cut(part, from, to));
      const rows = encoded.query.codes.length;
      const columns = encoded.target.codes.length;

      let next = from + startOf(encoded.target, Math.max(0, columns - 2 * rows - 1));
      while (splitsCharacter(part, next)) next--;
      let dropped = Math.min(columns, next - from);
      if (encoded.target.starts) dropped = encoded.target.starts.findIndex((start) => start >= next - from);

      const share = (to - done) / encoded.problems.length;
      const progress = (strand: number): number => (done + strand * share) / part.length || 0;
      encoded.problems.forEach((problem, strand) => {
        minimaByStrand[strand] ??= new Minima(rows, model.everyEnd);
        const minima = minimaByStrand[strand];
        budget.stage(progress(strand), progress(strand + 1), () =>
          solver.scan(problem, budget, (column, cost) => column > seen && minima.add(column, cost)),
        );
        if (minima.column < columns || to === part.length) minima.close();
        for (const end of minima.ends) this.add(encoded, strand, this.pathTo(problem, end), offset + from);
        minima.ends.length = 0;
        minima.column -= dropped;
      });
      from = next;
      seen = columns - dropped;
    };
    while (seen < 0 || to < part.length) withScratch(searchPiece);
  }

  /** A circular text, read whole and led by as much of its end as a match can cover. */
  around(): void {
    const { solver, model } = this.prepared;
    const { budget } = model;
    const encoded = this.encode(this.text);
    const { query, target, prices, limit } = encoded.problems[0];
    const [row, n] = [query.length, target.length];
    if (n === 0) {
      this.along(this.text, 0, PIECE_LENGTH);
      return;
    }
    const longestAt = (cost: number): number => row + (isGapless(prices) ? 0 : Math.min(cost, row));
    const lead = Math.min(n, longestAt(limit));
    const led = codesLike(target, lead + n);
    led.set(target.subarray(n - lead));
    led.set(target, lead);

    encoded.problems.forEach((problem, strand, { length: strands }) => {
      const endingAt = (column: number): Problem => ({ ...problem, target: led.subarray(column, column + lead) });
      const reached: End[] = [];
      budget.stage(strand / strands, (strand + 1) / strands, () =>
        solver.scan({ ...problem, target: led }, budget, (column, cost) => {
          if (column > lead) reached.push({ cost, row, column: column - lead });
        }),
      );
      // A match that may have gone round more than once is measured again, within one lap.
      const ends = reached.flatMap((end) => {
        if (longestAt(end.cost) <= n) return end;
        const best = budget.stage(0, 0, () => solver.measure({ ...endingAt(end.column), free: TARGET_START }, budget));
        return best ? { ...end, cost: best.cost } : [];
      });
      for (const end of model.everyEnd ? ends : minimaAround(ends, n)) {
        const path = this.pathTo(endingAt(end.column), { ...end, column: lead });
        path.column = (path.column + end.column - lead + n) % n;
        this.add(encoded, strand, path, 0);
      }
    });
  }

  private encode(piece: Sequence): EncodedPair {
    const { encoder, model } = this.prepared;
    const encoded = encoder.encode(
      readPair(this.pattern, piece, model.folding, NAMES, model.budget),
      NAMES,
      this.textIsRna,
    );
    if (encoded.query.codes.length > 0) return encoded;
    throw blamed(new RangeError('pattern must have at least one symbol, got none'), 'pattern');
  }

  private pathTo(problem: Problem, end: End): Path {
    const { solver, model } = this.prepared;
    if (end.cost === 0) return { cost: 0, row: 0, column: end.column - end.row, runs: [4 * end.row + MATCH] };
    return model.budget.stage(0, 0, () => pathTo(solver, problem, end, model.budget));
  }

  private add(encoded: EncodedPair, strand: number, path: Path, offset: number): void {
    const found = alignmentOf(this.prepared.model.pricing, encoded, strand, path);
    const { length } = this.text;
    if (offset + found.targetStart >= length && length > 0) offset -= length;
    const [start, end] = [offset + found.targetStart, offset + found.targetEnd];
    this.hits.push({ start, end, distance: path.cost, strand: found.strand, cigar: found.cigar });
  }
}

/** The hits in the order of their ends, `+` before `-`. It does not report the end of the call. */
export function hitsOf(prepared: PreparedSearch, pattern: Sequence, text: Sequence, reading: Reading = {}): Hit[] {
  checkSequence('pattern', pattern);
  checkSequence('text', text);
  const { circular, limit, folding, budget } = prepared.model;
  // Where a grapheme ends may depend on any amount of the text before it.
  const pieceLength = folding.graphemes ? Infinity : (reading.pieceLength ?? PIECE_LENGTH);
  const search = new Search(prepared, pattern, text);
  const reach = pattern.length + Math.min(limit, pattern.length);
  const ranges =
    reading.ranges &&
    (circular ? rangesAround(reading.ranges, text.length, reach) : joinedRanges(reading.ranges, text.length));
  if (ranges) {
    for (const [from, to] of ranges) {
      const searchPart = (): void => search.along(cut(text, from, to), from, pieceLength);
      budget.stage(from / text.length || 0, Math.min(to / text.length || 0, 1), searchPart);
    }
  } else if (circular) withScratch(() => search.around());
  else search.along(text, 0, pieceLength);
  return search.hits.sort((a, b) => a.end - b.end || Number(a.strand > b.strand) - Number(a.strand < b.strand));
}
