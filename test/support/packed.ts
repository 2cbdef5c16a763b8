// The package as its users get it: packed, then installed in a project of their own.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** The output of a command. If it fails, the error has that output too. */
export function run(command, args, cwd) {
  return promisify(execFile)(command, args, { cwd }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

/** An empty folder, removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gapwise-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Some versions of npm run `prepare` in spite of --ignore-scripts, which would rebuild dist under the other tests.
 * So what is packed is a copy of the repository, without that script.
 */
async function pack(folder) {
  const copy = join(folder, 'copy');
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !['node_modules', '.git'].includes(basename(path)) });
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
  const { stdout } = await run('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', folder], copy);
  const [{ filename, files }] = JSON.parse(stdout);
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) };
}

/** A new project inside `folder`, with the tarball and any `others` installed and answers.js beside it. */
export async function installPacked(folder, others = []) {
  const packed = await pack(folder);
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(ROOT, 'test/support/answers.js'), join(project, 'answers.js'));
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', packed.tarball, ...others], project);
  return { ...packed, project };
}
