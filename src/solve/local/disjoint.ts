// Waterman and Eggert's local alignments, without filling the table again for each.
//
// The table is cut into a few bands of rows, whose top edges are kept, and each band into blocks of columns, whose best
// cells are kept. Barring a path's pairs changes only cells that a path from one of them reaches while it still
// scores. So in each band only the blocks near the path, or near a change in the band's top edge, are done again.
import type { Budget } from '../../base/budget';
import type { Path, Problem } from '../../base/problem';
import { DELETION, INSERTION, lengthOf, MISMATCH, operationOf } from '../../base/runs';
import { Barred, Bests } from '../../wasm/local/bests';
import { placeRest } from '../../wasm/local/rest';
import { withScoredPair } from '../../wasm/local/scores';
import { type Edge, ROW_GROUP, Strips, wholeGroups } from '../../wasm/local/strips';
import type { Forced } from '../forced';
import { simplified } from '../pair/reduce';
import { hasLocalKernel, neededScore, nothingGains } from './end';
import { pathTo } from './trace';

export interface ForcedBlocks extends Forced {
  /** The least height of a band and width of a block. */
  readonly blockSize?: number;
}

/** Columns from the first to the last. */
type Span = readonly [number, number];

const MOST_BANDS = 32;
const MOST_BLOCKS = 256;
/** In a smaller block, the work around each column and each call outweighs the cells. */
const BLOCK_SIZE = 512;
/** The part of the progress that the first filling stands for. */
const FIRST_SHARE = 0.7;

function join(span: Span | undefined, first: number, last: number): Span {
  return span ? [Math.min(span[0], first), Math.max(span[1], last)] : [first, last];
}

/** A path's runs of pairs, each by the first cell that it leads into. */
function diagonalsOf({ row, column, runs }: Path): { row: number; column: number; length: number }[] {
  const diagonals = [];
  for (const run of runs) {
    const [operation, length] = [operationOf(run), lengthOf(run)];
    if (operation <= MISMATCH) diagonals.push({ row: row + 1, column: column + 1, length });
    if (operation !== DELETION) row += length;
    if (operation !== INSERTION) column += length;
  }
  return diagonals;
}

class Blocks {
  readonly edges: Edge[] = [];
  readonly bests: Bests;
  private readonly barred: Barred;
  private readonly height: number;
  private readonly width: number;
  private readonly perBand: number;

  constructor(
    private readonly strips: Strips,
    size: number,
  ) {
    const { workspace, m, n } = strips.scored.pair;
    this.barred = new Barred(workspace, n);
    const bands = Math.min(MOST_BANDS, 1 + Math.floor(workspace.available / 3 / strips.edgeBytes(0, n)));
    this.height = wholeGroups(Math.max(size, Math.ceil(m / bands)) + ROW_GROUP - 1);
    this.width = Math.max(size, Math.ceil(n / MOST_BLOCKS));
    this.perBand = Math.floor(n / this.width) + 1;
    for (let row = 0; row < m; row += this.height) {
      const hi = row === 0 ? 0 : n;
      this.edges.push({ row, lo: 0, hi, address: workspace.zeroed(strips.edgeBytes(0, hi)) });
    }
    this.bests = new Bests(workspace, this.edges.length * this.perBand);
  }

  /** Does the blocks of a band that hold `span`, and returns where its bottom edge changed. */
  fill(band: number, span: Span): Span | undefined {
    const { strips, edges, bests, width } = this;
    const { m, n } = strips.scored.pair;
    const [firstBlock, lastBlock] = span.map((column) => Math.floor(Math.min(column, n) / width));
    const lastColumn = (block: number): number => Math.min(n, (block + 1) * width - 1);
    const row = Math.min(m, edges[band].row + this.height);
    const goal = { row, first: firstBlock * width, last: lastColumn(lastBlock), score: 0 };
    const needed = neededScore(strips.scored);
    for (let block = firstBlock; block <= lastBlock; block++) bests.clear(band * this.perBand + block);

    // Any cell that can bring a score to the first block is live, so the strips start some way before it.
    strips.restore(edges[band], goal);
    while (strips.row < row) {
      strips.aim(goal);
      strips.trim();
      strips.begin(Math.min(strips.tallest, row - strips.row));
      strips.advance(goal.first - 1, false);
      for (let block = firstBlock; block <= lastBlock; block++) {
        const index = band * this.perBand + block;
        strips.aim({ ...goal, score: Math.max(needed, bests.score(index)) });
        strips.advance(lastColumn(block), false, bests.place(index));
      }
    }
    return row < m ? strips.update(edges[band + 1], goal.first, goal.last) : undefined;
  }

  /** Forbids the pairs of the best path. */
  bar(path: Path): void {
    const { height, edges } = this;
    const { problem, bestPair } = this.strips.scored;
    const diagonals = diagonalsOf(path);
    this.barred.add(diagonals);
    const spans: (Span | undefined)[] = [];
    for (const { row, column, length } of diagonals) {
      for (let k = 0; k < length; k++) {
        const band = Math.floor((row + k - 1) / height);
        spans[band] = join(spans[band], column + k, column + k);
      }
    }
    // No cell scores more than the path did, and past this many columns a gap has spent all that.
    const reach = height + (bestPair * height - path.cost) / (problem.prices.longGap ?? problem.prices).targetGap;
    for (let band = 0; band < edges.length; band++) {
      const span = spans[band];
      const changed = span && this.fill(band, [span[0], span[1] + reach]);
      if (changed) spans[band + 1] = join(spans[band + 1], ...changed);
    }
  }
}

/** At most `count` paths within the problem's limit, best first. Undefined where no kernel can take the problem. */
export function traceDisjoint(
  given: Problem,
  count: number,
  budget: Budget,
  forced: ForcedBlocks = {},
): Path[] | undefined {
  if (nothingGains(given)) return [];
  const problem = simplified(given);
  if (!hasLocalKernel(problem)) return undefined;
  return withScoredPair(problem, budget, (scored) => {
    const strips = new Strips(scored, forced.laneBytes);
    placeRest(scored, false);
    const blocks = new Blocks(strips, forced.blockSize ?? BLOCK_SIZE);
    for (let band = 0; band < blocks.edges.length; band++) {
      strips.report((FIRST_SHARE * band) / blocks.edges.length, (FIRST_SHARE * (band + 1)) / blocks.edges.length);
      blocks.fill(band, [0, scored.pair.n]);
    }
    const paths: Path[] = [];
    for (let end = blocks.bests.greatest(); end.score > 0; end = blocks.bests.greatest()) {
      strips.report(FIRST_SHARE + ((1 - FIRST_SHARE) * paths.length) / count);
      if (paths.push(pathTo(strips, end, blocks.edges)) === count) break;
      blocks.bar(paths[paths.length - 1]);
    }
    return paths;
  });
}
