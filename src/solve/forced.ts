/** Tests and the sweep force a choice with this. A kernel that cannot take the problem is not forced. */
export interface Forced {
  readonly kernel?: 'wavefront' | 'bits' | 'differences' | 'scan' | 'seeds' | 'batch';
  /** The narrowest lanes to use, in bytes. */
  readonly laneBytes?: number;
  /** Bound the cost along a route even where that does not pay. */
  readonly guided?: boolean;
}
