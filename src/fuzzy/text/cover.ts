// The cheapest way to match every word of a query in one item.
//
// The words are matched in the query's order. A match follows the cheapest way to match the words before it: for
// nothing if that ends where it starts; for APART if that ends earlier in the same text, or its last match starts
// where this one ends; and for twice that otherwise.
import type { Corpus } from './corpus';
import { APART, withoutSlips } from './cost';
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
  return to - from === 1 ? cost : cost + (to - from - 1) * withoutSlips(cost);
}

/** The cheapest ways to match some first words: of all, and by the places where their last match starts and ends. */
interface Stage {
  best: Cover;
  readonly starting: (Cover | undefined)[];
  readonly ending: (Cover | undefined)[];
}

function cheaper(kept: Cover | undefined, cover: Cover): Cover {
  return kept && kept.cost <= cover.cost ? kept : cover;
}

/** Adds each match of `term` between two places to the stage after it. Stages count places from `first`. */
function extend(corpus: Corpus, first: number, last: number, term: Term, stages: (Stage | undefined)[]): void {
  const earlier = stages[term.from];
  let inText: Cover | undefined;
  for (let place = first; place < last; place++) {
    const adjoining = earlier?.ending[place - first];
    if (corpus.words[place] === 0) inText = undefined;
    else if (adjoining) inText = cheaper(inText, adjoining);
    const own = term.costAt(place);
    if (own === Infinity) continue;
    const { shape, end } = term;
    let before = earlier?.best;
    let cost = before ? before.cost + 2 * APART : 0;
    const reversed = earlier?.starting[end - first];
    const near = reversed ? cheaper(inText, reversed) : inText;
    if (near && near.cost + APART < cost) {
      before = near;
      cost = near.cost + APART;
    }
    if (adjoining && adjoining.cost < cost) {
      before = adjoining;
      cost = adjoining.cost;
    }
    cost += weighed(term, own + corpus.textCosts[corpus.texts[place]]);
    const cover = { term, shape, place, end, cost, before };
    const stage = stages[term.to] ?? { best: cover, starting: [], ending: [] };
    stages[term.to] = stage;
    stage.best = cheaper(stage.best, cover);
    stage.starting[place - first] = cheaper(stage.starting[place - first], cover);
    stage.ending[end - first] = cheaper(stage.ending[end - first], cover);
  }
}

/** Undefined if some word has no match. `terms` are in the order of their first words, of which there are `words`. */
export function bestCover(corpus: Corpus, item: number, terms: readonly Term[], words: number): Cover | undefined {
  const stages: (Stage | undefined)[] = [];
  for (const term of terms) {
    if (term.from === 0 || stages[term.from]) {
      extend(corpus, corpus.firstPlaces[item], corpus.firstPlaces[item + 1] - 1, term, stages);
    } else if (term.from >= stages.length) return undefined;
  }
  return stages[words]?.best;
}
