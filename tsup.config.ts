import { copyFileSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

/** The entries that have types, in both formats. */
const typed = {
  index: 'src/index.ts',
  reference: 'src/reference/index.ts',
  matrices: 'src/matrices/index.ts',
  grammar: 'src/grammar/index.ts',
  classic: 'src/classic/index.ts',
  io: 'src/io/index.ts',
  pool: 'src/pool/index.ts',
};

const library: Options = {
  target: 'es2022',
  platform: 'neutral',
  // Entries share chunks in both formats, so that there is one LimitError and one useModule.
  splitting: true,
  dts: !process.env.SKIP_TYPES && { entry: typed },
  external: [/^node:/],
  removeNodeProtocol: false,
  noExternal: ['@assemblyscript/loader'],
};

// The builds run at once, so none of them may clean up for itself.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  {
    ...library,
    format: 'esm',
    entry: { ...typed, 'pool-node': 'src/pool/node.ts', worker: 'src/pool/worker.ts', thread: 'src/pool/thread.ts' },
    onSuccess: async () => copyFileSync('src/wasm/binaries/gapwise.wasm', 'dist/gapwise.wasm'),
  },
  {
    ...library,
    format: 'cjs',
    entry: { ...typed, pool: 'src/pool/node.ts' },
    // Its one use is in createRequire, which takes either.
    define: { 'import.meta.url': '__filename' },
  },
  {
    // The command and its worker are one file each, since every further file delays a tiny job.
    entry: { cli: 'src/cli/main.ts', 'cli-thread': 'src/cli/run/thread.ts' },
    format: 'esm',
    target: 'node20',
    splitting: false,
    removeNodeProtocol: false,
    noExternal: library.noExternal,
  },
]);
