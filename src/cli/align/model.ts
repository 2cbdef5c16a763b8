// The flags that say what an alignment costs, as the library's options.
import type { Command } from 'commander';
import type { Limits } from '../../base/budget';
import type { Matrix } from '../../model/matrix';
import { modelOf } from '../../model/model';
import type { FreeEnd, GapCosts, Mode, Options } from '../../model/options';
import { scorePricing } from '../../model/pricing';
import { about, namesFile, readText } from '../files';
import { addLetterFlags, amount, choice, invalid, type LetterFlags } from '../flags';

export interface ModelFlags extends LetterFlags, Limits {
  mode?: Mode;
  freeEnds?: FreeEnd[];
  maxDistance?: number;
  transpositions?: boolean;
  match?: number;
  mismatch?: number;
  matrix?: string;
  costMatrix?: string;
  gap?: number;
  gapOpen?: number;
  gapQueryOnly?: number;
  gapTargetOnly?: number;
}

const MODES = ['global', 'prefix', 'infix', 'overlap', 'local'];
const ENDS: FreeEnd[] = ['queryStart', 'queryEnd', 'targetStart', 'targetEnd'];
/** With `--matrix` and no gap flag, gaps cost what BLAST charges with BLOSUM62. */
const MATRIX_GAP_OPEN = 11;

const CONFLICTS: [keyof ModelFlags, (keyof ModelFlags)[]][] = [
  ['freeEnds', ['mode']],
  ['matrix', ['match', 'mismatch', 'costMatrix']],
  ['costMatrix', ['match', 'mismatch']],
];

const kebab = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

function freeEnds(text: string, earlier: FreeEnd[] = []): FreeEnd[] {
  const ends = text.split(',').map((name) => ENDS.find((end) => kebab(end) === kebab(name.trim())));
  if (ends.includes(undefined)) throw invalid(`some of ${ENDS.map(kebab).join(',')}`);
  return [...earlier, ...(ends as FreeEnd[])];
}

export function addModelFlags(command: Command): Command {
  command
    .addOption(choice('-m, --mode <mode>', 'default: global; overlap and local need scores', MODES))
    .option('--free-ends <ends>', `instead of --mode: unpaid ends, of ${ENDS.map(kebab).join(', ')}`, freeEnds)
    .option('-k, --max-distance <cost>', 'leave out pairs that are further apart', amount)
    .option('--transpositions', 'a swap of neighbours is one edit; needs --distance-only');
  return addLetterFlags(command)
    .optionsGroup('Costs and scores (a gap of L letters costs gap-open + L × gap):')
    .option('--mismatch <cost>', 'default: 1', amount)
    .option('--gap <cost>', 'for each letter of a gap (default: 1)', amount)
    .option('--gap-open <cost>', `default: 0, or ${MATRIX_GAP_OPEN} with --matrix and no gap flag`, amount)
    .option('--gap-query-only <cost>', '--gap, for letters that only the query has', amount)
    .option('--gap-target-only <cost>', '--gap, for letters that only the target has', amount)
    .option('--cost-matrix <file>', 'a table of pair costs, instead of --mismatch')
    .option('--match <reward>', 'maximise a score, instead of minimising a distance', amount)
    .option('--matrix <name|file>', 'score with BLOSUM45/50/62/80/90, PAM30/70/250, NUC44 or a file');
}

async function matrixIn(path: string): Promise<Matrix> {
  const [{ parseMatrix }, text] = await Promise.all([import('../..'), readText(path, /#.*/)]);
  return about(path, () => parseMatrix(text));
}

async function matrixNamed(name: string): Promise<Matrix> {
  const bundled: Record<string, Matrix> = { ...(await import('../../matrices')) };
  const plain = name.toUpperCase().replace(/^(NUC\.4\.4|E?DNAFULL)$/, 'NUC44');
  if (namesFile(name)) return matrixIn(name);
  if (Object.hasOwn(bundled, plain)) return bundled[plain];
  throw new Error(`--matrix must be a file or one of ${Object.keys(bundled).sort().join(', ')}, got ${name}`);
}

function checkTogether(flags: ModelFlags): void {
  for (const [flag, others] of CONFLICTS) {
    const other = others.find((name) => flags[flag] !== undefined && flags[name] !== undefined);
    if (other) throw new Error(`--${kebab(flag)} cannot be used with --${kebab(other)}: write only one of them`);
  }
  const scored = flags.match !== undefined || flags.matrix !== undefined;
  if (!scored && (flags.mode === 'local' || flags.mode === 'overlap')) {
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
  const gaps: GapCosts = {
    gap: queryOnly === targetOnly ? queryOnly : { queryOnly, targetOnly },
    gapOpen: gapOpen ?? (flags.matrix !== undefined && !hasGaps ? MATRIX_GAP_OPEN : 0),
  };
  if (flags.matrix !== undefined) return { scoring: { matrix: await matrixNamed(flags.matrix), ...gaps } };
  if (match !== undefined) return { scoring: { match, mismatch: mismatch ?? 1, ...gaps } };
  if (flags.costMatrix !== undefined) return { costs: { mismatch: await matrixIn(flags.costMatrix), ...gaps } };
  return hasGaps || mismatch !== undefined ? { costs: { mismatch, ...gaps } } : {};
}

/** The options, checked before any file is read. */
export async function optionsOf(flags: ModelFlags): Promise<Options> {
  checkTogether(flags);
  const { mode, freeEnds, maxDistance, transpositions, strand, iupac, maxMemory, timeout } = flags;
  // Sequences are read in upper case, which is all the folding they need, unless a table is in lower case.
  const ignoreCase = flags.ignoreCase !== false && (flags.matrix ?? flags.costMatrix) !== undefined ? true : undefined;
  const prices = await pricesOf(flags);
  const all = { mode, freeEnds, maxDistance, transpositions, strand, iupac, ignoreCase, maxMemory, timeout, ...prices };
  const options = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  try {
    modelOf(options, Object.keys(all), scorePricing);
  } catch (cause) {
    const message = (cause as Error).message
      .replace('costs.mismatch[', '--cost-matrix[')
      .replace('scoring: { matrix }', '--matrix')
      .replace(/\b(?:costs|scoring)\.([\w.]+)/g, (_, name: string) => `--${kebab(name.replace('.', '-'))}`);
    throw new Error(message, { cause });
  }
  return options;
}
