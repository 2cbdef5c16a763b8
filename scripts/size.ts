// What gapwise adds to an application's bundle: minified and gzipped, with its binaries inlined. Build first.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

interface Bundle {
  entry: string;
  names: string;
  /** In gzipped bytes. */
  limit?: number;
}

const BUNDLES: Bundle[] = [
  { entry: 'gapwise', names: '{ distance }', limit: 32_000 },
  { entry: 'gapwise', names: '{ FuzzyIndex }', limit: 12_000 },
  { entry: 'gapwise', names: '{ TextIndex }', limit: 18_000 },
  { entry: 'gapwise', names: '{ diffText }' },
  { entry: 'gapwise', names: '{ align }' },
  { entry: 'gapwise', names: '*' },
  { entry: 'gapwise/matrices', names: '{ BLOSUM62 }' },
  ...['matrices', 'grammar', 'classic', 'reference', 'io'].map((name) => ({ entry: `gapwise/${name}`, names: '*' })),
];

async function bundled(contents: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].contents;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} KB`;

console.log(` minified   gzipped  import`);
for (const { entry, names, limit } of BUNDLES) {
  const code = await bundled(`export ${names} from '${entry}';`);
  const gzipped = gzipSync(code, { level: 9 }).length;
  const isOver = limit !== undefined && gzipped > limit;
  const verdict = limit ? ` (${isOver ? 'OVER' : 'within'} the limit of ${kilobytes(limit)})` : '';
  console.log(
    `${kilobytes(code.length).padStart(9)} ${kilobytes(gzipped).padStart(9)}  ${names} from '${entry}'${verdict}`,
  );
  if (isOver) process.exitCode = 1;
}
