import { type DiffTextOptions, diffText, unifiedDiff } from 'gapwise';

export function diffTexts(
  input: { older: string; newer: string; options: DiffTextOptions },
  onProgress: (fraction: number) => void,
) {
  const { older, newer, options } = input;
  const { by: _, ...byLine } = options;
  return { changes: diffText(older, newer, { ...options, onProgress }), patch: unifiedDiff(older, newer, byLine) };
}
