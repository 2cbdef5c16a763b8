import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/packed';

async function bundled(contents, options = {}) {
  const settings = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'silent', ...options };
  return (await build({ stdin: { contents, resolveDir: ROOT }, ...settings })).outputFiles[0].text;
}

const SMALL = "export { distance, FuzzyIndex } from 'gapwise';";

test.each([
  ['grammar', 'GrammarError'],
  ['matrices', 'R -2  7'],
  ['pool', 'this pool is closed'],
  ['io', 'FASTQ'],
])('gapwise/%s is in a bundle only if it is imported', async (entry, mark) => {
  expect(await bundled(`export * from 'gapwise/${entry}';`)).toContain(mark);
  expect(await bundled(SMALL)).not.toContain(mark);
});

test('a bundle of `distance` alone leaves out the rest of the main entry', async () => {
  expect(await bundled("export * from 'gapwise';")).toContain('No newline at end of file');
  expect((await bundled("export { distance } from 'gapwise';")).includes('No newline at end of file')).toBe(false);
});

test('an import that is not used leaves nothing in a bundle', async () => {
  expect(await bundled("import { distance } from 'gapwise'; import { BLOSUM62 } from 'gapwise/matrices';")).toBe('');
});
