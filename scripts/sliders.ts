// How often `unifiedDiff` puts a block that could slide where `git diff --indent-heuristic` does, over the history of a
// repository. Build first: npx tsx scripts/sliders.ts <repository>
import { execFileSync } from 'node:child_process';
import { gapwise } from './soak/built';

const git = (...words: string[]): string =>
  execFileSync('git', ['-C', process.argv[2] ?? '.', ...words], { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** The first line and the length of each block that a patch without context only adds. */
function addedBlocks(patch: string): [start: number, count: number][] {
  const headers = patch.matchAll(/^@@ -\d+,0 \+(\d+)(?:,(\d+))? @@/gm);
  return Array.from(headers, ([, start, count = '1']) => [Number(start) - 1, Number(count)]);
}

let [blocks, agreed] = [0, 0];
const history = git('log', '-p', '-U0', '--indent-heuristic', '--full-index', '--diff-filter=M', '--format=');
for (const patch of history.split(/^diff --git /m)) {
  const [, before, after] = /^index (\w+)\.\.(\w+)/m.exec(patch) ?? [];
  if (addedBlocks(patch).length === 0) continue;
  const [oldText, newText] = [git('cat-file', 'blob', before), git('cat-file', 'blob', after)];
  const lines = newText.split('\n');
  const ours = new Set(addedBlocks(gapwise.unifiedDiff(oldText, newText, { context: 0 })).map(String));
  for (const [start, count] of addedBlocks(patch)) {
    if (lines[start] !== lines[start + count] && lines[start - 1] !== lines[start + count - 1]) continue;
    blocks++;
    if (ours.has(String([start, count]))) agreed++;
  }
}
console.log(`${agreed} of ${blocks} added blocks that could slide stand where git puts them`);
