// A record holds a group's signals between two steps, four vectors a signal: one for each row (v) or column (h) of
// the blocks. A step reads one record and writes the next. v stays in its lane, and h moves to the lane below.

export const TILE_STEPS = 64;

export const V_HIGH = 0;
export const V_LOW = 64;
export const H_HIGH = 128;
export const H_LOW = 192;
export const RECORD = 256;
