// The flags that say what an alignment costs, as the library's options.
import type { Command } from 'commander';
import type { Limits } from '../../base/budget';
import type { Blame } from '../../base/errors';
import type { Matrix } from '../../model/matrix';
import { modelOf } from '../../model/model';
import type { FreeEnd, GapCosts, Mode, Options } from '../../model/options';
import { scorePricing } from '../../model/pricing';
import { kebab } from '../errors';
import { addLetterFlags, amount, choice, invalid, type LetterFlags, letterOptions } from '../flags';
import { matrixIn, matrixNamed } from '../input/matrix';

export interface ModelFlags extends LetterFlags, Limits {
  mode?: Mode;
  freeEnds?: FreeEnd[];
  maxDistance?: number;
  transpositions?: boolean;
  unrestrictedTranspositions?: boolean;
  match?: number;
  mismatch?: number;
  matrix?: string;
  costMatrix?: string;
  gap?: number;
  gapOpen?: number;
  gapQueryOnly?: number;
  gapTargetOnly?: number;
  longGap?: number;
  longGapOpen?: number;
}

const SCORED_MODES = ['overlap', 'local', 'extend'];
const MODES = ['global', 'prefix', 'infix', ...SCORED_MODES];
const ENDS: FreeEnd[] = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'];
/** With `--matrix` and no gap flag, gaps cost what BLAST charges with BLOSUM62. */
export const MATRIX_GAP_OPEN = 11;

const CONFLICTS: [keyof ModelFlags, (keyof ModelFlags)[]][] = [
  ['freeEnds', ['mode']],
  ['unrestrictedTranspositions', ['transpositions', 'freeEnds', 'iupac', 'iupacQuery', 'match', 'matrix']],
  ['matrix', ['match', 'mismatch', 'costMatrix']],
  ['costMatrix', ['match', 'mismatch']],
];

/** What to say when the library refuses an option in the company of the others. */
const REFUSALS: Record<string, string> = {
  circular: '--circular leaves a target no ends: add --mode infix or --mode local',
  transpositions: '--transpositions counts unit edits: drop it, or drop the prices and --no-gaps',
  longGap: '--long-gap prices gaps, but they are forbidden: drop it, or allow gaps',
};

function freeEnds(text: string, earlier: FreeEnd[] = []): FreeEnd[] {
  const ends = text.split(',').map((name) => ENDS.find((end) => kebab(end) === kebab(name.trim())));
  if (ends.includes(undefined)) throw invalid(`some of ${ENDS.map(kebab).join(',')}`);
  return [...earlier, ...(ends as FreeEnd[])];
}

export function addModelFlags(command: Command): Command {
  command
    .addOption(choice('-m, --mode <mode>', 'default: global; overlap, local and extend need scores', MODES))
    .option('--free-ends <ends>', `instead of --mode: unpaid ends, of ${ENDS.map(kebab).join(', ')}`, freeEnds)
    .option('-k, --max-distance <cost>', 'leave out pairs that are further apart', amount)
    .option('--transpositions', 'a swap of neighbours is one edit; needs --distance-only')
    .option('--unrestricted-transpositions', 'likewise, and swapped letters may be edited again (Damerau-Levenshtein)');
  return addLetterFlags(command)
    .optionsGroup('Costs and scores (a gap of L letters costs gap-open + L × gap):')
    .option('--mismatch <cost>', 'default: 1', amount)
    .option('--gap <cost>', 'for each letter of a gap (default: 1)', amount)
    .option('--gap-open <cost>', `default: 0, or ${MATRIX_GAP_OPEN} with --matrix and no gap flag`, amount)
    .option('--gap-query-only <cost>', '--gap, for letters that only the query has', amount)
    .option('--gap-target-only <cost>', '--gap, for letters that only the target has', amount)
    .option('--long-gap <cost>', 'a second --gap: a gap costs the lesser of the two prices', amount)
    .option('--long-gap-open <cost>', 'the --gap-open of that second price', amount)
    .option('--cost-matrix <file>', 'a table of pair costs, instead of --mismatch')
    .option('--match <reward>', 'maximise a score, instead of minimising a distance', amount)
    .option('--matrix <name|file>', 'score with BLOSUM45/50/62/80/90, PAM30/70/250, NUC44 or a file');
}

async function costMatrixIn(path: string): Promise<Matrix> {
  const matrix = await matrixIn(path);
  if (matrix.values.every((row) => row.every((value) => value >= 0))) return matrix;
  throw new Error(`${path}: --cost-matrix must be zero or more everywhere: a table of scores goes in --matrix`);
}

function checkTogether(flags: ModelFlags): void {
  for (const [flag, others] of CONFLICTS) {
    const other = others.find((name) => flags[flag] !== undefined && flags[name] !== undefined);
    if (other) throw new Error(`--${kebab(flag)} cannot be used with --${kebab(other)}: write only one of them`);
  }
  if ((flags.longGap === undefined) !== (flags.longGapOpen === undefined)) {
    throw new Error(
      'a second price needs both --long-gap and --long-gap-open, such as --long-gap 1 --long-gap-open 24',
    );
  }
  if (flags.unrestrictedTranspositions && (flags.mode ?? 'global') !== 'global') {
    throw new Error(`--unrestricted-transpositions is global: with --mode ${flags.mode}, write --transpositions`);
  }
  const scored = flags.match !== undefined || flags.matrix !== undefined;
  if (!scored && SCORED_MODES.includes(flags.mode ?? '')) {
    throw new Error(
      `--mode ${flags.mode} needs scores, as with costs an empty alignment wins: add --match 1 or --matrix`,
    );
  }
  if (scored && (flags.maxDistance !== undefined || flags.transpositions)) {
    const flag = flags.transpositions ? '--transpositions' : '--max-distance';
    throw new Error(`${flag} is for a distance, but --match and --matrix give a score: drop one or the other`);
  }
}

async function pricesOf(flags: ModelFlags): Promise<Pick<Options, 'costs' | 'scoring'>> {
  const { match, mismatch, gap = 1, gapOpen, gapQueryOnly: queryOnly = gap, gapTargetOnly: targetOnly = gap } = flags;
  const hasGaps = (flags.gap ?? gapOpen ?? flags.gapQueryOnly ?? flags.gapTargetOnly) !== undefined;
  const longGap = flags.longGap === undefined ? undefined : { gap: flags.longGap, gapOpen: flags.longGapOpen };
  const gaps: GapCosts & { longGap?: GapCosts } = {
    gap: queryOnly === targetOnly ? queryOnly : { queryOnly, targetOnly },
    gapOpen: gapOpen ?? (flags.matrix !== undefined && !hasGaps ? MATRIX_GAP_OPEN : 0),
    longGap,
  };
  if (flags.matrix !== undefined) return { scoring: { matrix: await matrixNamed(flags.matrix), ...gaps } };
  if (match !== undefined) return { scoring: { match, mismatch: mismatch ?? 1, ...gaps } };
  if (flags.costMatrix !== undefined) return { costs: { mismatch: await costMatrixIn(flags.costMatrix), ...gaps } };
  return hasGaps || longGap || mismatch !== undefined ? { costs: { mismatch, ...gaps } } : {};
}

/** The options, checked before any file is read. */
export async function optionsOf(flags: ModelFlags): Promise<Options> {
  checkTogether(flags);
  const { mode, freeEnds, maxDistance, maxMemory, timeout } = flags;
  const transpositions = flags.unrestrictedTranspositions ? 'unrestricted' : flags.transpositions;
  // Sequences are read in upper case, which is all the folding they need, unless a table is in lower case.
  const ignoreCase = flags.ignoreCase !== false && (flags.matrix ?? flags.costMatrix) !== undefined ? true : undefined;
  const prices = await pricesOf(flags);
  const all = {
    mode,
    freeEnds,
    maxDistance,
    transpositions,
    ignoreCase,
    maxMemory,
    timeout,
    ...letterOptions(flags),
    ...prices,
  };
  const options = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  try {
    modelOf(options, Object.keys(all), scorePricing);
  } catch (cause) {
    const { option = '', expected } = cause as Blame;
    const refusal = expected ? undefined : REFUSALS[option.replace(/^(costs|scoring)\./, '')];
    const flag = flags.unrestrictedTranspositions ? '--unrestricted-transpositions' : '--transpositions';
    throw refusal ? new Error(refusal.replace('--transpositions', flag), { cause }) : cause;
  }
  return options;
}

/** The prices in force, with the defaults that were not written. Empty where every edit costs 1. */
export function pricesInWords({ costs, scoring, gaps }: Options, flags: ModelFlags): string {
  const prices = scoring ?? costs;
  if (!prices) return '';
  const { matrix, costMatrix, match, longGapOpen, longGap } = flags;
  const mismatch = (matrix ?? costMatrix) === undefined ? (flags.mismatch ?? 1) : undefined;
  const { gap, gapOpen } = prices;
  const sides = typeof gap === 'object' ? { gapQueryOnly: gap.queryOnly, gapTargetOnly: gap.targetOnly } : { gap };
  const all = {
    matrix,
    costMatrix,
    match,
    mismatch,
    ...(gaps === false ? { gaps: 'none' } : { gapOpen, ...sides, longGapOpen, longGap }),
  };
  return Object.entries(all)
    .flatMap(([name, value]) => (value === undefined ? [] : `${kebab(name)} ${value}`))
    .join(', ');
}
