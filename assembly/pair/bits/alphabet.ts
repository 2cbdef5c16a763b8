// Renumbers the bytes of two sequences from 0, so that few bit planes tell them apart. The symbols that only one
// side has can match nothing, so they share one code for that side.

const IN_QUERY = memory.data(256);
const IN_TARGET = memory.data(256);

function mark(symbols: usize, length: i32, seen: usize): void {
  memory.fill(seen, 0, 256);
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    store<u8>(seen + load<u8>(symbols + at, 0), 1);
    store<u8>(seen + load<u8>(symbols + at, 1), 1);
    store<u8>(seen + load<u8>(symbols + at, 2), 1);
    store<u8>(seen + load<u8>(symbols + at, 3), 1);
  }
  for (; at < length; at++) store<u8>(seen + load<u8>(symbols + at), 1);
}

function translate(symbols: usize, length: i32, codes: usize): void {
  for (let at = symbols, end = symbols + length; at < end; at++) store<u8>(at, load<u8>(codes + load<u8>(at)));
}

/** Rewrites both sequences in place, and returns how many codes there are. */
export function packAlphabet(query: usize, m: i32, target: usize, n: i32): i32 {
  mark(query, m, IN_QUERY);
  mark(target, n, IN_TARGET);
  let count = 0;
  let queryOnly = -1;
  let targetOnly = -1;
  for (let symbol = 0; symbol < 256; symbol++) {
    const inQuery = load<bool>(IN_QUERY + symbol);
    const inTarget = load<bool>(IN_TARGET + symbol);
    if (!inQuery && !inTarget) continue;
    if (!inTarget && queryOnly < 0) queryOnly = count++;
    if (!inQuery && targetOnly < 0) targetOnly = count++;
    store<u8>(IN_QUERY + symbol, !inTarget ? queryOnly : !inQuery ? targetOnly : count++);
  }
  translate(query, m, IN_QUERY);
  translate(target, n, IN_QUERY);
  return count;
}
