/** Tests and the sweep force a choice with this. A kernel that cannot take the problem is not forced. */
export interface Forced {
  readonly kernel?: 'wavefront' | 'bits' | 'differences' | 'scan' | 'seeds' | 'diagonals';
  /** The narrowest lanes to use, in bytes. */
  readonly laneBytes?: number;
  /** Bound the cost along a route even where that does not pay. */
  readonly guided?: boolean;
  /** Sieve a text however short it is, in this way if gaps are allowed, and this many letters at a time. */
  readonly sieve?: 'pieces' | 'prefix';
  readonly tileLength?: number;
}
