import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { align as alignOf, distance } from 'gapwise';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { examplePath, exampleSequences } from '../support/examples';
import { ROOT, run, scratchFolder, tool } from '../support/packed';
import { addressOf, describeInChromium, LOOPBACK } from './chromium';

const MARKUP = '<img src=x onerror=alert(1)>';
const folder = scratchFolder();
const config = {
  root: join(ROOT, 'playground'),
  logLevel: 'error',
  cacheDir: join(folder, 'cache'),
  build: { outDir: join(folder, 'built') },
  server: LOOPBACK,
  preview: LOOPBACK,
};

const soon = (read) => expect.poll(read, { timeout: 30_000 });
const figure = (panel, name) => soon(() => panel.locator(`dt:text-is("${name}") + dd`).allTextContents());
const best = (panel) => soon(() => panel.locator('.word').first().textContent());
const message = (panel) => soon(() => panel.getByRole('status').textContent());
const choose = (panel, name, text) =>
  field(panel, 'file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const press = (panel, name) => panel.getByRole('button', { name, exact: true }).click();
const field = (panel, name) => panel.locator(`[name="${name}"]`);

test('the playground type-checks against the built declarations', () => run(tool('tsc'), ['-p', 'playground'], ROOT));

describeInChromium('the playground', (open) => {
  let server;
  beforeAll(async () => {
    await build(config);
    // It is built without knowing this path.
    server = await preview({ ...config, base: '/some/folder/' });
  });
  afterAll(() => server?.close());

  async function visit(options = {}, address = `${addressOf(server)}some/folder/`) {
    const { page, errors } = await open(address, options);
    onTestFinished(() => expect(errors).toEqual([]));
    await soon(() => page.locator('section[data-state="done"]').count()).toBe(5);
    const [align, search, diff, grammar, race] = ['#align', '#search', '#diff', '#grammar', '#race'].map((id) =>
      page.locator(id),
    );
    return { page, align, search, diff, grammar, race };
  }

  test('opens on working examples from the dev server', async () => {
    const dev = await (await createServer(config)).listen();
    onTestFinished(() => dev.close());
    const { page, align, search, grammar, race } = await visit({}, addressOf(dev));
    expect(await page.locator('#backend').textContent()).toBe('WebAssembly SIMD');
    await figure(align, 'distance').toEqual([
      String(distance(await field(align, 'query').inputValue(), await field(align, 'target').inputValue())),
    ]);
    expect(await search.locator('.word').first().textContent()).toBe('New Zealand');
    await figure(grammar, 'parses; here is one').toEqual(['5']);
    await figure(race, 'both answer').toEqual([expect.stringMatching(/^2,\d{3}$/)]);
    expect(await page.locator('#word-licence').textContent()).toContain('Permission to use, copy');
  });

  test('searches at each keystroke, with highlights and the time', async () => {
    const { search } = await visit();
    await field(search, 'query').clear();
    await field(search, 'query').pressSequentially('currenc swis');
    await best(search).toBe('Swiss Franc');
    expect(await search.locator('li').first().locator('mark').allTextContents()).toEqual(
      expect.arrayContaining(['Swis', 'currenc']),
    );
    await message(search).toMatch(/^\d{3} records searched in .* ms$/);
    await field(search, 'query').fill('どいつ');
    await best(search).toBe('Germany');

    await field(search, 'collection').selectOption('words');
    await best(search).toBe('alignment');
    await message(search).toMatch(/^1\d\d,\d{3} words searched in .* ms$/);
  });

  test('draws the path through the table of a short pair, under each scoring', async () => {
    const { align } = await visit();
    await field(align, 'query').fill('DEED');
    await field(align, 'target').fill('>pasted\nDRE\nAD');
    await figure(align, 'distance').toEqual(['2']);
    expect(await align.locator('.value').count()).toBe(5 * 6);
    expect((await align.locator('.chosen').allTextContents()).join('')).toMatch(/^001[12]22$/);
    expect(await align.locator('.columns .match').count()).toBe(3);

    await field(align, 'mode').selectOption('local');
    await figure(align, 'score').toEqual(['2']);
    await field(align, 'scheme').selectOption('BLOSUM62');
    await field(align, 'target').fill('WDEEDW');
    await figure(align, 'score').toEqual([String(6 + 5 + 5 + 6)]);
    await field(align, 'gap').fill('-1');
    await message(align).toMatch(/gap.*-1/);
  });

  test('aligns a dropped, a chosen and a pasted file, and names a bad one', async () => {
    const { page, align } = await visit();
    const transferOf = (text) =>
      page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'dropped.fa'));
        transfer.setData('text', text);
        return transfer;
      }, text);
    await align.dispatchEvent('drop', {
      dataTransfer: await transferOf(readFileSync(examplePath('close-100k.fa'), 'utf8')),
    });
    await figure(align, 'distance').toEqual([distance(...exampleSequences('close-100k')).toLocaleString('en')]);
    expect(await align.locator('.step').count()).toBeGreaterThan(100);
    await align.getByRole('slider').press('ArrowRight');
    expect(await align.locator('.legend').textContent()).toContain('columns 160–320');

    await field(align, 'example').selectOption('Two words');
    await choose(align, 'pair.fa.gz', gzipSync('>a\nGATTACA\n>b\nGACTATA\n'));
    await figure(align, 'distance').toEqual(['2']);
    await choose(align, 'notes.txt', Buffer.from('{ "not": "FASTA" }'));
    await message(align).toContain('notes.txt');

    const paste = (box, clipboardData) =>
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    await field(align, 'query').evaluate(paste, await transferOf('  1 gatt aca\n  8 gg\n'));
    await figure(align, 'distance').toEqual(['4']);
    expect(await field(align, 'query').inputValue()).toBe('gattacagg');
  });

  test('takes a second file as the target, and lets one choose among records', async () => {
    const { align } = await visit();
    await choose(align, 'one.fa', '>one\nAAAA\n');
    await soon(() => field(align, 'query').inputValue()).toBe('AAAA');
    await choose(align, 'globins.fa', readFileSync(examplePath('globins.fa')));
    await soon(() => align.locator('.source span').last().textContent()).toContain('315 records in globins.fa');
    expect(await field(align, 'query').inputValue()).toBe('AAAA');
    await align.getByLabel('Record for the target').selectOption({ index: 314 });
    const last = exampleSequences('globins')[314];
    await figure(align, 'distance').toEqual([String(distance('AAAA', last, { ignoreCase: true }))]);
  });

  test('shows the start of a long input, goes where a plot is clicked, and gives the alignment away', async () => {
    const { page, align } = await visit({ permissions: ['clipboard-read', 'clipboard-write'] });
    await field(align, 'example').selectOption('H. pylori strains, 100,000 letters');
    await figure(align, 'distance').toEqual(['10,858']);
    const [query, target] = exampleSequences('diverged-100k');
    expect(await field(align, 'query').inputValue()).toContain(query.slice(0, 100));
    expect(await align.locator('.source span').first().textContent()).toContain('99,923 letters');
    expect(await align.locator('.axis').allTextContents()).toContain('50K');
    for (const plot of await align.locator('.area').all()) {
      await align.getByRole('slider').press('Home');
      await plot.click();
      expect(await align.locator('.legend').textContent()).toMatch(/columns [45]\d,\d{3}/);
    }
    const { cigar } = alignOf(query, target);
    await press(align, 'Copy CIGAR');
    await soon(() => page.evaluate(() => navigator.clipboard.readText())).toBe(cigar);
    const [download] = await Promise.all([page.waitForEvent('download'), press(align, 'Download')]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(`distance 10858, strand +, CIGAR ${cigar}\n`);
    await press(align, 'Copy link');
    await align.getByRole('button', { name: 'Too long for a link' }).waitFor();
  });

  test('offers every mode and gap model, and restores them from a link', async () => {
    const { page, align } = await visit();
    const [query, target] = ['ACGTACGTTGCA', `ACGTAC${'C'.repeat(60)}GTTGCA`];
    await field(align, 'query').fill(query);
    await field(align, 'target').fill(target);
    for (const [gaps, value] of Object.entries({ linear: '60', affine: '66', 'two-piece': '54' })) {
      await field(align, 'gaps').selectOption(gaps);
      await figure(align, 'distance').toEqual([value]);
    }
    await field(align, 'gaps').selectOption('none');
    await message(align).toContain('without gaps');
    await field(align, 'mode').selectOption('extend');
    await figure(align, 'score').toEqual(['12']);
    await field(align, 'mode').selectOption('local');
    await field(align, 'circular').check();
    await field(align, 'query').fill('GTTGCAACGTAC');
    await figure(align, 'score').toEqual(['24']);
    await press(align, 'Copy link');
    const restored = await visit({}, page.url());
    await figure(restored.align, 'score').toEqual(['24']);
    expect(await field(restored.align, 'target').inputValue()).toBe(target);
  });

  test('shows a diff by line and by word', async () => {
    const { diff } = await visit();
    expect(await diff.locator('ins').last().textContent()).toBe('if (swap) {\n  cost += 1;\n}\n');
    await field(diff, 'by').selectOption('word');
    await soon(() => diff.locator('del').allTextContents()).toEqual(['price']);
  });

  test('shows the tree, the repair or the mistake in a grammar', async () => {
    const { grammar } = await visit();
    expect((await grammar.locator('.leaf').allTextContents()).join('')).toBe('1+2*3+4');
    await field(grammar, 'input').fill('(1+2');
    await figure(grammar, 'edit to repair').toEqual(['1']);
    expect(await grammar.locator('.changes').innerHTML()).toMatch(/^\(1(\+2<ins>\)<\/ins>|<ins>\)<\/ins>\+2)$/);
    await field(grammar, 'example').selectOption('An English sentence');
    await figure(grammar, 'parses; here is one').toEqual(['2']);
    await field(grammar, 'rules').fill("start -> missing 'a'");
    await message(grammar).toContain('missing');
  });

  test('stays alive during a long job, which shows progress and can be cancelled by keyboard', async () => {
    const { page, search, race } = await visit();
    await field(race, 'letters').selectOption('100000');
    await race.getByRole('button', { name: 'Race' }).press('Enter');
    await soon(() => race.locator('progress').evaluate((bar) => bar.value)).toBeGreaterThan(0);
    await figure(race, 'our answer').toEqual([expect.stringMatching(/^5\d,\d{3}$/)]);
    await field(search, 'query').fill('icelnad');
    await best(search).toBe('Iceland');

    await race.getByRole('button', { name: 'Race' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await message(race).toBe('Cancelled.');
    await field(race, 'letters').selectOption('1000');
    await page.keyboard.press('Enter');
    await figure(race, 'both answer').toEqual([expect.stringMatching(/^5\d\d$/)]);
  });

  test('keeps typed markup as text', async () => {
    const { page, align, search, diff, grammar } = await visit();
    await field(search, 'query').fill(MARKUP);
    await field(diff, 'newer').fill(MARKUP);
    await soon(() => diff.locator('ins').allTextContents()).toEqual([MARKUP]);
    await field(align, 'query').fill(MARKUP);
    await field(align, 'target').fill('');
    await soon(async () => (await align.locator('.letter').allTextContents()).join('')).toBe(
      MARKUP.replaceAll(' ', '␣'),
    );
    await field(grammar, 'rules').fill(`start -> '${MARKUP}'`);
    await field(grammar, 'input').fill(MARKUP.slice(1));
    await soon(() => grammar.locator('.changes').allTextContents()).toEqual([MARKUP]);
    await field(align, 'file').setInputFiles({ name: MARKUP, mimeType: 'text/plain', buffer: Buffer.from('?') });
    await message(align).toContain(MARKUP);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('fits a phone with each example, and the Tab key reaches every control', async () => {
    const { page, align, grammar } = await visit({ viewport: { width: 360, height: 740 } });
    const unreached = await page.evaluateHandle(() => {
      const controls = document.querySelectorAll('a, form :is(input, select, textarea, button):enabled:not([hidden])');
      const waiting = new Set(controls);
      addEventListener('focusin', ({ target }) => waiting.delete(target));
      return waiting;
    });
    for (let presses = 0; presses < 70; presses++) await page.keyboard.press('Tab');
    expect(await unreached.evaluate((waiting) => waiting.size)).toBe(0);

    for (const panel of [align, grammar]) {
      for (const example of await field(panel, 'example').locator('option').allTextContents()) {
        await field(panel, 'example').selectOption(example);
        await soon(() => panel.getAttribute('data-state')).toBe('done');
        expect(await page.evaluate(() => document.documentElement.scrollWidth), example).toBe(360);
      }
    }
  });
});
