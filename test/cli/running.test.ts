// Threads, shards, pipes, output files and terminals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { CLI, fasta, gapwise, lacks, linesOf, output, ROOT, scratch, simulate, tool } from './support';

const { folder, file } = scratch();
const big = simulate(2, 60, 24_000, 14);
const few = linesOf(big.reads).slice(0, 4 * 11);
const [manyReads, fewReads] = [file('many.fq', big.reads), file('few.fq', `${few.join('\n')}\n`)];
const genome = file('genome.fa', fasta({ genome: big.genome }));
const many = `align ${manyReads} ${genome} -m infix -s both`;
const small = `align ${fewReads} ${genome} -m infix -s both`;

describe('threads', () => {
  const spy = file('spy.cjs', "process.on('worker', () => console.error('worker'));");
  const spied = (words) => gapwise(words, { env: { ...process.env, NODE_OPTIONS: `--require ${spy}` } });

  it('a tiny job starts no worker', () => {
    expect(spied(`${small} --threads 8`)).toMatchObject({ status: 0, stderr: '' });
  });

  const words = file(
    'words.txt',
    linesOf(big.reads)
      .filter((_, at) => at % 4 === 1)
      .join('\n'),
  );
  // Estimated to be long, as a query counts for no less than a machine word, but quick.
  const chromosome = file('chromosome.fa', fasta({ chromosome: 'ACGT'.repeat(1_100_000) }));
  const long = `align ${file('three.fa', fasta({ a: 'A', b: 'C', n: 'N' }))} ${chromosome} -d -s both --gap 2`;
  it.each([
    ['reads', `align ${manyReads} ${genome} -m infix -f sam`],
    ['one query and many targets', `align ${genome} ${manyReads} -d -f tsv`],
    ['pairs', `align ${manyReads} --shard 1/1 -f json`],
    ['long pairs', long],
    ['patterns', `search ${manyReads} ${genome} -k 1`],
    ['words', ['suggest', file('list.txt', 'ACGTACGTACGT\nTTTTGGGGCCCC'), ...linesOf(readFileSync(words, 'utf8'))]],
  ])('give the output of one thread on %s', (_, command) => {
    const withThreads = (count) => spied([...(Array.isArray(command) ? command : command.split(' ')), '-t', count]);
    const [alone, together] = [withThreads('1'), withThreads('3')];
    expect([alone.status, alone.stderr, together.status]).toEqual([0, '', 0]);
    expect(together.stderr).toMatch(/^(worker\n){1,3}$/);
    expect(linesOf(alone.stdout).length).toBeGreaterThan(2);
    expect(together.stdout === alone.stdout).toBe(true);
  });

  it('a worker that dies fails the run', () => {
    const killer = file(
      'killer.cjs',
      "process.on('worker', (worker) => worker.once('message', () => worker.terminate()));",
    );
    const env = { ...process.env, NODE_OPTIONS: `--require ${killer}` };
    const { status, stderr } = gapwise(`${long} -t 2`, { env, timeout: 60_000 });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^gapwise: .*worker/)]);
  });
});

describe('shards', () => {
  it.each([3, 13])('%i of them join to the whole', (count) => {
    const shard = (index) => output(`${small} -f sam --shard ${index}/${count}${index > 1 ? ' --no-header' : ''}`);
    expect(Array.from({ length: count }, (_, at) => shard(at + 1)).join('')).toBe(output(`${small} -f sam`));
  });

  it('are the same from standard input, and across chunks', () => {
    const piped = output(`align - ${genome} -d -f tsv --no-header --shard 5/24`, { input: big.reads });
    expect(output(`align ${manyReads} ${genome} -d -f tsv --no-header --shard 5/24`)).toBe(piped);
    expect(linesOf(piped).map((line) => line.split('\t')[0])).toEqual(
      Array.from({ length: 1000 }, (_, at) => `r${4000 + at}`),
    );
  });

  it.skipIf(lacks('snakemake'))('the Snakemake workflow gives the output of a single run', () => {
    const settings = [`queries=${fewReads}`, `targets=${genome}`, 'shards=3', `gapwise=${process.execPath} ${CLI}`];
    const workflow = ['--snakefile', join(ROOT, 'examples/snakemake/Snakefile'), '--directory', folder, '--cores', '2'];
    const { status, stderr } = tool('snakemake', [...workflow, '--config', ...settings]);
    expect(status, stderr).toBe(0);
    expect(readdirSync(file('results'))).toEqual(['aligned.sam']);
    expect(readFileSync(file('results/aligned.sam'), 'utf8')).toBe(output(`${small} -f sam`));
  });
});

describe('--output', () => {
  const emptyFolder = (name) => mkdirSync(file(name), { recursive: true });

  it('takes its format and compression from the name', () => {
    output(`${small} -o ${file('out.sam.gz')}`);
    expect(gunzipSync(readFileSync(file('out.sam.gz'))).toString()).toBe(output(`${small} -f sam`));
  });

  it('writes through a link, keeps a private file private, and leaves devices be', () => {
    writeFileSync(file('private.paf'), 'old', { mode: 0o600 });
    symlinkSync(file('private.paf'), file('link.paf'));
    output(`${small} -o ${file('link.paf')}`);
    expect(readFileSync(file('private.paf'), 'utf8')).toBe(output(`${small} -f paf`));
    expect(statSync(file('private.paf')).mode & 0o777).toBe(0o600);
    expect(output(`${small} -o /dev/null`)).toBe('');
  });

  it('names a place that cannot be written', () => {
    expect(gapwise(`${small} -o nowhere/out.sam`).stderr).toBe('gapwise: nowhere/out.sam: no such file or directory\n');
  });

  it('keeps the earlier file after a failure', () => {
    const place = emptyFolder('failed');
    const earlier = file('failed/out.tsv', 'earlier');
    const { status, stderr } = gapwise(`align - ${genome} -d -o ${earlier}`, { input: `${big.reads}@cut\nACGT\n` });
    expect([status, stderr]).toEqual([2, expect.stringContaining('standard input, line 96002: the file is truncated')]);
    expect([readdirSync(place), readFileSync(earlier, 'utf8')]).toEqual([['out.tsv'], 'earlier']);
  });

  it.each(['SIGINT', 'SIGKILL'])('leaves nothing after %s', async (signal) => {
    const place = emptyFolder(signal);
    const child = spawn(process.execPath, [CLI, 'align', '-', genome, '-o', join(place, 'out.sam')]);
    // A pipe holds far less than this, so most of it has been aligned and written by the time it is taken.
    await new Promise((resolve) => child.stdin.write(big.reads, resolve));
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(readdirSync(place)).toEqual([]);
  });
});

describe('pipes', () => {
  it('a closed one ends the run quietly', () => {
    const run = tool('bash', ['-o', 'pipefail', '-c', `"${process.execPath}" "${CLI}" ${many} -f tsv | head -n 1`]);
    expect([run.status, run.stderr, linesOf(run.stdout).length]).toEqual([0, '', 1]);
  });

  it('a query is answered while the input is still open', async () => {
    const child = spawn(process.execPath, [CLI, 'align', '-', genome, '-d']);
    child.stdin.write(`${few.slice(0, 4).join('\n')}\n`);
    expect(String(await once(child.stdout, 'data'))).toMatch(/^r0 against genome: distance/);
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('an empty one is no error, but is mentioned', () => {
    const run = gapwise(`align - ${genome} -f paf`, { input: '' });
    expect(run).toMatchObject({ status: 0, stdout: '', stderr: 'gapwise: warning: the input has no queries\n' });
  });
});

describe.skipIf(lacks('script'))('on a terminal', () => {
  const onTerminal = (line, env = {}) =>
    tool('script', ['-qec', line, '/dev/null'], { env: { PATH: process.env.PATH, TERM: 'xterm', ...env } }).stdout;
  const command = `"${process.execPath}" "${CLI}"`;

  it('there is colour, unless NO_COLOR is set', () => {
    expect(onTerminal(`${command} ${small}`)).toContain('\x1b[1m');
    expect(onTerminal(`${command} ${small}`, { NO_COLOR: '1' })).toBe(output(small).replaceAll('\n', '\r\n'));
  });

  it('a job that lasts shows progress, which it does nowhere else', () => {
    const slow = `(cat ${fewReads}; sleep 2; cat ${fewReads}) | ${command} align - ${genome} -o /dev/null`;
    expect(onTerminal(slow)).toContain('22 done');
    expect(tool('bash', ['-c', slow])).toMatchObject({ status: 0, stderr: '' });
  });
});
