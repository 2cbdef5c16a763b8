// Compiles each assembly/*.module.ts to its own inlined binary, so that a bundle carries only the kernels it
// calls, and all of them together to gapwise.wasm, the one file that `useModule` takes.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { binaryToText } from '../../src/wasm/core/inline';

const OUT = 'src/wasm/binaries';
const SUFFIX = '.module.ts';
/** The command's threads share one index, so its kernels are also built on a memory that they can all import. */
const SHARED = '--importMemory --sharedMemory --initialMemory 1 --maximumMemory 32768 --enable threads'.split(' ');
/** The walk reads what the pair kernels left in their memory. */
const BORROWED = ['--importMemory'];

/** Many in one process, since the compiler takes longer to warm up than to compile. */
async function compile(names: string[], flags: string[] = []): Promise<Uint8Array> {
  const entries = names.map((name) => `assembly/${name}${SUFFIX}`);
  const symbols = process.env.WASM_NAMES ? ['--debug'] : [];
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([...entries, ...flags, ...symbols, '--use', 'abort=', '--outFile', 'out'], {
    writeFile: (_, contents) => {
      binary = contents as Uint8Array;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}

function writeInlined(name: string, binary: Uint8Array): void {
  writeFileSync(`${OUT}/${name}.ts`, `export const ${name}Binary: string = ${JSON.stringify(binaryToText(binary))};\n`);
}

/** An empty custom section whose name says which build this is. */
function stampSection(stamp: string): Buffer {
  return Buffer.from([0, stamp.length + 1, stamp.length, ...Buffer.from(stamp)]);
}

const names = readdirSync('assembly')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
mkdirSync(OUT, { recursive: true });
// The two halves take about as long as each other, and run side by side.
if (process.argv.includes('inlined')) {
  for (const name of names) writeInlined(name, await compile([name], name === 'walk' ? BORROWED : []));
  writeInlined('genomeShared', await compile(['genome'], SHARED));
} else {
  const whole = await compile(names);
  const stamp = `gapwise-${createHash('sha256').update(whole).digest('hex').slice(0, 12)}`;
  writeFileSync(`${OUT}/gapwise.wasm`, Buffer.concat([whole, stampSection(stamp)]));
  writeFileSync(`${OUT}/stamp.ts`, `export const stamp: string = '${stamp}';\n`);
}
