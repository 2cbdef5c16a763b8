// Records what a release does: npx tsx test/released/record.ts <the dist folder of that release>
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { COMMANDS, digestsOf, ENTRIES, flagsOf, KINDS, load } from './cases';

const dist = resolve(process.argv[2]);
const { entries, lib } = await load(dist);
const table = (names, wordsOf) => Object.fromEntries(names.map((name) => [name, wordsOf(name).join(' ')]));
const released = {
  exports: table(ENTRIES, (name) => Object.keys(entries[name])),
  flags: table(COMMANDS, (command) => flagsOf(dist, command)),
  results: table(Object.keys(KINDS), (kind) => digestsOf(kind, lib)),
};
writeFileSync(new URL('../fixtures/released.json', import.meta.url), `${JSON.stringify(released, null, 1)}\n`);
