// The records of a bit band's narrow tiles, kept from the pass forwards, so that a walk need not run them again.
import { TILE_STEPS } from './band';
import { type BitBand, GROUP_LANES } from './bit-band';

/** The records of one group in a tile (assembly/pair/bits/record.ts). */
const GROUP_BYTES = (TILE_STEPS + 1) * 256;
/** Past this much, or this many groups in a tile, writing records out takes longer than running one group again. */
const KEPT_BYTES = 4 * 2 ** 20;
const MOST_GROUPS = 4;

export class KeptTiles {
  /** By tile: the address of its records, or 0, and its first lane. */
  readonly records: number[] = [];
  readonly firstLanes: number[] = [];
  private next: number;
  private readonly end: number;

  constructor(private readonly band: BitBand) {
    const { workspace } = band.pair;
    const groups = Math.ceil(band.steps / TILE_STEPS) * Math.min(Math.ceil(band.lanes / GROUP_LANES) + 1, MOST_GROUPS);
    const bytes = Math.min(KEPT_BYTES, (groups + 1) * GROUP_BYTES);
    const isSpare = workspace.available > 8 * bytes;
    this.next = isSpare ? workspace.allocate(bytes) : 0;
    this.end = isSpare ? this.next + bytes : 0;
  }

  /** Call it before each tile. Returns whether that one will be kept. */
  open(): boolean {
    const { band } = this;
    this.close();
    const groups = Math.ceil((band.front.hi - band.front.lo + TILE_STEPS) / GROUP_LANES);
    if (groups <= MOST_GROUPS && this.next + groups * GROUP_BYTES <= this.end) band.keepAt = this.next;
    this.records.push(band.keepAt);
    return band.keepAt > 0;
  }

  /** Call it after the last tile. */
  close(): void {
    const { band } = this;
    const { lo, hi } = band.front;
    if (this.records.length > 0) this.firstLanes.push(lo);
    if (band.keepAt) this.next += Math.ceil((hi - lo) / GROUP_LANES) * GROUP_BYTES;
    band.keepAt = 0;
  }
}
