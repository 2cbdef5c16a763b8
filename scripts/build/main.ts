// Builds dist/. Each step is two jobs that run side by side: first the kernels, then the bundles and the types.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

async function run(...flags: string[]): Promise<void> {
  const [status] = await once(spawn(process.execPath, flags, { stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exit(1);
}

/** As plain JavaScript, since a TypeScript loader would take seconds to look through the compilers that they import. */
async function runScript(name: string, ...words: string[]): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [`scripts/build/${name}.ts`],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  await run('--input-type=module', '--eval', outputFiles[0].text, ...words);
}

for (const folder of ['dist', 'src/wasm/binaries']) rmSync(folder, { recursive: true, force: true });
await Promise.all([runScript('wasm', 'inlined'), runScript('wasm', 'whole')]);
await Promise.all([run('node_modules/tsup/dist/cli-default.js', '--silent'), runScript('types')]);
