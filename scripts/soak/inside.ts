// Sums over the trees of a text, on the rules as they are written. Each span is gone over until its values settle, which
// is how empty rules and cycles come in. It shares no code or method with the library.
import { range } from './trial';

/** For each name, its alternatives and their weights. One character is one symbol, and the start is S. */
export type Rules = Record<string, Record<string, number>>;

interface Algebra {
  zero: number;
  add(x: number, y: number): number;
  times(x: number, y: number): number;
  worth(weight: number): number;
  /** What a stretch of the text is worth as one terminal, or as none where that is ''. */
  leaf(terminal: string, stretch: string): number;
  /** After this many rounds on one span, a value that still moves becomes `unsettled`. */
  rounds: number;
  unsettled: number;
}

/** Without a cycle, a span of a grammar of four names settles in five rounds. */
const ROUNDS = 6;

function inside(rules: Rules, text: string, { zero, add, times, worth, leaf, rounds, unsettled }: Algebra): number {
  const side = text.length + 1;
  const tables = new Map<string, Float64Array>();
  /** For a string of symbols, its value on each span. */
  const tableOf = (symbols: string): Float64Array => {
    if (!tables.has(symbols)) {
      const isLeaf = symbols.length < 2 && !(symbols in rules);
      const value = (at: number): number => leaf(symbols, text.slice(Math.floor(at / side), at % side));
      tables.set(
        symbols,
        new Float64Array(side * side).map((_, at) => (isLeaf ? value(at) : zero)),
      );
    }
    return tables.get(symbols) as Float64Array;
  };
  const bodies = Object.values(rules).flatMap((each) => Object.keys(each));
  const prefixes = new Set(
    bodies.flatMap((body) =>
      range(body.length + 1)
        .map((end) => body.slice(0, end))
        .slice(2),
    ),
  );
  const joins = [...prefixes].map((symbols) => [symbols, symbols.slice(0, -1), symbols.slice(-1)].map(tableOf));
  const names = Object.entries(rules).map(([name, own]) => ({
    table: tableOf(name),
    alternatives: Object.entries(own).map(([body, weight]) => ({ body: tableOf(body), value: worth(weight) })),
  }));

  const settle = (from: number, to: number): void => {
    const span = from * side + to;
    for (let round = 0, hasMoved = true; hasMoved && round < rounds + 2 * ROUNDS; round++) {
      for (const [whole, left, right] of joins) {
        let sum = zero;
        for (let at = from; at <= to; at++) sum = add(sum, times(left[from * side + at], right[at * side + to]));
        whole[span] = sum;
      }
      hasMoved = false;
      for (const { table, alternatives } of names) {
        const sum = alternatives.reduce((others, { body, value }) => add(others, times(value, body[span])), zero);
        if (Object.is(sum, table[span]) || Object.is(table[span], unsettled)) continue;
        table[span] = round < rounds ? sum : unsettled;
        hasMoved = true;
      }
    }
  };
  for (let length = 0; length < side; length++)
    for (let from = 0; from + length < side; from++) settle(from, from + length);
  return tableOf('S')[text.length];
}

const SUMS: Algebra = {
  zero: 0,
  add: (x, y) => x + y,
  times: (x, y) => (x === 0 || y === 0 ? 0 : x * y),
  worth: (weight) => weight,
  leaf: (terminal, stretch) => Number(terminal === stretch),
  rounds: ROUNDS,
  unsettled: Infinity,
};

export const bestWeight = (rules: Rules, text: string): number => inside(rules, text, { ...SUMS, add: Math.max });

/** Rounded past 2^53, and Infinity if the trees are endless. */
export const treeCount = (rules: Rules, text: string): number => inside(rules, text, { ...SUMS, worth: () => 1 });

export function treeCountModulo(rules: Rules, text: string, prime: number): number {
  return inside(rules, text, { ...SUMS, worth: () => 1, add: (x, y) => (x + y) % prime, unsettled: 0.5 });
}

/** Undefined where a cycle makes the sum settle slowly or never. */
export function totalWeight(rules: Rules, text: string): number | undefined {
  const sum = inside(rules, text, { ...SUMS, rounds: 80 });
  return Number.isFinite(sum) ? sum : undefined;
}

/** The fewest edits to a sentence. A terminal takes in the symbols that are deleted around it. */
export function nearestDistance(rules: Rules, text: string): number {
  return inside(rules, text, {
    zero: Infinity,
    add: Math.min,
    times: (x, y) => x + y,
    worth: () => 0,
    leaf: (terminal, stretch) =>
      Math.max(stretch.length, terminal.length) - Number(terminal !== '' && stretch.includes(terminal)),
    rounds: ROUNDS,
    unsettled: Number.NaN,
  });
}
