// The packed package, in the ways that a web application takes it in.
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer as createHttpServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EXPECTED } from '../support/answers.js';
import { installPacked, ROOT, scratchFolder } from '../support/packed';
import { addressOf, describeInChromium, LOOPBACK } from './chromium';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
const folder = scratchFolder();

/** Files exactly as they are on disk. */
async function serveFiles(root, policy = '') {
  const httpServer = createHttpServer(async ({ url }, response) => {
    const body = await readFile(join(root, url)).catch(() => undefined);
    const headers = { 'Content-Type': TYPES[extname(url)] ?? 'text/plain', 'Content-Security-Policy': policy };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });
  await once(httpServer.listen(LOOPBACK), 'listening');
  return { httpServer, close: () => httpServer.close() };
}

const viteConfig = (root) => ({ root, configFile: false, logLevel: 'error', server: LOOPBACK });

async function serveBuild(root) {
  await build(viteConfig(root));
  return serveFiles(join(root, 'dist'));
}

const HOSTS = [
  { host: 'a module script', serve: serveFiles, file: 'plain.html' },
  { host: 'a Vite build', serve: serveBuild, file: 'index.html' },
  {
    host: 'a Vite dev server',
    serve: async (root) => (await createServer(viteConfig(root))).listen(),
    file: 'index.html',
  },
  {
    host: 'a strict policy',
    serve: (root) => serveFiles(root, "default-src 'self'"),
    file: 'plain.html',
    backend: 'js',
  },
  {
    host: 'a policy with wasm-unsafe-eval',
    serve: (root) => serveFiles(root, "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"),
    file: 'plain.html',
  },
];

describeInChromium('embedding', (open) => {
  let project;
  beforeAll(async () => {
    ({ project } = await installPacked(folder));
    cpSync(join(ROOT, 'test/browser/site'), project, { recursive: true });
  });

  describe.each(HOSTS)('under $host', ({ serve, file, backend = 'wasm' }) => {
    let server;
    beforeAll(async () => {
      server = await serve(project);
    });
    afterAll(() => server?.close());

    test(`the page and a Web Worker answer on ${backend}`, async () => {
      const { page, errors, warnings } = await open(addressOf(server) + file);
      expect(errors).toEqual([]);
      expect(await page.evaluate(() => site.onPage)).toEqual([EXPECTED, backend]);
      expect(warnings).toHaveLength(backend === 'js' ? 1 : 0);
      expect(await page.evaluate(() => site.inWorker())).toEqual([EXPECTED, backend]);
    });

    test('a pool answers, reports errors and progress, and goes on after a cancelled job', async () => {
      const { page } = await open(addressOf(server) + file);
      const outcome = await page.evaluate(async () => {
        const pool = site.entries.createPool({ workers: 2 });
        const both = await Promise.all([pool.distance('FOOD', 'MONEY'), pool.lcs('ABCD', 'AXCD')]);
        const refusal = await pool.distance(1, 'a').catch((error) => error instanceof TypeError);
        const letters = () => crypto.getRandomValues(new Uint8Array(10_000));
        const stop = new AbortController();
        const options = {
          costs: { mismatch: 3, gap: 2, gapOpen: 4 },
          signal: stop.signal,
          onProgress: () => stop.abort(),
        };
        const cancelled = await pool.align(letters(), letters(), options).catch((error) => error.name);
        const next = await pool.distance('kitten', 'sitting');
        await pool.close();
        return { both, refusal, cancelled, next };
      });
      expect(outcome).toEqual({ both: [4, 'ACD'], refusal: true, cancelled: 'AbortError', next: 3 });
    });

    if (file !== 'index.html') return;
    test('readSequences reads a gzipped Blob', async () => {
      const { page } = await open(addressOf(server) + file);
      const record = await page.evaluate(
        async (bytes) => (await site.entries.readSequences(new Blob([Uint8Array.from(bytes)])).next()).value,
        [...gzipSync('>one\nACGT\nAC\n')],
      );
      expect(record).toMatchObject({ id: 'one', sequence: 'ACGTAC' });
    });
  });
});
