// The best items for a query, in order.
import { Candidates } from './candidates';
import type { Corpus } from './corpus';
import { JOINED, SLIP } from './cost';
import { bestCover, type Cover } from './cover';
import type { Term } from './term';

export interface Ranked {
  readonly item: number;
  readonly cover: Cover;
}

export interface Wanted {
  readonly limit: number;
  readonly maxSlips: number;
  accepts(item: number): boolean;
}

export class Ranker {
  private idle?: Candidates;

  constructor(private readonly corpus: Corpus) {}

  rank(terms: readonly Term[], wanted: Wanted): Ranked[] {
    const { corpus, idle } = this;
    const { itemCount, vocabulary, byWord } = corpus;
    // A search that is made from a filter gets arrays of its own.
    const candidates = idle && idle.capacity >= itemCount ? idle : new Candidates(corpus, Math.ceil(1.25 * itemCount));
    this.idle = undefined;
    try {
      // The first letters typed match much of an index, but whole words, or else exact starts, often fill the list.
      if (terms.length === 1) {
        const [{ symbols, maxSlips }] = terms;
        const wholes = byWord.count(vocabulary.find(symbols, 0, symbols.length));
        for (const ceiling of [JOINED, SLIP]) {
          if (ceiling === JOINED ? wholes < wanted.limit : maxSlips === 0) continue;
          const best = this.below(ceiling, candidates, terms, wanted);
          if (best.length === wanted.limit) return best;
        }
      }
      return this.below((wanted.maxSlips + 1) * SLIP, candidates, terms, wanted);
    } finally {
      this.idle = candidates;
    }
  }

  /** The best of the items that cost less than `ceiling`. */
  private below(ceiling: number, candidates: Candidates, terms: readonly Term[], { limit, accepts }: Wanted): Ranked[] {
    const words = terms[terms.length - 1].to;
    candidates.gather(terms, words, ceiling);
    const { count, items, bounds } = candidates;
    const kept: Ranked[] = [];
    const trim = (): void => void kept.sort((a, b) => a.cover.cost - b.cover.cost || a.item - b.item).splice(limit);
    // What a further result must come before.
    let barCost = ceiling;
    let barItem = 0;
    for (let at = 0, room = limit; at < count; at++) {
      const item = items[at];
      if (bounds[item] > barCost || (bounds[item] === barCost && item >= barItem) || !accepts(item)) continue;
      const cover = bestCover(this.corpus, item, terms, words);
      if (!cover || cover.cost > barCost || kept.push({ item, cover }) < room) continue;
      trim();
      barCost = kept[limit - 1].cover.cost;
      barItem = kept[limit - 1].item;
      room = limit + Math.ceil(limit / 2);
    }
    trim();
    return kept;
  }
}
