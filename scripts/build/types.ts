// Writes the declarations once, a file for each source file that an entry's types reach. Bundling them for each format
// takes ten times as long. They count as CommonJS, which both formats can import, and which needs no file extensions.
import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { TYPED_ENTRIES } from './entries';

const OUT = 'dist/types';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const settings = {
  ...config.compilerOptions,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};
const program = ts.createProgram(
  Object.values(TYPED_ENTRIES),
  ts.convertCompilerOptionsFromJson(settings, '.').options,
);

const pathOf = (source: string): string => source.replace(/^src/, OUT).replace(/\.ts$/, '.d.ts');

const reached = new Set(Object.values(TYPED_ENTRIES));
for (const source of reached) {
  const { diagnostics } = program.emit(program.getSourceFile(source), (_, text) => {
    mkdirSync(posix.dirname(pathOf(source)), { recursive: true });
    writeFileSync(pathOf(source), text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`the types of ${source} need ${fileName}, which users may lack`);
      const path = posix.join(posix.dirname(source), fileName);
      reached.add(program.getSourceFile(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`);
    }
  });
  if (diagnostics.length > 0)
    throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
}

writeFileSync(`${OUT}/package.json`, '{ "type": "commonjs" }\n');
for (const [name, source] of Object.entries(TYPED_ENTRIES)) {
  const text = `export * from '${source.replace(/^src/, './types').replace(/\.ts$/, '.js')}';\n`;
  for (const extension of ['d.ts', 'd.cts']) writeFileSync(`dist/${name}.${extension}`, text);
}
