// The tarball under the tools that users have. They are installed beside it, so a clone's own install stays quick.
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInChromium, LOOPBACK } from '../browser/chromium';
import { installPacked, run, scratchFolder } from '../support/packed';

const TOOLS = ['jest@29.7.0', 'jest-environment-jsdom@29.7.0', 'webpack@5.102.1', 'webpack-cli@6.0.1'];
const FASTA = '>a café\nGATTACA\n';
const RECORDS = [{ id: 'a', description: 'café', sequence: 'GATTACA' }];

/** A function body that reads FASTA as text, as bytes and as gzip. */
const READ_ALL = `
  const sources = [[${JSON.stringify(FASTA)}], ...${JSON.stringify([[...Buffer.from(FASTA)], [...gzipSync(FASTA)]])}.map((bytes) => new Uint8Array(bytes))];
  const all = [];
  for (const source of [...sources, new Blob([sources[2]])]) {
    all.push([]);
    for await (const record of readSequences(source)) all[all.length - 1].push(record);
  }
  return all;`;

const folder = scratchFolder();
let project;
const write = (name, text) => writeFileSync(join(project, name), text);
const bin = (name) => join(project, 'node_modules/.bin', name);

beforeAll(async () => {
  ({ project } = await installPacked(folder, TOOLS));
});

test("gapwise and gapwise/io work under Jest's jsdom", async () => {
  write(
    'reads.test.cjs',
    `const { readSequences } = require('gapwise/io');
    test('reads', async () => expect(await (async () => { ${READ_ALL} })()).toEqual(Array(4).fill(${JSON.stringify(RECORDS)})));
    test('aligns', () => expect(require('gapwise').align('GATTACA', 'GACTATA').cigar).toBe('2=1X2=1X1='));`,
  );
  const { stderr } = await run(bin('jest'), ['--env=jsdom', '--testMatch=**/reads.test.cjs', '--runInBand'], project);
  expect(stderr).toContain('2 passed');
});

describeInChromium('after webpack', (open) => {
  test('files, text and grammars are read on a page with no charset', async () => {
    write(
      'page.js',
      `import { distance, TextIndex } from 'gapwise';
      import { compileGrammar } from 'gapwise/grammar';
      import { readSequences } from 'gapwise/io';
      Object.assign(window, { compileGrammar, distance, readSequences, TextIndex });`,
    );
    await run(bin('webpack'), ['--mode=production', '--entry=./page.js', '--output-path=site'], project);
    write('site/index.html', '<script src="main.js"></script>');
    const files = readdirSync(join(project, 'site'));
    const server = createServer(({ url }, response) => {
      const name = files.find((file) => url === `/${file}`) ?? 'index.html';
      response.setHeader('content-type', name.endsWith('.js') ? 'text/javascript' : 'text/html');
      response.end(readFileSync(join(project, 'site', name)));
    });
    await once(server.listen(LOOPBACK), 'listening');
    onTestFinished(() => void server.close());
    const { page, errors } = await open(`http://${LOOPBACK.host}:${server.address().port}/`);
    expect(await page.evaluate(() => document.characterSet)).not.toBe('UTF-8');
    expect(await page.evaluate(`(async () => { ${READ_ALL} })()`)).toEqual(Array(4).fill(RECORDS));
    const answers = await page.evaluate(() => [
      distance('Œuvre ø ｶﾞ서울', 'oeuvre o が서우', { ignoreCase: true, ignoreAccents: true, ignoreForms: true }),
      new TextIndex(['東京都庁', 'L’Œuvre']).search("l'oeuvre")[0].index,
      ['S → aSb | ε', 'S -> aSb | λ'].map((text) => compileGrammar(text).accepts('ab')),
    ]);
    expect(answers).toEqual([1, 1, [true, true]]);
    expect(errors).toEqual([]);
  });
});

test.each([
  ['mjs', "import { distance } from 'gapwise';"],
  ['cjs', "const { distance } = require('gapwise');"],
])('source maps lead a stack from .%s to the source', async (extension, line) => {
  write(`stack.${extension}`, `${line} try { distance(1, 2); } catch (error) { console.log(error.stack); }`);
  const { stdout } = await run(process.execPath, ['--enable-source-maps', `stack.${extension}`], project);
  const [, at] = /src\/sequence\/symbols\.ts:(\d+)/.exec(stdout);
  expect(readFileSync('src/sequence/symbols.ts', 'utf8').split('\n')[at - 1]).toContain('throw wrongType');
});
