// Runs every example in README.md and docs/, from the repository's root and against the built package.
//
// - A `js` block is a whole ES module. An expression followed by `// => literal` must deeply equal that literal.
// - A `console` block is `$ command` lines, each followed by exactly its output. A lone `…` stands for any text.
// - Other blocks are not run: `ts` is for signatures, and `sh` for set-up.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { bin } from '../package.json';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PAGES = [
  ...readdirSync(ROOT).filter((name) => name === 'README.md'),
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
/** Other names for `js` and `console`, under which an example would go unchecked. */
const ALIASES = ['javascript', 'mjs', 'cjs', 'shell-session', 'shellsession'];

function blocksOf(markdown) {
  return Array.from(markdown.matchAll(/^( *)(`{3,})(\S*).*\n([\s\S]*?)^\1\2$/gm), (match) => {
    const [, indent, , language, body] = match;
    const line = markdown.slice(0, match.index).split('\n').length;
    return { language, line, code: body.replace(new RegExp(`^${indent}`, 'gm'), '') };
  });
}

/** Turns each `expression; // => literal` into an assertion. The comment may also stand on the next line. */
function withAssertions(code) {
  const source = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest);
  let [result, copied] = ['', 0];
  const visit = (node) => {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ => (.+)/.exec(code.slice(node.end));
    if (!claim) return void ts.forEachChild(node, visit);
    result += code.slice(copied, node.getStart(source));
    result += `assertClaim(${node.expression.getText(source)}, ${claim[1]}\n);`;
    copied = node.end + claim[0].length;
  };
  visit(source);
  result += code.slice(copied);
  if (result.includes('// =>')) throw new Error('a "// =>" follows no expression statement, so nothing checks it');
  return `import { deepStrictEqual as assertClaim } from 'node:assert'; ${result}`;
}

function run(program, flags, input) {
  const env = { ...process.env, NO_COLOR: '1', NODE: process.execPath, GAPWISE: join(ROOT, bin.gapwise) };
  return spawnSync(program, flags, { cwd: ROOT, env, input, encoding: 'utf8', timeout: 100_000, maxBuffer: 2 ** 28 });
}

function checkModule(code) {
  const { status, stderr } = run(process.execPath, ['--input-type=module'], withAssertions(code));
  expect(status, stderr).toBe(0);
}

function patternOf(output) {
  const escaped = output.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/(?<=^|\n)…\n|(?<!\S)…(?!\S)/g, '[^]*')}$`);
}

function checkSession(code) {
  const [before, ...steps] = code.split(/^\$ /m);
  expect(before, 'a console block starts with "$ "').toBe('');
  for (const step of steps) {
    const [, command, output] = /^((?:.*\\\n)*.*)\n([\s\S]*)/.exec(step);
    const { stdout } = run('bash', ['-c', `exec 2>&1; gapwise() { "$NODE" "$GAPWISE" "$@"; }; ${command}`], '');
    // A blank line may set one command apart from the next.
    const [found, wanted] = [stdout, output].map((text) => text.replace(/\n*$/, '\n'));
    if (!patternOf(wanted).test(found)) expect(found, `$ ${command}`).toBe(wanted);
  }
}

const anchorsOf = (markdown) =>
  Array.from(markdown.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const CHECKS = { js: checkModule, console: checkSession };

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(readFileSync(join(ROOT, page), 'utf8'));

  test('marks its examples js or console', () => {
    expect(blocks.filter(({ language }) => ALIASES.includes(language))).toEqual([]);
  });
  test('links only to files and headings that exist', () => {
    const prose = readFileSync(join(ROOT, page), 'utf8').replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
    const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)).filter(([, path, anchor]) => {
      const file = path ? join(ROOT, page, '..', path) : join(ROOT, page);
      return !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, 'utf8')).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
  for (const { language, line, code } of blocks.filter((block) => block.language in CHECKS)) {
    test(`the ${language} block at line ${line}`, () => CHECKS[language](code));
  }
});

test("the README's first command shows an alignment that fits a screen", () => {
  const [, words] = /npx gapwise (.*?) +#/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const { stdout } = run(process.execPath, [bin.gapwise, ...words.split(' ')], '');
  expect(stdout).toMatch(/^query .*\n.*\|\|.*\ntarget /m);
  expect(stdout.split('\n').length).toBeLessThanOrEqual(60);
});

describe('the checks themselves', () => {
  test('find blocks, indented ones too', () => {
    expect(blocksOf('text\n```js\n1\n```\n- item\n  ```console\n  $ a\n  ```\n')).toEqual([
      { language: 'js', line: 2, code: '1\n' },
      { language: 'console', line: 6, code: '$ a\n' },
    ]);
  });

  test('refuse a false claim, and one that nothing checks', () => {
    checkModule('[1 + 1]; // => [2]\n[3];\n// => [3]\n');
    expect(() => checkModule('[1 + 1]; // => [3]\n')).toThrow('deep-equal');
    expect(() => checkModule('const two = 2; // => 2\n')).toThrow('nothing checks it');
  });

  test('refuse output that differs', () => {
    checkSession('$ seq 4\n1\n…\n4\n\n$ echo a b c\na … c\n');
    expect(() => checkSession('$ seq 3\n1\n2\n')).toThrow('seq 3');
    expect(() => checkSession('$ seq 3\n…\n2\n')).toThrow('seq 3');
  });
});
