// Imports point one way: a file imports from its own folder and from lower floors only, and never in a circle.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** From the top down, as docs/architecture.md lists them. */
const FLOORS = [
  ['cli'],
  ['pool'],
  ['index.ts', 'io', 'reference'],
  ['distance', 'align', 'diff', 'search', 'genome', 'fuzzy', 'grammar', 'classic', 'matrices'],
  ['compare'],
  ['solve', 'textbook'],
  ['model'],
  ['sequence'],
  ['wasm'],
  ['base'],
];

/** Each source file under `root`, with the files there that it imports, for types or on demand too. */
function importsUnder(root) {
  const files = readdirSync(root, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.endsWith('.ts'));
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(`${root}/${file}`, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.') && !fileName.endsWith('.json'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
      .map((path) => (existsSync(`${root}/${path}.ts`) ? `${path}.ts` : posix.join(path, 'index.ts')));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

const folderOf = (file) => file.split('/')[0];
const floorOf = (file) => FLOORS.findIndex((floor) => floor.includes(folderOf(file)));

function upwardImports(graph) {
  return [...graph].flatMap(([file, imported]) =>
    imported
      .filter((other) => folderOf(other) !== folderOf(file) && floorOf(other) <= floorOf(file))
      .map((other) => `${file} → ${other}`),
  );
}

function circles(graph) {
  const [found, done] = [[], new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) found.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return found;
}

const source = importsUnder('src');

test('every folder has a floor', () => {
  expect([...source.keys()].filter((file) => floorOf(file) < 0)).toEqual([]);
});

test('no import points up or sideways', () => {
  expect(upwardImports(source)).toEqual([]);
});

test('no imports form a circle', () => {
  expect([...circles(source), ...circles(importsUnder('assembly'))]).toEqual([]);
});

test('the checks see a fault', () => {
  const graph = new Map([
    ['solve/a.ts', ['textbook/b.ts', 'solve/c.ts', 'base/d.ts']],
    ['solve/c.ts', ['solve/a.ts']],
  ]);
  expect(upwardImports(graph)).toEqual(['solve/a.ts → textbook/b.ts']);
  expect(circles(graph)).toEqual(['solve/a.ts → solve/c.ts → solve/a.ts']);
});
