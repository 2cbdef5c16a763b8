// A program written against a release keeps working: its exports, flags and results are all still here.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import released from '../fixtures/released.json';
import { digestsOf, flagsOf, load } from './cases';

const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const { entries, lib } = await load(DIST);

test.each(Object.entries(released.exports))('%s has the released exports', (entry, names) => {
  expect(Object.keys(entries[entry])).toEqual(expect.arrayContaining(names.split(' ')));
});

test.each(Object.entries(released.flags))('gapwise %s has the released flags', (command, flags) => {
  expect(flagsOf(DIST, command)).toEqual(expect.arrayContaining(flags.split(' ')));
});

test.each(Object.entries(released.results))('%s gives the released results', (kind, digests) => {
  const wanted = digests.split(' ');
  const changed = digestsOf(kind, lib).flatMap((digest, call) => (digest === wanted[call] ? [] : [call]));
  expect(changed, 'the calls whose results changed').toEqual([]);
});
