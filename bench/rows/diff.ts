// Line diffs. The answer is the number of lines removed and added.
import { madeFiles } from '../inputs';
import { peer } from '../javascript';
import type { Row } from '../row';
import { gapwise, overPairs } from './library';

const changedLines = (patch: string): number => patch.match(/^[-+][a-z]/gm)?.length ?? 0;

function diffRow(name: string, title: string, lineCount: number, rate: number): Row {
  const patching = (write: (before: string, after: string) => string) =>
    overPairs([madeFiles(lineCount, rate)], (before, after) => changedLines(write(before, after)));
  return {
    id: `diff/${name}`,
    title: `unifiedDiff, ${title}`,
    quick: lineCount <= 1e3,
    contenders: [
      gapwise(({ unifiedDiff }) => patching(unifiedDiff)),
      peer('jsdiff', async () => {
        const { createPatch } = await import('diff');
        return patching((before, after) => createPatch('file', before, after, undefined, undefined, { context: 3 }));
      }),
    ],
  };
}

export const DIFF_ROWS: Row[] = [
  diffRow('1k', '10³ lines, 5% changed', 1e3, 0.05),
  diffRow('100k', '10⁵ lines, 0.1% changed', 1e5, 0.001),
];
