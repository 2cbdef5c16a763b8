// Targets, held as bytes that all threads share and that need no encoding for each query.
import type { Query, Target } from '../../io/fields';
import { nameOf } from '../../io/source';

/** Short targets share buffers of this size. */
const SLAB_BYTES = 2 ** 20;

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
