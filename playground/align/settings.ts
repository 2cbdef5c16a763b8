// The aligner's controls, and the options that they stand for.
import type { AlignOptions, Matrix, Mode } from 'gapwise';
import * as bundled from 'gapwise/matrices';

export const matrices: Record<string, Matrix> = { ...bundled };

export const DEFAULT_SETTINGS = {
  mode: 'global',
  scheme: 'edits',
  gaps: 'linear',
  match: '2',
  mismatch: '1',
  gap: '1',
  gapOpen: '6',
  longGap: '0.5',
  longGapOpen: '24',
};

export type Settings = Partial<typeof DEFAULT_SETTINGS>;
type Check = 'ignoreCase' | 'bothStrands' | 'iupac' | 'circular';
export type Controls = Record<keyof Settings | Check, HTMLInputElement>;

/** The numbers that go with each kind of scoring, filled in when it is chosen. */
export const PENALTIES = {
  edits: { gaps: 'linear', mismatch: '1', gap: '1' },
  scores: { gaps: 'affine', mismatch: '3', gap: '2', gapOpen: '5', longGap: '1' },
  matrix: { gaps: 'affine', gap: '1', gapOpen: '11', longGap: '0.5' },
};

const needsScores = (form: Controls): boolean => ['overlap', 'local', 'extend'].includes(form.mode.value);

/** Sets some controls, and then offers only those that have a meaning. */
export function fill(form: Controls, settings: Settings = {}): void {
  for (const [name, value] of Object.entries(settings)) form[name as keyof Settings].value = value;
  const gaps = form.gaps.value;
  form.match.disabled = form.scheme.value !== 'scores';
  form.mismatch.disabled = form.scheme.value in matrices;
  form.gap.disabled = gaps === 'none';
  form.gapOpen.disabled = gaps === 'none' || gaps === 'linear';
  form.longGap.disabled = form.longGapOpen.disabled = gaps !== 'two-piece';
  form.circular.disabled = !['infix', 'local'].includes(form.mode.value);
}

/** Makes the other controls agree with the one that has changed. */
export function settle(form: Controls, changed: EventTarget | null): void {
  if (changed === form.scheme) {
    const scheme = form.scheme.value;
    const mode = scheme === 'edits' && needsScores(form) ? 'global' : form.mode.value;
    fill(form, { mode, ...PENALTIES[scheme === 'edits' || scheme === 'scores' ? scheme : 'matrix'] });
  }
  fill(form, needsScores(form) && form.scheme.value === 'edits' ? { scheme: 'scores', ...PENALTIES.scores } : {});
}

export function optionsOf(form: Controls): AlignOptions {
  const price = (box: HTMLInputElement): number | undefined => (box.disabled ? undefined : box.valueAsNumber);
  const longGap = form.longGap.disabled
    ? undefined
    : { gap: form.longGap.valueAsNumber, gapOpen: price(form.longGapOpen) };
  const gaps = { gap: price(form.gap) ?? Infinity, gapOpen: price(form.gapOpen), longGap };
  const common = {
    mode: form.mode.value as Mode,
    ignoreCase: form.ignoreCase.checked,
    iupac: form.iupac.checked,
    strand: form.bothStrands.checked ? 'both' : 'forward',
    circular: form.circular.checked && !form.circular.disabled,
  } as const;
  const [scheme, match, mismatch] = [form.scheme.value, form.match.valueAsNumber, form.mismatch.valueAsNumber];
  if (scheme === 'edits') return { ...common, costs: { mismatch, ...gaps } };
  return {
    ...common,
    scoring: { ...(scheme === 'scores' ? { match, mismatch } : { matrix: matrices[scheme] }), ...gaps },
  };
}
