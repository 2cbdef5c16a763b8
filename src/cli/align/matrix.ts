// Tables with a row for each query and a column for each target.
import { isSymmetric } from '../../distance/tiles';
import type { Target } from '../../io/fields';
import { modelOf } from '../../model/model';
import type { Options } from '../../model/options';
import { scorePricing } from '../../model/pricing';
import type { Item } from '../batch';
import type { Collator, Report } from '../report';
import { cell } from '../terminal';
import type { Row } from './choose';
import type { AlignJob } from './job';
import { pathsOf } from './paths';

/** PHYLIP's own programs take the first ten characters of a line as the name. */
const NAME_WIDTH = 10;
/** Half a table of this many rows takes 256 MB. */
const MOST_MIRRORED = 2 ** 13;
/** Shorter sequences are measured again in less time than their numbers take to copy. */
const SHORTEST_MIRRORED = 64;

/** As R and pandas read them. */
const SPECIALS = new Map([
  [Infinity, 'Inf'],
  [-Infinity, '-Inf'],
  [Number.NaN, 'NA'],
]);

const textOf = (value: number): string => (Number.isFinite(value) ? String(value) : (SPECIALS.get(value) as string));
const numberIn = (text: string): number => Number(text.replace('Inf', 'Infinity'));

/** A name in PHYLIP may have no space, and nothing that means something in the tree that is made of it. */
export const phylipName = (id: string): string => cell(id).replace(/[\s():;,[\]']/g, '_') || '_';

export function matrixHeader({ format, targets }: AlignJob): string {
  return format === 'phylip' ? `${targets.length}\n` : `${targets.map(({ id }) => `\t${cell(id)}`).join('')}\n`;
}

/** Whether the query and the target may change places. Either may be the one that is reversed, unless a table says no. */
export function isSameBothWays(options: Options): boolean {
  const model = modelOf(options, Object.keys(options), scorePricing);
  const mayReverseEither = !model.pricing.matrix && (options.mode ?? 'global') !== 'extend' && !options.freeEnds;
  return isSymmetric({ ...model, bothStrands: model.bothStrands && !mayReverseEither });
}

export function mirrorPays(targets: readonly Target[], identity?: boolean): boolean {
  const letters = targets.reduce((sum, { sequence }) => sum + sequence.length, 0);
  return targets.length <= MOST_MIRRORED && (identity === true || letters >= SHORTEST_MIRRORED * targets.length);
}

/** Equally good paths may differ in identity, so in a symmetric table the earlier of the two is always the query. */
function identityAt(job: AlignJob, { query, side, options }: Row, at: number): number {
  const { id, sequence } = side.targets[at];
  const isBelow = job.symmetric && !job.mirrored && at < ((query as Item).place as number);
  const [found] = isBelow
    ? pathsOf(job, { id, sequence: lettersOf(sequence) }, { targets: [query], sequences: [query.sequence] }, 0, options)
    : pathsOf(job, query, side, at, options);
  return found ? Math.round(found.identity * 1e6) / 1e6 : Number.NaN;
}

const lettersOf = (sequence: Target['sequence']): string =>
  typeof sequence === 'string' ? sequence : Buffer.from(sequence).toString('latin1');

export function reportMatrixRow(report: Report, job: AlignJob, row: Row): void {
  const { query, side, first, values } = row;
  const isPhylip = job.format === 'phylip';
  const cells = [isPhylip ? phylipName(query.id).padEnd(NAME_WIDTH) : cell(query.id)];
  for (let at = first; at < side.targets.length; at++) {
    const value = values ? values[at] : identityAt(job, row, at);
    if (isPhylip && value === Infinity) report.note('some pairs have no distance, and tree programs do not read Inf');
    cells.push(textOf(value));
  }
  report.add(`${cells.join(separatorOf(job))}\n`);
}

const separatorOf = ({ format }: AlignJob): string => (format === 'phylip' ? ' ' : '\t');

/** Completes rows that start at the diagonal, from the rows above them. */
export class Mirror implements Collator {
  private readonly rows: Float64Array[] = [];

  constructor(private readonly job: AlignJob) {}

  add(lines: string): string {
    const { rows, job } = this;
    const separator = separatorOf(job);
    let text = '';
    for (const line of lines.split('\n').slice(0, -1)) {
      const cells = line.split(separator);
      const place = rows.length;
      const own = cells.splice(place - job.targets.length);
      const mirrored = rows.map((row, above) => textOf(row[place - above]));
      text += `${cells.concat(mirrored, own).join(separator)}\n`;
      rows.push(Float64Array.from(own, numberIn));
    }
    return text;
  }

  finish(): string[] {
    return [];
  }
}
