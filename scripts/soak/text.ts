// Measures of text for which the reference has no method of its own, against their definitions.
import { gapwise, reference } from './built';
import { drawPair } from './models';
import { checkDistance } from './pairs';
import { ALPHABETS, drawLength, FOLDABLE } from './sequences';
import { type Kind, range, type Trial } from './trial';

const segmenter = new Intl.Segmenter();

/** Two texts, the options that say what a symbol is, and their symbols. */
function drawTexts(trial: Trial): [pair: [string, string], options: object, a: string[], b: string[]] {
  const graphemes = trial.chance(0.25);
  // To the library a lone surrogate is always a symbol of its own, where the segmenter lets it take a mark.
  const alphabet = trial.pick(graphemes ? FOLDABLE.filter((each) => !each.includes('\ud83d')) : ALPHABETS);
  const write = (letters: readonly string[]): string => letters.join('');
  const pair = drawPair(trial, { alphabet, options: {}, write }, drawLength(trial, 100)) as [string, string];
  const [a, b] = pair.map((text) =>
    graphemes ? Array.from(segmenter.segment(text), (each) => each.segment) : [...text],
  );
  return [pair, graphemes ? { graphemes } : {}, a, b];
}

/** Lowrance and Wagner's whole table. */
function damerau(a: readonly string[], b: readonly string[]): number {
  const table = range(a.length + 1).map((i) => range(b.length + 1).map((j) => i + j));
  const lastRow = new Map<string, number>();
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1, l = 0; j <= b.length; j++) {
      const k = lastRow.get(b[j - 1]);
      const swap = k && l ? table[k - 1][l - 1] + (i - k) + (j - l) - 1 : Infinity;
      const pair = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(swap, pair, table[i - 1][j] + 1, table[i][j - 1] + 1);
      if (a[i - 1] === b[j - 1]) l = j;
    }
    lastRow.set(a[i - 1], i);
  }
  return table[a.length][b.length];
}

function jaroWinkler(a: readonly string[], b: readonly string[]): number {
  const reach = Math.max(0, (Math.max(a.length, b.length) >> 1) - 1);
  const taken = b.map(() => false);
  const fromA = a.filter((symbol, i) => {
    const j = b.findIndex((other, at) => other === symbol && !taken[at] && Math.abs(at - i) <= reach);
    if (j >= 0) taken[j] = true;
    return j >= 0;
  });
  const { length } = fromA;
  if (length === 0) return Number(a.length + b.length === 0);
  const swaps = b.filter((_, at) => taken[at]).filter((symbol, at) => symbol !== fromA[at]).length >> 1;
  const jaro = (length / a.length + length / b.length + (length - swaps) / length) / 3;
  const prefix = range(5).findIndex((at) => at === 4 || at >= a.length || a[at] !== b[at]);
  return jaro > 0.7 ? jaro + prefix * 0.1 * (1 - jaro) : jaro;
}

function text(trial: Trial): void {
  const [pair, options, a, b] = drawTexts(trial);
  checkDistance(trial, pair, options, reference.distance(a, b));
  checkDistance(trial, pair, { ...options, transpositions: 'unrestricted' }, damerau(a, b));
  trial.agreeNearly(trial.call(gapwise, 'jaroWinkler', pair, options), jaroWinkler(a, b));
}

export const TEXT_KINDS: Kind[] = [{ name: 'text', weight: 40, run: text }];
