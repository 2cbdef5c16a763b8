// The two sequences that the pair kernels work on. A symbol takes 1 << shift bytes: one or four.

export let query: usize = 0;
export let target: usize = 0;
export let m = 0;
export let n = 0;
export let shift = 0;

export function setPair(queryAt: usize, rows: i32, targetAt: usize, columns: i32, symbolShift: i32): void {
  query = queryAt;
  m = rows;
  target = targetAt;
  n = columns;
  shift = symbolShift;
}

export function symbolAt(symbols: usize, index: i32): u32 {
  return shift ? load<u32>(symbols + (index << 2)) : load<u8>(symbols + index);
}
