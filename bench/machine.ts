// What a set of figures was measured on.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { manifest, rootPath } from './paths';
import type { Results } from './row';

const NPM_PEERS =
  'fastest-levenshtein js-levenshtein leven ukkonen diff-sequences diff fuse.js mnemonist @leeoniya/ufuzzy minisearch fuzzysort nearley';
const DEBIAN_PEERS = {
  edlib: 'libedlib-dev',
  WFA2: 'libwfa2-dev',
  parasail: 'libparasail-dev',
  SSW: 'libssw-dev',
  'minimap2 and ksw2': 'libminimap2-dev',
};

export function describeMachine(): Pick<Results, 'date' | 'machine' | 'versions'> {
  const versions: Record<string, string> = { gapwise: manifest.version, Node: process.versions.node };
  for (const [name, debianName] of Object.entries(DEBIAN_PEERS)) {
    const { stdout } = spawnSync('dpkg-query', ['--show', debianName], { encoding: 'utf8' });
    const version = /\t([\d.]+)/.exec(stdout ?? '')?.[1];
    if (version) versions[name] = version;
  }
  for (const name of NPM_PEERS.split(' ')) {
    versions[name] = JSON.parse(readFileSync(rootPath('node_modules', name, 'package.json'), 'utf8')).version;
  }
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory}, ${process.platform} ${process.arch}`;
  return { date: new Date().toISOString().slice(0, 10), machine, versions };
}
