// `search`, with whichever solver is given.

import type { Budget } from '../base/budget';
import { checkAmount, wrongType } from '../base/check';
import { type End, type Problem, type Solver, TARGET_END, TARGET_START } from '../base/problem';
import { withScratch } from '../base/scratch';
import { alignmentOf } from '../compare/alignment';
import { pathTo } from '../compare/path';
import { type EncodedPair, Encoder, type Strand } from '../model/encode';
import { type Model, modelOf, optionKeys } from '../model/model';
import type { SearchOptions } from '../model/options';
import { UNIT_PRICING } from '../model/pricing';
import { joinsPrevious } from '../sequence/fold';
import { readPair } from '../sequence/read';
import { checkSequence, type Sequence, startOf } from '../sequence/symbols';

export interface Hit {
  start: number;
  end: number;
  distance: number;
  strand: Strand;
  /** On `-` it reads along the text and the pattern's reverse complement. */
  cigar: string;
}

const KEYS = /* @__PURE__ */ optionKeys('maxDistance', 'iupac', 'strand');

const NAMES = ['pattern', 'text'] as const;

/** The text is read this much at a time, so that memory does not follow its length. */
export const PIECE_LENGTH = 2 ** 18;

/** Whether cutting `text` before `at` would part a surrogate pair, or a letter from its marks. */
function splitsCharacter(text: Sequence, at: number): boolean {
  if (at <= 0 || at >= text.length || Array.isArray(text)) return false;
  const point = typeof text === 'string' ? (text.codePointAt(at) as number) : (text[at] as number);
  if (typeof text === 'string' && (text.codePointAt(at - 1) as number) > 0xffff) return true;
  return joinsPrevious(point);
}

function cut(text: Sequence, from: number, to: number): Sequence {
  return typeof text === 'string' || !('subarray' in text) ? text.slice(from, to) : text.subarray(from, to);
}

/** Follows the last row's cells that are within the limit, and finds the last column of each local minimum. */
class Minima {
  readonly ends: End[] = [];
  /** The cell reported last, and whether the row last moved down. */
  column = -2;
  private cost = Infinity;
  private fell = true;

  constructor(private readonly row: number) {}

  add(column: number, cost: number): void {
    if (column !== this.column + 1) this.close();
    if (cost > this.cost) this.close();
    else if (cost < this.cost) this.fell = true;
    [this.column, this.cost] = [column, cost];
  }

  /** The row rises after the cell reported last. */
  close(): void {
    if (this.fell && this.cost !== Infinity) this.ends.push({ cost: this.cost, row: this.row, column: this.column });
    [this.cost, this.fell] = [Infinity, false];
  }
}

/** Scans the columns after `seen`, which earlier pieces have not reported. */
function scanPiece(solver: Solver, problem: Problem, minima: Minima, seen: number, budget: Budget): void {
  solver.scan(problem, budget, (column, cost) => {
    if (column > seen) minima.add(column, cost);
  });
  if (minima.column < problem.target.length) minima.close();
}

function hitAt(solver: Solver, encoded: EncodedPair, strand: number, end: End, offset: number, budget: Budget): Hit {
  const path = budget.stage(0, 0, () => pathTo(solver, encoded.problems[strand], end, budget));
  const { targetStart, targetEnd, cigar } = alignmentOf(UNIT_PRICING, encoded, strand, path);
  return {
    start: offset + targetStart,
    end: offset + targetEnd,
    distance: end.cost,
    strand: strand ? '-' : '+',
    cigar,
  };
}

function searchModel(options: SearchOptions): Model {
  if (options === undefined) throw wrongType('options', 'given, such as { maxDistance: 2 }', options);
  const model = modelOf(options, KEYS);
  checkAmount('maxDistance', options.maxDistance);
  return { ...model, free: TARGET_START | TARGET_END };
}

/**
 * Each piece begins with the last 2m + 1 symbols of the one before, for a pattern of m. No best match is longer
 * than that, so the later columns have their true values and their whole paths.
 */
export function findHits(
  solver: Solver,
  pattern: Sequence,
  text: Sequence,
  options: SearchOptions,
  pieceLength = PIECE_LENGTH,
): Hit[] {
  const model = searchModel(options);
  const { budget } = model;
  checkSequence('pattern', pattern);
  checkSequence('text', text);
  const encoder = new Encoder(model);
  const hits: Hit[] = [];
  const minimaByStrand: Minima[] = [];
  // The piece is `from` to `to` in the text, and its columns up to `seen` were the end of the one before.
  let [from, to, seen] = [0, 0, -1];
  const searchPiece = (): void => {
    const done = to;
    to = Math.min(to + Math.max(pieceLength, to - from), text.length);
    while (splitsCharacter(text, to)) to++;
    const encoded = encoder.encode(readPair(pattern, cut(text, from, to), model.folding, NAMES), NAMES);
    const rows = encoded.query.codes.length;
    if (rows === 0) throw new RangeError('pattern must have at least one symbol, got none');
    const columns = encoded.target.codes.length;

    let next = from + startOf(encoded.target, Math.max(0, columns - 2 * rows - 1));
    while (splitsCharacter(text, next)) next--;
    let dropped = Math.min(columns, next - from);
    if (encoded.target.starts) dropped = encoded.target.starts.findIndex((start) => start >= next - from);

    for (const [strand, problem] of encoded.problems.entries()) {
      minimaByStrand[strand] ??= new Minima(rows);
      const minima = minimaByStrand[strand];
      budget.stage(done / text.length || 0, to / text.length || 0, () => {
        scanPiece(solver, problem, minima, seen, budget);
        if (to === text.length) minima.close();
        for (const end of minima.ends.splice(0)) hits.push(hitAt(solver, encoded, strand, end, from, budget));
      });
      minima.column -= dropped;
    }
    [from, seen] = [next, columns - dropped];
  };
  while (seen < 0 || to < text.length) withScratch(searchPiece);
  return budget.finish(hits.sort((a, b) => a.end - b.end || Number(a.strand > b.strand) - Number(a.strand < b.strand)));
}
