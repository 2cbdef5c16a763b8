// The flags that say which pairs are compared and what is given for them, and those that cannot go together.
import type { Command } from 'commander';
import { kebab } from '../errors';
import { addFilterFlags } from '../filters';
import { type BatchFlags, invalid, wholeFrom } from '../flags';
import type { SequenceFlags } from '../input/sequences';
import { type AlignJob, type Format, hasPrimary, isMatrix, type Wanted } from './job';
import type { ModelFlags } from './model';

type Filters = AlignJob['filters'];

export interface Flags extends BatchFlags, ModelFlags, SequenceFlags, Wanted, Filters {
  format?: Format;
  paired?: boolean;
  allPairs?: boolean;
}

type Flag = keyof Flags;

const SEVERAL: Flag[] = ['localAlignments', 'optimalAlignments'];
const NEED_PATH: Flag[] = ['minIdentity', 'identity', ...SEVERAL];
const LEAVE_HOLES: Flag[] = ['paired', 'best', 'top', 'minScore', 'minIdentity', 'maxErrorRate', ...SEVERAL];

/** A flag, those that it cannot be used with, and why. */
const CONFLICTS: [Flag, Flag[], string][] = [
  ['paired', ['allPairs'], 'write only one of them'],
  ['best', ['top'], 'write only one of them'],
  ['localAlignments', ['optimalAlignments'], 'write only one of them'],
  ['paired', ['top'], 'each query has only one target'],
  ['allPairs', ['best', 'top'], 'a record meets only the later ones, so give the file twice and ask for --top 2'],
  ['distanceOnly', NEED_PATH, 'the second needs the path'],
  ['circular', SEVERAL, 'a circular target gives only its best alignment'],
  ['maxErrorRate', ['match', 'matrix'], 'the first is for a distance, and a score takes --min-score'],
];

function signed(text: string): number {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text)) throw invalid('a number, such as 50 or -2.5');
  return Number(text);
}

export function addChoiceFlags(command: Command): Command {
  command
    .optionsGroup('Choosing:')
    .option('--best', "only each query's best target, and how many other targets or places tie");
  return addFilterFlags(command, "of each query's targets")
    .option('--min-score <score>', 'leave out alignments that score less', signed)
    .option(
      '--local-alignments <count>',
      'up to so many for a pair, which pair no letters alike; needs --mode local',
      wholeFrom(1),
    )
    .option('--optimal-alignments <count>', 'up to so many equally good alignments for a pair', wholeFrom(1));
}

function checkFormat(flags: Flags, format: Format, isSquare: boolean): void {
  if (flags.distanceOnly && (hasPrimary(format) || format === 'vcf'))
    throw new Error(`${format} needs the path: drop --distance-only, or use tsv or json`);
  if (flags.md && format !== 'sam') throw new Error('--md is a tag of SAM: add --format sam');
  if (flags.identity && format !== 'matrix')
    throw new Error('--identity fills a matrix: add --format matrix, or use tsv, which has it as a column');
  if (flags.optimalAlignments && format === 'vcf')
    throw new Error('vcf moves each variant to the left, so equal alignments look alike: drop --optimal-alignments');
  const hole = isMatrix(format) && LEAVE_HOLES.find((flag) => flags[flag] !== undefined);
  if (hole) throw new Error(`${format} has one value for every pair: drop --${kebab(hole)}, or use tsv`);
  if (format === 'phylip' && (!isSquare || (flags.match ?? flags.matrix) !== undefined))
    throw new Error('phylip has the distances within one file: for two files or for scores, use --format matrix');
}

export function checkFlags(flags: Flags, format: Format, files: number): void {
  if (flags.paired && flags.best)
    throw new Error('--best chooses among targets, but with --paired each query has only one');
  for (const [flag, others, why] of CONFLICTS) {
    const other = flags[flag] !== undefined && others.find((name) => flags[name] !== undefined);
    if (other) throw new Error(`--${kebab(flag)} cannot be used with --${kebab(other)}: ${why}`);
  }
  checkFormat(flags, format, files === 1);
  if (flags.allPairs && files > 1)
    throw new Error('--all-pairs takes one file: of two, each query meets each target anyway');
  const swaps = (['transpositions', 'unrestrictedTranspositions'] as const).find((flag) => flags[flag]);
  if (swaps && flags.identity) throw new Error(`--${kebab(swaps)} gives no path, and so no identity: drop one of them`);
  if (swaps && !flags.distanceOnly && !isMatrix(format))
    throw new Error(`--${kebab(swaps)} gives no path: add --distance-only`);
  if (flags.localAlignments && flags.mode !== 'local') throw new Error('--local-alignments needs --mode local');
  if (flags.minScore !== undefined && (flags.match ?? flags.matrix) === undefined)
    throw new Error('--min-score needs scores: add --match or --matrix, or limit the distance with --max-distance');
}
