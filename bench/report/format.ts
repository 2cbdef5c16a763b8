// Figures as text, the same in the terminal, the tables and the chart.
import type { ContenderResult, RowResult } from '../row';

const rounded = (value: number, digits: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: digits });

function formatTime(ms: number): string {
  if (ms < 1) return `${rounded(ms * 1000, 3)} µs`;
  return ms < 1000 ? `${rounded(ms, 3)} ms` : `${rounded(ms / 1000, 3)} s`;
}

export const formatFactor = (factor: number): string => `${rounded(factor, factor < 10 ? 2 : 3)}×`;

export function timeOf(result: ContenderResult): string {
  if (result.status === 'measured') return formatTime(result.ms);
  if (result.status === 'capped') return `stopped at ${formatTime(result.ms)}`;
  return result.status === 'missing' ? 'not installed' : 'failed';
}

/** The contender's speed beside gapwise's, in words, so that no reader has to guess which way a ratio points. */
export function ratioOf({ ratio, status }: ContenderResult): string {
  if (ratio === undefined) return '';
  if (status === 'capped') return ratio > 1 ? `over ${formatFactor(ratio)} slower` : '';
  const factor = formatFactor(Math.max(ratio, 1 / ratio));
  return factor === '1×' ? 'level' : `${factor} ${ratio > 1 ? 'slower' : 'faster'}`;
}

export function memoryOf(result: ContenderResult): string {
  if (result.status !== 'measured' || result.bytes === undefined) return '';
  return result.bytes < 1e6 ? '< 1 MB' : `${rounded(Math.round(result.bytes / 1e6), 3)} MB`;
}

export type Rival = ContenderResult & { ratio: number };

export function fastestRival({ contenders }: RowResult): Rival | undefined {
  const rivals = contenders.filter((each): each is Rival => each.role !== 'baseline' && each.ratio !== undefined);
  // A rival stopped before gapwise had finished tells nothing.
  return rivals.filter(({ status, ratio }) => status !== 'capped' || ratio > 1).sort((a, b) => a.ratio - b.ratio)[0];
}

export function rowAsText({ id, title, agree, contenders }: RowResult): string {
  const verdict = agree === null ? 'one answer' : agree ? 'answers agree' : 'ANSWERS DIFFER';
  const lines = contenders.map((each) => {
    const remark = 'reason' in each ? each.reason : agree === false && 'answer' in each ? `answer ${each.answer}` : '';
    const figures = timeOf(each).padStart(17) + ratioOf(each).padStart(21) + memoryOf(each).padStart(10);
    return `  ${each.name.padEnd(30)}${figures}  ${remark}`.trimEnd();
  });
  return [`${id}: ${title} (${verdict})`, ...lines, ''].join('\n');
}
