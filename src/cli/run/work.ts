// How long a query takes, estimated in cells of a unit-cost table.
import { firstTarget, isSifted } from '../align/job';
import type { Item } from '../batch';
import { cutoffFor } from '../filters';
import { chancesOf } from '../genome';
import type { Job } from './job';

/** What a result costs however short it is, and what a letter costs to read and to write. */
const RESULT_WORK = 2 ** 20;
const LETTER_WORK = 2 ** 9;
/** A pair that is measured among many, and most likely dropped. */
const SIFTED_PAIR_WORK = 2 ** 11;
/** A cell with costs or scores, against one that is a single bit. */
const PRICED_CELL_WORK = 32;
/** A word of a list, most of which the index rules out at a glance. */
const WORD_WORK = 2 ** 10;
/** Following up one chance occurrence of a piece in a genome's index. */
const CHANCE_WORK = 2 ** 12;

export class Estimator {
  /** The letters of the targets before each, and then of them all. */
  private readonly before = [0];
  private readonly cell: number;
  private readonly isSifted: boolean;

  constructor(private readonly job: Job) {
    for (const [at, { sequence }] of job.kind === 'suggest' ? [] : job.targets.entries())
      this.before.push(this.before[at] + sequence.length);
    const isPriced = job.kind === 'align' && (job.options.costs || job.options.scoring);
    const strands = job.kind !== 'suggest' && job.options.strand === 'both' ? 2 : 1;
    this.cell = (isPriced ? PRICED_CELL_WORK : 1) * strands;
    this.isSifted = job.kind === 'align' && isSifted(job);
  }

  get targets(): number {
    return this.before.length - 1;
  }

  /** The first of the job's targets that it meets. */
  firstTarget(item: Item): number {
    return this.job.kind === 'align' ? firstTarget(this.job, item) : 0;
  }

  /** Against its own partners, or else the job's targets from `from` to `to`. */
  scanning(item: Item, from = this.firstTarget(item), to = this.targets): number {
    const { job, before } = this;
    if (job.kind === 'suggest') return RESULT_WORK + job.words.length * WORD_WORK;
    const { sequence, partner, neighbours } = item;
    const perLetter = Math.max(sequence.length, 64) * this.cell;
    const perResult = RESULT_WORK + sequence.length * LETTER_WORK;
    if (partner) return perLetter * partner.sequence.length + perResult;
    if (neighbours) return SIFTED_PAIR_WORK + neighbours.length * (perLetter * sequence.length + perResult);
    const results = this.isSifted
      ? (to - from) * (SIFTED_PAIR_WORK + perResult / this.targets)
      : (to - from) * perResult;
    return perLetter * (before[to] - before[from]) + results;
  }

  /** Infinity where the index would not be asked. */
  lookingUp({ sequence: { length } }: Item): number {
    const { job } = this;
    if (job.kind === 'suggest' || !job.indexable) return Infinity;
    const chances = chancesOf(job.indexable, length, cutoffFor(job, length));
    return RESULT_WORK + length * LETTER_WORK + this.cell * chances * CHANCE_WORK;
  }
}
