import { copyFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';
import { TYPED_ENTRIES } from './scripts/build/entries';

const library: Options = {
  target: 'es2022',
  platform: 'neutral',
  // Entries share chunks in both formats, so that there is one LimitError and one useModule.
  splitting: true,
  // Rollup drops the imports of chunks that an entry does not use, which bundlers warn about. It also converts the
  // chunks to CommonJS, where the default, Sucrase, breaks a `yield` after `??`.
  treeshake: { moduleSideEffects: false },
  // Writes constants in place. As variables they would be loaded in every hot loop.
  minifySyntax: true,
  sourcemap: true,
  external: [/^node:/],
  removeNodeProtocol: false,
};

/** Keeps out of the command's file what an alignment does not need, as even unused code delays a tiny job. */
const leanCommand: Plugin = {
  name: 'lean-command',
  setup(build) {
    // What the command imports on demand is an entry of the library, which lies beside it.
    build.onResolve({ filter: /^\.\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./${/\w+$/.exec(path) ?? 'index'}.js`, external: true } : undefined,
    );
    // Commander needs this module only to run other programs, and loading it takes as long as a tiny job.
    build.onResolve({ filter: /^node:child_process$/, namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'on-demand',
    }));
    build.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require('${path}')[name] });`,
    }));
  },
};

export default defineConfig([
  {
    ...library,
    format: 'esm',
    entry: {
      ...TYPED_ENTRIES,
      'pool-node': 'src/pool/node.ts',
      worker: 'src/pool/worker.ts',
      thread: 'src/pool/thread.ts',
    },
    onSuccess: async () => copyFileSync('src/wasm/binaries/gapwise.wasm', 'dist/gapwise.wasm'),
  },
  {
    ...library,
    format: 'cjs',
    entry: { ...TYPED_ENTRIES, pool: 'src/pool/node.ts' },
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
    noExternal: ['commander'],
    esbuildPlugins: [leanCommand],
    minify: true,
    sourcemap: true,
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  },
]);
