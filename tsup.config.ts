import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';

const entries = ['reference', 'matrices', 'grammar', 'classic', 'io', 'pool']
  .map((name) => [name, `src/${name}/index.ts`])
  .filter(([, file]) => existsSync(file));

export default defineConfig({
  entry: { index: 'src/index.ts', ...Object.fromEntries(entries) },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Entries share chunks in both formats, so that there is one LimitError and one useModule.
  splitting: true,
  dts: !process.env.SKIP_TYPES,
  clean: true,
  noExternal: ['@assemblyscript/loader'],
  onSuccess: "node -e \"fs.copyFileSync('src/wasm/binaries/gapwise.wasm', 'dist/gapwise.wasm')\"",
});
