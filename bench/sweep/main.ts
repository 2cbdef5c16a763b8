// `npm run sweep -- [--long] [FILTER...]` looks for cliffs. A row runs if its name holds every filter.
//
// It runs bundled, because tsx wraps every closure in a way that would swamp the short calls' times.
import { spawnSync } from 'node:child_process';
import { writeSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { BULK_FAMILIES } from './bulk';
import { CALL_FAMILIES } from './calls';
import { type Family, sumOf } from './family';
import { GENOME_FAMILIES } from './genome';
import { sweepKernels } from './kernels';
import { TEXT_FAMILIES } from './text';
import type { Tally } from './time';

const FAMILIES = [...CALL_FAMILIES, ...BULK_FAMILIES, ...GENOME_FAMILIES, ...TEXT_FAMILIES];

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { long: { type: 'boolean', default: false }, child: { type: 'string' } },
});
const isWanted = (name: string): boolean => filters.every((filter) => name.includes(filter));

/** Each family has a process of its own, so that pages which another left behind do not hide its memory. */
function inChild({ name }: Family): Tally {
  const line = [...process.execArgv, process.argv[1], '--child', name, '--', ...filters];
  const tally = spawnSync(process.execPath, line, { stdio: ['ignore', 'inherit', 'inherit', 'pipe'] }).output[3];
  return tally?.length ? JSON.parse(`${tally}`) : { rows: 1, faults: 1 };
}

const assigned = FAMILIES.find(({ name }) => name === values.child);
if (assigned) writeSync(3, JSON.stringify(assigned.sweep(isWanted)));
else {
  const families = FAMILIES.filter(({ rows }) => rows.some(isWanted));
  const { rows, faults } = sumOf([...families.map(inChild), sweepKernels(isWanted, values.long)]);
  console.log(`\n${rows} rows, ${faults} faults.`);
  process.exitCode = faults > 0 || rows === 0 ? 1 : 0;
}
