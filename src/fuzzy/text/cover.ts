// The cheapest way to match every word of a query in one item.
//
// best(w, p) is the least cost of the query's first w words, where the last match ends at place p. A match that
// starts at p follows best(w, p) for nothing, an earlier end in its text for APART, and any other for twice that.
import type { Corpus } from './corpus';
import { APART, SLIP, slipsIn } from './cost';
import type { Shape, Term } from './term';

/** One term's match, with those of the words before it. */
export interface Cover {
  readonly term: Term;
  readonly shape: Shape;
  readonly place: number;
  readonly end: number;
  /** Of this match and all before it. */
  readonly cost: number;
  readonly before?: Cover;
}

/** A term's slips count once, and the rest of its cost once for each word that it stands for. */
function weighed({ from, to }: Term, cost: number): number {
  return to - from === 1 ? cost : cost + (to - from - 1) * (cost - slipsIn(cost) * SLIP);
}

function cheapest(covers: readonly Cover[]): Cover {
  let best = covers[0];
  for (const cover of covers) if (cover.cost < best.cost) best = cover;
  return best;
}

/** Adds to `covers` each match of `term` in `item`, after the best of `earlier`, which are in the order of their ends. */
function extend(corpus: Corpus, item: number, term: Term, earlier: Cover[] | undefined, covers: Cover[][]): void {
  const anywhere = earlier && cheapest(earlier);
  let inText: Cover | undefined;
  let next = 0;
  for (let place = corpus.firstPlaces[item], last = corpus.firstPlaces[item + 1] - 1; place < last; place++) {
    const own = term.costAt(place);
    if (own === Infinity) continue;
    const text = corpus.texts[place];
    let before = anywhere;
    let cost = before ? before.cost + 2 * APART : 0;
    if (inText && corpus.texts[inText.place] !== text) inText = undefined;
    for (; earlier && next < earlier.length && earlier[next].end <= place; next++) {
      const cover = earlier[next];
      if (corpus.texts[cover.place] !== text) continue;
      if (!inText || cover.cost < inText.cost) inText = cover;
      if (cover.end === place && cover.cost < cost) [before, cost] = [cover, cover.cost];
    }
    if (inText && inText.cost + APART < cost) [before, cost] = [inText, inText.cost + APART];
    cost += weighed(term, own + corpus.textCosts[text]);
    covers[term.to] ??= [];
    covers[term.to].push({ term, shape: term.shape, place, end: term.end, cost, before });
  }
}

/** Undefined if some word has no match. `terms` are in the order of their first words, of which there are `words`. */
export function bestCover(corpus: Corpus, item: number, terms: readonly Term[], words: number): Cover | undefined {
  const covers: Cover[][] = [];
  for (const term of terms) {
    const earlier = covers[term.from];
    if (term.from > 0 && !earlier) {
      if (term.from >= covers.length) return undefined;
      continue;
    }
    if (earlier && earlier.length > 1) earlier.sort((a, b) => a.end - b.end);
    extend(corpus, item, term, earlier, covers);
  }
  return covers[words] && cheapest(covers[words]);
}
