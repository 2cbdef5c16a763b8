// Seeded data for the tests, the benchmark and the soak.

export const DNA: readonly string[] = [...'ACGT'];

/** `count` consecutive characters, from the code point `first`. */
export function lettersFrom(first: number, count: number): string[] {
  return Array.from({ length: count }, (_, at) => String.fromCodePoint(first + at));
}

/** The same seeds give the same draws on every machine. */
export class Random {
  private state = 0;

  constructor(...seeds: number[]) {
    for (const seed of seeds) this.state = this.next() ^ seed;
  }

  /** A Weyl sequence through an integer hash: 32 random bits. */
  private next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const once = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return (twice ^ (twice >>> 15)) >>> 0;
  }

  fraction(): number {
    return this.next() / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** An integer from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** An integer from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  pick<Item>(choices: readonly Item[]): Item {
    return choices[this.below(choices.length)];
  }

  picks<Item>(choices: readonly Item[], count: number): Item[] {
    return Array.from({ length: count }, () => this.pick(choices));
  }

  /** A copy with an edit at about `rate` of its items: substitutions, swaps, and gaps of up to `longestGap`. */
  edited<Item>(items: readonly Item[], rate: number, alphabet: readonly Item[], longestGap = 1): Item[] {
    const copy: Item[] = [];
    for (let at = 0; at < items.length; at++) {
      const edit = this.chance(rate) && this.pick(['substitute', 'insert', 'delete', 'swap']);
      if (edit === 'substitute') copy.push(this.pick(alphabet));
      else if (edit === 'insert') copy.push(...this.picks(alphabet, this.between(1, longestGap)), items[at]);
      else if (edit === 'delete') at += this.below(longestGap);
      else if (edit === 'swap' && at + 1 < items.length) copy.push(items[at + 1], items[at++]);
      else copy.push(items[at]);
    }
    return copy;
  }

  text(length: number, alphabet = DNA): string {
    return this.picks(alphabet, length).join('');
  }

  /** As `edited`, on the code points of a string. */
  editedText(text: string, rate: number, alphabet = DNA, longestGap = 1): string {
    return this.edited([...text], rate, alphabet, longestGap).join('');
  }
}
