// Compiles each assembly/*.module.ts to its own inlined binary, so that a bundle carries only the kernels it
// calls, and all of them together to gapwise.wasm, the one file that `useModule` takes.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { binaryToText } from '../src/wasm/core/inline';

const ASC = 'node_modules/assemblyscript/bin/asc.js';
const OUT = 'src/wasm/binaries';
const SUFFIX = '.module.ts';

/** The compiler runs in a process of its own, where no TypeScript loader slows its start. */
async function compile(names: string[], file: string): Promise<Buffer> {
  const entries = names.map((name) => `assembly/${name}${SUFFIX}`);
  const symbols = process.env.WASM_NAMES ? ['--debug'] : [];
  await promisify(execFile)(process.execPath, [ASC, ...entries, ...symbols, '--use', 'abort=', '--outFile', file]);
  const binary = readFileSync(file);
  rmSync(file);
  return binary;
}

/** An empty custom section whose name says which build this is. */
function stampSection(stamp: string): Buffer {
  return Buffer.from([0, stamp.length + 1, stamp.length, ...Buffer.from(stamp)]);
}

const names = readdirSync('assembly')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
mkdirSync(OUT, { recursive: true });

const inline = async (name: string): Promise<void> => {
  const text = binaryToText(await compile([name], `${OUT}/${name}.tmp.wasm`));
  writeFileSync(`${OUT}/${name}.ts`, `export const ${name}Binary: string = ${JSON.stringify(text)};\n`);
};
const [whole] = await Promise.all([compile(names, `${OUT}/whole.tmp.wasm`), ...names.map(inline)]);
const stamp = `gapwise-${createHash('sha256').update(whole).digest('hex').slice(0, 12)}`;
writeFileSync(`${OUT}/gapwise.wasm`, Buffer.concat([whole, stampSection(stamp)]));
writeFileSync(`${OUT}/stamp.ts`, `export const stamp: string = '${stamp}';\n`);
