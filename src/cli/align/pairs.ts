// Which query meets which target.
import type { Query, Target } from '../../io/fields';
import { nameOf } from '../../io/source';
import type { Item } from '../batch';
import { type SequenceFlags, sequencesIn } from '../input/sequences';
import { collect, listed, type Queries } from '../run/queries';
import { shareTargets } from '../run/targets';

export interface Pairing {
  readonly paired: boolean;
  readonly reading: SequenceFlags;
  /** Whether all the targets must be known before the first result. */
  readonly needsTargets: boolean;
}

type Groups = AsyncIterable<Query[]>;

const withPartner = ({ id, sequence, quality }: Query, partner: Query): Item => ({ id, sequence, quality, partner });

function tooFew(path: string, count: number): Error {
  const has = count === 0 ? 'no sequences' : 'only one sequence';
  return new Error(`${nameOf(path)} has ${has}: give a file with two or more, or a second file of targets`);
}

async function* firstAgainstRest(path: string, groups: Groups): AsyncGenerator<Item[]> {
  let first: Query | undefined;
  let pairs = 0;
  for await (const group of groups) {
    first ??= group.shift();
    pairs += group.length;
    yield group.map((partner) => withPartner(first as Query, partner));
  }
  if (pairs === 0) throw tooFew(path, first ? 1 : 0);
}

async function* interleaved(path: string, groups: Groups): AsyncGenerator<Item[]> {
  let waiting: Query[] = [];
  for await (const group of groups) {
    const records = waiting.concat(group);
    waiting = records.length % 2 ? records.splice(-1) : [];
    yield records.flatMap((record, at) => (at % 2 ? [] : [withPartner(record, records[at + 1])]));
  }
  if (waiting.length > 0) throw new Error(`--paired needs an even number of sequences in ${nameOf(path)}`);
}

async function* zipped(paths: string[], queries: Groups, targets: Groups): AsyncGenerator<Item[]> {
  const reader = targets[Symbol.asyncIterator]();
  let waiting: Query[] = [];
  let count = 0;
  const uneven = (shorter: number): Error =>
    new Error(`--paired needs as many queries as targets, but ${nameOf(paths[shorter])} ends after ${count}`);
  for await (const group of queries) {
    while (group.length > 0) {
      if (waiting.length === 0) waiting = (await reader.next()).value ?? [];
      if (waiting.length === 0) throw uneven(1);
      const partners = waiting.splice(0, group.length);
      count += partners.length;
      yield group.splice(0, partners.length).map((query, at) => withPartner(query, partners[at]));
    }
  }
  if (waiting.length > 0 || !(await reader.next()).done) throw uneven(0);
}

function pairsIn(paths: string[], { paired, reading }: Pairing): Queries {
  const [first, second] = paths.map((path) => sequencesIn(path, reading));
  const repeatable = first.repeatable && (second?.repeatable ?? true);
  if (second) return { ...first, repeatable, open: () => zipped(paths, first.open(), second.open()) };
  const expected = (): number | undefined => {
    const records = first.expected();
    return records && (paired ? records / 2 : records - 1);
  };
  return { repeatable, expected, open: () => (paired ? interleaved : firstAgainstRest)(paths[0], first.open()) };
}

/** A target that several pairs have is listed once. */
function distinct(targets: Query[]): Query[] {
  const sequenceById = new Map<string, string>();
  return targets.filter(({ id, sequence }) => sequenceById.get(id) !== sequence && sequenceById.set(id, sequence));
}

/** The records of a file whose every pair is compared. */
export async function allOf(path: string, reading: SequenceFlags): Promise<Query[]> {
  const records = await collect(sequencesIn(path, reading).open());
  if (records.length < 2) throw tooFew(path, records.length);
  return records;
}

/** The queries, and the targets that those without a partner meet. */
export async function pairUp(paths: string[], pairing: Pairing): Promise<[Queries, Target[]]> {
  const { paired, reading, needsTargets } = pairing;
  if (paths.length === 2 && !paired) {
    return [sequencesIn(paths[0], reading), await shareTargets(paths[1], sequencesIn(paths[1], reading).open())];
  }
  const pairs = pairsIn(paths, pairing);
  if (!needsTargets) return [pairs, []];
  const items = await collect(pairs.open());
  const partners = items.map((item) => item.partner as Query);
  if (paired) return [listed(items), distinct(partners)];
  return [listed([{ ...items[0], partner: undefined }]), await shareTargets(paths[0], [partners])];
}
