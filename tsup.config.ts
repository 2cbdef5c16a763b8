import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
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

/**
 * Bundles only the loader's `instantiateSync`, without the string, array and class helpers that it would attach to
 * each instance. We call none of them, and they would add 2 KB to every user's gzipped bundle.
 */
const leanLoader: Plugin = {
  name: 'lean-loader',
  setup(build) {
    const file = resolve('node_modules/@assemblyscript/loader/index.js');
    const helpers = 'postInstantiate(extended, instance)';
    build.onResolve({ filter: /^@assemblyscript\/loader$/ }, () => ({ path: file }));
    build.onLoad({ filter: /@assemblyscript.loader.index\.js$/ }, () => {
      const source = readFileSync(file, 'utf8');
      if (!source.includes(helpers)) throw new Error(`@assemblyscript/loader no longer calls ${helpers}`);
      const unexported = source.slice(0, source.indexOf('export default')).replaceAll(/^export /gm, '');
      return { contents: `${unexported.replaceAll(helpers, 'instance.exports')}export { instantiateSync };` };
    });
  },
};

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
  dts: !process.env.SKIP_TYPES && { entry: typed },
  external: [/^node:/],
  removeNodeProtocol: false,
  noExternal: ['@assemblyscript/loader'],
  esbuildPlugins: [leanLoader],
};

/** Keeps out of the command's file what an alignment does not need, as even unused code delays a tiny job. */
const leanCommand: Plugin = {
  name: 'lean-command',
  setup(build) {
    // What the command imports on demand is an entry of the library, which lies beside it.
    build.onResolve({ filter: /^\.\./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./${/\w+$/.exec(path) ?? 'index'}.js`, external: true } : undefined,
    );
    // commander loads child_process, and so net and stream, only for subcommands that are programs of their own.
    build.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("require('node:child_process')", 'undefined'),
    }));
  },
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
    noExternal: ['@assemblyscript/loader', 'commander'],
    esbuildPlugins: [leanLoader, leanCommand],
    minifyWhitespace: true,
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  },
]);
