import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// Resolved by the package's name, because this file also runs from inside the bundled child.
const manifestPath = createRequire(import.meta.url).resolve('gapwise/package.json');

export const manifest = JSON.parse(readFileSync(manifestPath, 'utf8'));
export const rootPath = (...parts: string[]): string => join(dirname(manifestPath), ...parts);
export const examplePath = (file: string): string => rootPath('examples/data', file);

/** A place for compiled drivers and made-up input, which git ignores. */
export function scratchPath(file: string): string {
  const folder = rootPath('bench/results/scratch');
  mkdirSync(folder, { recursive: true });
  return join(folder, file);
}
