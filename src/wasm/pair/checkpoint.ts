// A copy of a band's front, to go on from later.
import type { Band, Front } from './band';

export interface Checkpoint {
  readonly front: Front;
  /** The cost at its first post. */
  readonly top: number;
  readonly address: number;
}

function rowBytes({ front, shape }: Band): number {
  return Math.ceil(((front.hi - front.lo) * shape.bytesPerLane) / 16) * 16;
}

export function checkpointBytes(band: Band): number {
  return band.shape.arrays * rowBytes(band);
}

function transfer(band: Band, address: number, saving: boolean): void {
  const { copyRows } = band.pair.workspace.kernels;
  const bytes = rowBytes(band);
  const places = band.places();
  const rows = band.shape.arrays / places.length;
  for (const [at, [arrays, stride]] of places.entries()) {
    const copy = address + at * rows * bytes;
    if (saving) copyRows(copy, bytes, arrays, stride, rows, bytes);
    else copyRows(arrays, stride, copy, bytes, rows, bytes);
  }
}

export function saveFront(band: Band): Checkpoint {
  const address = band.pair.workspace.allocate(checkpointBytes(band));
  transfer(band, address, true);
  return { front: band.front, top: band.costAt(0), address };
}

export function restoreFront(band: Band, { front, top, address }: Checkpoint): void {
  band.front = front;
  transfer(band, address, false);
  band.setCost(0, top);
  band.sumPosts();
}
