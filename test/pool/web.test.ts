// Indexes in Web Workers, from the built files.
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { addressOf, describeInChromium, LOOPBACK } from '../browser/chromium';

describeInChromium('a pool of Web Workers', (open) => {
  test('keeps an index through an aborted search, until it is closed', async () => {
    const server = await preview({ configFile: false, logLevel: 'error', preview: LOOPBACK });
    onTestFinished(() => server.close());
    const { page } = await open(`${addressOf(server)}pool.js`);
    // As text, since the test runner rewrites `import` in a function.
    const outcome = await page.evaluate(`import('/pool.js').then(async ({ createPool }) => {
      const pool = createPool({ workers: 1 });
      const [titles, genome] = await Promise.all([
        pool.textIndex([{ title: 'Star Wars' }], { keys: [(film) => film.title] }),
        pool.sequenceIndex(['GGACGTACGG']),
      ]);
      const stop = new AbortController();
      const { signal } = stop;
      const stale = [titles.search('s', { signal }), genome.search('A', { maxDistance: 0, signal })];
      stop.abort('stale');
      const aborted = (await Promise.allSettled(stale)).map(({ reason }) => reason);
      await titles.add({ title: 'Stardust' });
      const found = (await titles.search('star')).map(({ item }) => item.title);
      const { targetStart } = await genome.align('ACGTAC', { maxDistance: 0 });
      const cut = titles.search('star').catch((error) => error.name);
      await pool.close({ force: true });
      return { aborted, found, targetStart, cut: await cut };
    })`);
    const found = ['Star Wars', 'Stardust'];
    expect(outcome).toEqual({ aborted: ['stale', 'stale'], found, targetStart: 2, cut: 'AbortError' });
  });
});
