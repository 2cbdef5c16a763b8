import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { Random } from '../../scripts/random';
import { LimitError, SequenceIndex } from '../../src';
import { Budget } from '../../src/base/budget';
import { Genome, locatorOf } from '../../src/genome/genome';
import { preparePlace } from '../../src/genome/prepare';
import { joinGenome, shareGenome } from '../../src/genome/threads';
import * as modules from '../../src/wasm/core/modules';
import { MUST_SCAN, privateMemory } from '../../src/wasm/genome/locator';
import { alignEach, otherStrand, searchEach } from './support';

const random = new Random(7);
const spacer = () => random.text(300);
const repeat = random.text(60);
const both = { maxDistance: 4, strand: 'both' };
const bytes = (text) => new TextEncoder().encode(text);
const tiesOf = (read, targets, options = both) => new SequenceIndex(targets).align(read, options).ties;

describe.each(['wasm', 'js'])('with the %s backend', (backend) => {
  const withBackend = (check) => () => {
    const spy = vi.spyOn(modules, 'backend').mockReturnValue(backend);
    try {
      check();
    } finally {
      spy.mockRestore();
    }
  };

  test(
    'ties counts each other copy once',
    withBackend(() => {
      const targets = [spacer() + repeat + spacer() + otherStrand(repeat), spacer(), repeat + repeat];
      const lastLetterWrong = repeat.slice(0, -1) + (repeat.endsWith('A') ? 'C' : 'A');
      for (const read of [repeat, lastLetterWrong, repeat.slice(0, 30) + repeat.slice(32)]) {
        expect(tiesOf(read, targets)).toBe(3);
        expect(tiesOf(read, targets, { maxDistance: 4 })).toBe(2);
      }
      expect(tiesOf(repeat, [repeat + spacer() + lastLetterWrong])).toBe(0);
    }),
  );

  test(
    'ties leaves out what overlaps the alignment',
    withBackend(() => {
      const palindrome = repeat + otherStrand(repeat);
      expect(tiesOf(palindrome, [spacer() + palindrome + spacer()])).toBe(0);
      expect(tiesOf(palindrome, [palindrome + spacer() + palindrome])).toBe(1);
      expect(tiesOf('A'.repeat(20), ['A'.repeat(39)])).toBe(0);
      expect(tiesOf('A'.repeat(20), ['A'.repeat(42)])).toBe(3);
      const plasmid = repeat.slice(25) + spacer() + repeat + spacer() + repeat.slice(0, 25);
      expect(tiesOf(repeat, [plasmid])).toBe(0);
      expect(tiesOf(repeat, [plasmid], { ...both, circular: true })).toBe(1);
    }),
  );

  test(
    'takes empty input, typed arrays, and reads that are not ASCII',
    withBackend(() => {
      expect(new SequenceIndex([]).align('ACGT', both)).toBeNull();
      expect(new SequenceIndex([]).search('ACGT', both)).toEqual([]);
      expect(new SequenceIndex(['']).align('ACGT', both)).toMatchObject({ target: 0, cigar: '4I', ties: 0 });
      const texts = ['', `${spacer()}${repeat}KSS${spacer()}`, otherStrand(repeat)];
      const index = new SequenceIndex([texts[0], bytes(texts[1]), Uint16Array.from(bytes(texts[2]))]);
      const reads = ['', bytes(repeat), Uint32Array.from(bytes(repeat)), `😀${repeat}`, `${repeat}\u212aß`];
      for (const read of [...reads, Uint8Array.of(...bytes(repeat), 0xe9), Uint16Array.of(...bytes(repeat), 0x141)]) {
        const [best] = alignEach(read, texts, both).sort((a, b) => a.distance - b.distance);
        expect(index.align(read, both)).toMatchObject(best);
        if (read.length > 0) expect(index.search(read, both)).toEqual(searchEach(read, texts, both));
      }
    }),
  );

  test(
    'keeps a copy, and shows none of it',
    withBackend(() => {
      const target = bytes(repeat.toLowerCase());
      const index = new SequenceIndex([target]);
      target.fill(65);
      expect(index.align(repeat, both).cigar).toBe('60=');
      expect(JSON.stringify(index)).toBe('{}');
    }),
  );

  test(
    'names what is wrong',
    withBackend(() => {
      const index = new SequenceIndex(['ACGT']);
      expect(() => new SequenceIndex('ACGT')).toThrow(/^targets must be an array of sequences/);
      expect(() => new SequenceIndex(['A', ['A']])).toThrow(/^targets\[1\] must be a string or a typed array/);
      expect(() => new SequenceIndex([{ sequence: 'A' }])).toThrow(/^targets\[0\] must be a string or a typed array/);
      expect(() => new SequenceIndex(['A'], { maxDistance: 1 })).toThrow(/unknown option "maxDistance"/);
      for (const target of ['ACé', Uint8Array.of(65, 67, 200), Uint16Array.of(65, 67, 0x141)]) {
        const fields = { name: 'RangeError', option: 'targets', index: 1, position: 2 };
        expect(() => new SequenceIndex(['ACGT', target, 'AC'])).toThrow(expect.objectContaining(fields));
      }
      expect(() => index.align('ACGT')).toThrow(/^options must be given/);
      expect(() => index.align('ACGT', {})).toThrow(/^maxDistance must be a number/);
      expect(() => index.align(null, both)).toThrow(/^read must be/);
      expect(() => index.align('ACGT', { ...both, costs: {} })).toThrow(/unknown option "costs"/);
      expect(() => index.align('ACGT', { ...both, ignoreCase: false })).toThrow(/always ignores case/);
      expect(() => index.search('ACGT', { maxDistance: 1, graphemes: true })).toThrow(/drop graphemes/);
      expect(() => index.search('', both)).toThrow(/^pattern must have at least one symbol/);
      expect(index.align('ACGT', both).cigar).toBe('4=');
    }),
  );
});

describe('in a larger genome', () => {
  const chromosome = random.text(2 ** 18);
  const reads = Array.from({ length: 40 }, (_, at) => {
    const read = random.editedText(chromosome.slice(6400 * at, 6400 * at + 150), 0.03);
    return at % 2 ? otherStrand(read) : read;
  });

  test('reads need no scan, whether they lie in it, nowhere, or half in a repeat', () => {
    const tail = 'A'.repeat(70);
    const targets = [chromosome + tail, 'A'.repeat(50_000), 'N'.repeat(50_000)];
    const locator = locatorOf(targets, new Budget(), privateMemory);
    const locate = vi.spyOn(locator, 'locate');
    const options = { maxDistance: 8, strand: 'both' };
    const inRepeat = chromosome.slice(-80) + tail;
    for (const read of [...reads.slice(0, 6), random.text(150), inRepeat, otherStrand(inRepeat), 'G'.repeat(150)]) {
      const [best = null] = alignEach(read, targets, options).map((found) => ({ ...found, ties: 0 }));
      expect(new Genome(locator).best(preparePlace(options), read, 8, true)).toEqual(best);
    }
    expect(locate).not.toHaveReturnedWith(MUST_SCAN);
  });

  test('thousands of copies are all counted', () => {
    const index = new SequenceIndex([chromosome, chromosome, chromosome, repeat.repeat(1500)]);
    expect(index.align(repeat, both)).toMatchObject({ target: 3, targetStart: 0, ties: 1499 });
    expect(index.search(repeat, { maxDistance: 1 })).toHaveLength(1500);
  });

  test('a cutoff too large for seeds finds the same in many short targets', () => {
    const targets = chromosome.match(/.{1,900}/g);
    const index = new SequenceIndex(targets);
    const options = { maxDistance: 5, strand: 'both' };
    for (const start of [0, 890, 145 * 900 - 5, 145 * 900, 2 ** 18 - 18]) {
      const primer = chromosome.slice(start, start + 18);
      expect(index.search(primer, options)).toEqual(searchEach(primer, targets, options));
    }
  });

  test('the index takes less than 6 bytes a letter, and keeps to its limits', () => {
    const scattered = chromosome.replace(/(.{16})./g, '$1N');
    expect(() => new SequenceIndex([scattered], { maxMemory: 4 * 2 ** 18 })).not.toThrow();
    expect(() => new SequenceIndex([chromosome], { maxMemory: 2 ** 18 })).toThrow(/this index needs at least/);
    expect(() => new SequenceIndex([...Array(1024).fill(chromosome), 'A'])).toThrow(
      expect.objectContaining({ name: 'LimitError', option: 'targets', allowed: 2 ** 28 }),
    );
    const fractions = [];
    const index = new SequenceIndex([chromosome], { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(4);
    expect(fractions).toEqual([...fractions.slice(0, -1).sort((a, b) => a - b), 1]);

    const clock = vi.spyOn(Date, 'now');
    let now = 0;
    clock.mockImplementation(() => (now += 10));
    expect(() => new SequenceIndex([chromosome], { timeout: 5 })).toThrow(LimitError);
    expect(() => index.align(reads[0], { maxDistance: 8, timeout: 5 })).toThrow(LimitError);
    clock.mockRestore();
    expect(index.align(reads[0], { maxDistance: 20 }).targetStart).toBe(0);
  });

  test('a listener may call the index', () => {
    const index = new SequenceIndex([chromosome, chromosome]);
    const options = { maxDistance: 60, strand: 'both' };
    const read = random.text(100);
    let length = 500;
    const onProgress = () => {
      length = Math.min(2 * length, 20_000);
      index.align(chromosome.slice(0, length), both);
    };
    expect(index.align(read, { ...options, onProgress })).toEqual(index.align(read, options));
  });

  test('threads share one copy', async () => {
    const contents = `
      import { parentPort, workerData } from 'node:worker_threads';
      import { preparePlace } from './src/genome/prepare';
      import { joinGenome } from './src/genome/threads';
      const [genome, prepared] = [joinGenome(workerData.shared), preparePlace(workerData.options)];
      parentPort.postMessage(workerData.reads.map((read) => genome.best(prepared, read, 12, true)));`;
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      platform: 'node',
      write: false,
    }).outputFiles;
    const options = { maxDistance: 12, strand: 'both' };
    const shared = shareGenome([chromosome], new Budget());
    const genome = joinGenome(shared);
    const workerData = { shared, options, reads: [...reads, chromosome.slice(9, 5000), ...reads] };
    const answers = [0, 1].map(
      () =>
        new Promise((resolve, reject) =>
          new Worker(text, { eval: true, workerData }).on('message', resolve).on('error', reject),
        ),
    );
    const index = new SequenceIndex([chromosome]);
    const expected = workerData.reads.map((read) => index.align(read, options));
    expect(await Promise.all(answers)).toEqual([expected, expected]);
    expect(workerData.reads.map((read) => genome.best(preparePlace(options), read, 12, true))).toEqual(expected);
    expect(shared.memory.buffer).toBeInstanceOf(SharedArrayBuffer);
  });
});
