// The recognition kernel in plain TypeScript, for hosts without WebAssembly: one span and 32 ends at a time.
import type { Budget } from '../base/budget';
import { Chart, type ChartTask, HEADER_WORDS } from '../wasm/cyk/chart';

export function fillChart({ size, firstUse, uses, opening, letters }: ChartTask, budget: Budget): Chart {
  const { length } = letters;
  const rowWords = (length >> 5) + 1;
  const rows = new Int32Array(size * rowWords);
  // Word 0 belongs to the index, or is spare, so that 0 can mean "no row".
  let used = size * length + 1;
  let words = new Int32Array(used);
  const touched = new Set<number>();
  /** Spans found but not yet used: a symbol, then an end. */
  const agenda: number[] = [];

  function add(symbol: number, word: number, bits: number): void {
    let fresh = bits & ~rows[symbol * rowWords + word];
    if (fresh === 0) return;
    rows[symbol * rowWords + word] |= fresh;
    touched.add(symbol);
    for (; fresh !== 0; fresh &= fresh - 1) agenda.push(symbol, 32 * word + 31 - Math.clz32(fresh & -fresh));
  }

  function use(symbol: number, end: number, allowed: Uint8Array): void {
    for (let at = 2 * firstUse[symbol]; at < 2 * firstUse[symbol + 1]; at += 2) {
      const head = uses[at];
      const right = uses[at + 1];
      if (!allowed[head]) continue;
      if (right < 0) add(head, end >> 5, 1 << end);
      const row = right < 0 || end === length ? 0 : words[right * length + end];
      if (row === 0) continue;
      const base = row + HEADER_WORDS - words[row];
      for (let word = words[row]; word < words[row + 1]; word++) add(head, word, words[base + word]);
    }
  }

  function keep(symbol: number, start: number): void {
    const row = rows.subarray(symbol * rowWords, (symbol + 1) * rowWords);
    const from = row.findIndex(Boolean);
    const to = row.findLastIndex(Boolean) + 1;
    const needed = used + HEADER_WORDS + to - from;
    if (needed > words.length) {
      budget.require(4 * needed, `the chart for ${length} symbols`);
      const larger = new Int32Array(Math.min(2 * needed, budget.maxMemory / 4));
      larger.set(words);
      words = larger;
    }
    words[symbol * length + start] = used;
    words.set([from, to], used);
    words.set(row.subarray(from, to), used + HEADER_WORDS);
    used = needed;
    row.fill(0);
  }

  for (let start = length - 1; start >= 0; start--) {
    const allowed = letters[start - 1]?.followers ?? opening;
    for (const head of letters[start].heads) if (allowed[head]) add(head, (start + 1) >> 5, 1 << (start + 1));
    while (agenda.length > 0) {
      const end = agenda.pop() as number;
      use(agenda.pop() as number, end, allowed);
    }
    for (const symbol of touched) keep(symbol, start);
    touched.clear();
    budget.tick((1 - start / length) ** 2);
  }
  return new Chart(words.subarray(0, used), 0, length);
}
