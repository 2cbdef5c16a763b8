// workerd, the runtime of Cloudflare Workers, forbids compiling WebAssembly from bytes.
import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { EXPECTED } from '../support/answers.js';
import { ROOT, run, scratchFolder, tool } from '../support/packed';

const CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "main.js", esModule = embed "main.js"), (name = "gapwise/gapwise.wasm", wasm = embed "gapwise.wasm")],
  compatibilityDate = "2025-01-01",
))]);`;

const folder = scratchFolder();
const runsHere = spawnSync(tool('workerd'), ['--version']).status === 0;
if (!runsHere) process.stderr.write('Skipping the workerd tests: its binary does not run on this machine.\n');

/** What a Worker reports after `setup`. `workerd test` calls its handler once, and opens no socket. */
async function reportAfter(setup) {
  const contents = `
    import * as gapwise from 'gapwise';
    import * as grammar from 'gapwise/grammar';
    import * as matrices from 'gapwise/matrices';
    import wasm from 'gapwise/gapwise.wasm';
    import { answers } from './test/support/answers.js';
    ${setup}
    export default {
      test() {
        const warnings = [];
        console.warn = (text) => warnings.push(text);
        const values = answers({ ...gapwise, ...grammar, ...matrices });
        console.log('report', JSON.stringify({ values, backend: gapwise.backend(), warnings }));
      },
    };`;
  const outfile = join(folder, 'main.js');
  await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, format: 'esm', external: ['*.wasm'], outfile });
  cpSync(join(ROOT, 'dist/gapwise.wasm'), join(folder, 'gapwise.wasm'));
  writeFileSync(join(folder, 'config.capnp'), CONFIG);
  const { stdout, stderr } = await run(tool('workerd'), ['test', 'config.capnp'], folder);
  return JSON.parse(/^report (.*)/m.exec(stdout + stderr)[1]);
}

test.runIf(runsHere)('without useModule, plain JavaScript answers after one warning', async () => {
  expect(await reportAfter('')).toEqual({
    values: EXPECTED,
    backend: 'js',
    warnings: [expect.stringContaining('useModule')],
  });
});

test.runIf(runsHere)('with useModule, WebAssembly answers', async () => {
  expect(await reportAfter('gapwise.useModule(wasm);')).toEqual({ values: EXPECTED, backend: 'wasm', warnings: [] });
});
