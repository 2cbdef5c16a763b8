// The built package, since a worker needs a file of JavaScript.
import { execFileSync } from 'node:child_process';
import { FuzzyIndex, LimitError, SequenceIndex, TextIndex } from 'gapwise';
import { createPool } from 'gapwise/pool';
import { afterAll, expect, it } from 'vitest';
import { Random } from '../../scripts/random';

const pool = createPool({ workers: 1 });
afterAll(() => pool.close({ force: true }));

const books = [
  { title: 'The Hobbit', author: { name: 'J. R. R. Tolkien' }, tags: null, open() {} },
  { title: 'Dragonflight', author: { name: 'Anne McCaffrey' }, tags: ['pern', null, 'dragons'] },
  { title: 'Smaug', tags: ['hobbit', 'dragon'] },
];

it.each([[[{ key: 'title', weight: 2 }, 'author.name', (book) => book.tags]], [['tags']]])(
  'a TextIndex gives what the library gives, through changes',
  async (keys) => {
    const [pooled, own] = [await pool.textIndex(books, { keys }), new TextIndex(books, { keys })];
    const steps = [
      ['search', 'tolkien hobit'],
      ['search', 'hobbit'],
      ['search', 'drag', { filter: (book) => book.author }],
      ['remove', (book) => book.title === 'Smaug'],
      ['add', { title: 'Dragon Rider', tags: 'dragon' }],
      ['search', 'dragon', { limit: 2, filter: (book) => book.title }],
    ];
    const answers = await Promise.all(steps.map(([name, ...inputs]) => pooled[name](...inputs)));
    expect(answers).toStrictEqual(steps.map(([name, ...inputs]) => own[name](...inputs)));
    expect(answers[2][0].item).toBe(books[1]);
    expect(pooled.size).toBe(3);
    await pooled.close();
  },
);

it('a FuzzyIndex gives what the library gives', async () => {
  const options = { key: (book) => book.title, ignoreCase: true };
  const [pooled, own] = [await pool.fuzzyIndex(books, options), new FuzzyIndex(books, options)];
  for (const index of [pooled, own]) index.add({ title: 'Smog' });
  expect(await pooled.search('smag', { limit: 2 })).toStrictEqual(own.search('smag', { limit: 2 }));
  expect(pooled.size).toBe(4);
  await pooled.close();
});

it.each(['textIndex', 'fuzzyIndex'])('%s: a newer query aborts older ones, and the index stays', async (name) => {
  const index = await pool[name](['star', 'wars']);
  let typing = new AbortController();
  const searches = ['w', 'wa', 'war', 'wars'].map((query) => {
    typing.abort('stale');
    typing = new AbortController();
    return index.search(query, { limit: 1, signal: typing.signal });
  });
  const outcomes = await Promise.allSettled(searches);
  expect(outcomes.map(({ reason, value }) => reason ?? value[0].item)).toEqual(['stale', 'stale', 'stale', 'wars']);
  await index.close();
  await expect(index.search('star')).rejects.toThrow('this index is closed');
});

it('a SequenceIndex gives what the library gives, also after a long job is aborted', async () => {
  const targets = [new Random(1).text(1_000_000), 'GGACGTACGGTTACCAGTCAGG'];
  const [pooled, own] = [await pool.sequenceIndex(targets), new SequenceIndex(targets)];
  const stop = new AbortController();
  const long = { maxDistance: 30_000, signal: stop.signal, onProgress: () => stop.abort('enough') };
  await expect(pooled.search(new Random(2).text(60_000), long)).rejects.toBe('enough');
  const [read, options] = ['ACGTACGGTTACCTGTCA', { maxDistance: 1, strand: 'both' }];
  const { signal } = new AbortController();
  expect(await pooled.align(read, { ...options, signal })).toEqual(own.align(read, options));
  expect(await pooled.search(read, options)).toEqual(own.search(read, options));
  await expect(pooled.align(read)).rejects.toThrow(TypeError);
  await pooled.close();
});

it('errors are those of the library, and the next call works', async () => {
  await expect(pool.textIndex(books)).rejects.toThrow('items[0] must be a string');
  await expect(pool.fuzzyIndex(['a'], { graphemes: true })).rejects.toThrow(TypeError);
  await expect(pool.textIndex(['a'], { signal: AbortSignal.abort('no') })).rejects.toBe('no');
  const index = await pool.textIndex(['a']);
  await expect(index.add({})).rejects.toThrow('item must be a string');
  await expect(index.search('a'.repeat(5000))).rejects.toThrow(LimitError);
  await expect(index.search('a', { filter: 1 })).rejects.toThrow('filter must be a function');
  expect([index.size, (await index.search('a')).length]).toEqual([1, 1]);
});

it('says that an index is lost when its worker dies', async () => {
  const started = new Promise((resolve) => process.once('worker', resolve));
  const index = await pool.textIndex(['a']);
  await (await started).terminate();
  await expect(index.search('a')).rejects.toThrow('this index was lost when its worker died');
});

it('closing a pool closes its indexes', async () => {
  const own = createPool({ workers: 1 });
  const index = await own.textIndex(['a']);
  const [last] = await Promise.all([index.search('a'), own.close()]);
  expect(last).toHaveLength(1);
  await expect(index.search('a')).rejects.toThrow('this index is closed');
  await expect(own.textIndex([])).rejects.toThrow('this pool is closed');
});

it('an idle index lets the process end', () => {
  const program = `import { createPool } from 'gapwise/pool';
    const index = await createPool().textIndex(['Star Wars']);
    console.log((await index.search('starwars'))[0].item);`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program], { timeout: 60_000 });
  expect(String(printed)).toBe('Star Wars\n');
});
