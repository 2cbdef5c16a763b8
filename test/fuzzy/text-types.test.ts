import ts from 'typescript';
import { expect, it } from 'vitest';

const USE = `
import type { TextKey } from './keys';
interface Page {
  name: string;
  views?: number | null;
  tags: string[] | null;
  links: { text: string }[];
  parent?: Page;
  saved: Date;
  isDraft: boolean;
}
export const right: TextKey<Page>[] = ['name', 'views', 'tags', 'tags.0', 'links.text', 'parent.parent.name'];
export const weighed: TextKey<Page>[] = [{ key: 'name', weight: 2 }, (page) => page.tags, { key: (page) => page.views }];
export const empty: TextKey<{ tags: null }> = 'tags';
export const either: TextKey<{ a: string } | { b: string }>[] = ['a', 'b'];
export const untold: [TextKey<any>, TextKey<object>, TextKey<Record<string, unknown>>] = ['a.b', 'a.b', 'a.b'];
export const wrong: TextKey<Page>[] = [
  ${["'nmae'", "'parent'", "'links'", "'saved'", "'isDraft'", "{ key: 'parent.nmae' }", '(page) => page.saved']
    .map((key) => `// @ts-expect-error\n${key},`)
    .join('\n')}
];`;

it('a wrong key fails to compile, and a right one compiles', () => {
  const name = 'src/fuzzy/text/use.ts';
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === name ? USE : readFile(file));
  const program = ts.createProgram([name], options, host);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(name));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
