// A copy of a band's front, to go on from later.
import type { Band, Front } from './band';
import { BitBand, GROUP_LANES } from './bit-band';
import type { DifferenceBand } from './difference-band';

export interface Checkpoint {
  readonly front: Front;
  /** The cost at its first post. */
  readonly top: number;
  readonly address: number;
}

/** The memory that holds the front: `rows` runs of `bytes` bytes, in whole vectors, that lie `stride` apart. */
function spanOf(band: Band): Record<'address' | 'stride' | 'rows' | 'bytes', number> {
  const { lo, hi } = band.front;
  if (band instanceof BitBand) {
    const bytes = 16 * Math.ceil((hi - lo) / GROUP_LANES);
    return { address: band.arrays + lo / 8, stride: band.stride, rows: band.arrayCount, bytes };
  }
  const differences = band as DifferenceBand;
  const { blocks, blockBytes: stride, prices } = differences;
  const first = differences.blockOf(lo);
  const rows = (differences.blockOf(hi - 1) - first) / stride + 1;
  // Linear gaps save nothing by running on, so V and H are all there is.
  return { address: blocks + first, stride, rows, bytes: prices.gapOpen || prices.longGap ? stride : 32 };
}

export function checkpointBytes(band: Band): number {
  const { rows, bytes } = spanOf(band);
  return rows * bytes;
}

export function saveFront(band: Band): Checkpoint {
  const { workspace } = band.pair;
  const { address: from, stride, rows, bytes } = spanOf(band);
  const address = workspace.allocate(rows * bytes);
  workspace.kernels.copyRows(address, bytes, from, stride, rows, bytes);
  return { front: band.front, top: band.costAt(0), address };
}

export function restoreFront(band: Band, { front, top, address }: Checkpoint): void {
  band.front = front;
  const { address: to, stride, rows, bytes } = spanOf(band);
  band.pair.workspace.kernels.copyRows(to, stride, address, bytes, rows, bytes);
  band.setCost(0, top);
  band.sumPosts();
}
