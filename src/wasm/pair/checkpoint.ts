// A copy of a band's front, to go on from later.
import type { Band, Front } from './band';

export interface Checkpoint {
  readonly front: Front;
  /** The cost at its first post. */
  readonly top: number;
  readonly address: number;
}

export function checkpointBytes(band: Band): number {
  const { rows, bytes } = band.span();
  return rows * bytes;
}

export function saveFront(band: Band): Checkpoint {
  const { workspace } = band.pair;
  const { address: from, stride, rows, bytes } = band.span();
  const address = workspace.allocate(rows * bytes);
  workspace.kernels.copyRows(address, bytes, from, stride, rows, bytes);
  return { front: band.front, top: band.costAt(0), address };
}

export function restoreFront(band: Band, { front, top, address }: Checkpoint): void {
  band.front = front;
  const { address: to, stride, rows, bytes } = band.span();
  band.pair.workspace.kernels.copyRows(to, stride, address, bytes, rows, bytes);
  band.setCost(0, top);
  band.sumPosts();
}
