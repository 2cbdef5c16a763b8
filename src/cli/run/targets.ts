// Targets, held as bytes that all threads share and that need no encoding for each query.
import type { Query, Target } from '../../io/fields';
import { nameOf } from '../../io/source';

/** Short targets share buffers of this size. */
const SLAB_BYTES = 2 ** 20;

/** Short sequences are compared fastest as strings, of which each thread has its own, up to this many letters in all. */
const LONGEST_STRING = 2 ** 14;
const MOST_STRING_LETTERS = 2 ** 24;

/** A copy. A slice of a line would keep the line's whole chunk of the file alive. */
function detached(text: string): string {
  return Buffer.from(text).toString();
}

export async function shareTargets(path: string, groups: AsyncIterable<Query[]> | Query[][]): Promise<Target[]> {
  const targets: Target[] = [];
  let slab = new SharedArrayBuffer(0);
  let used = 0;
  for await (const group of groups) {
    for (const { id, sequence } of group) {
      if (used + sequence.length > slab.byteLength) {
        slab = new SharedArrayBuffer(Math.max(sequence.length, SLAB_BYTES));
        used = 0;
      }
      Buffer.from(slab, used, sequence.length).write(sequence, 'latin1');
      targets.push({ id: detached(id), sequence: new Uint8Array(slab, used, sequence.length) });
      used += sequence.length;
    }
  }
  if (targets.length === 0) throw new Error(`${nameOf(path)} has no sequences`);
  return targets;
}

const fastest = new WeakMap<readonly Target[], Target['sequence'][]>();

/** The targets' sequences, each in the form that is compared fastest. */
export function sequencesOf(targets: readonly Target[]): Target['sequence'][] {
  let room = MOST_STRING_LETTERS;
  const formOf = ({ sequence }: Target): Target['sequence'] => {
    if (typeof sequence === 'string' || sequence.length > Math.min(room, LONGEST_STRING)) return sequence;
    room -= sequence.length;
    return Buffer.from(sequence.buffer, sequence.byteOffset, sequence.length).toString('latin1');
  };
  const sequences = fastest.get(targets) ?? targets.map(formOf);
  fastest.set(targets, sequences);
  return sequences;
}
