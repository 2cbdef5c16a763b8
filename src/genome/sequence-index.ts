import { Budget, LIMIT_KEYS, type Limits } from '../base/budget';
import { checkKeys } from '../base/check';
import type { SearchOptions } from '../model/options';
import type { Text } from '../sequence/text';
import { backend } from '../wasm/core/modules';
import { privateMemory } from '../wasm/genome/locator';
import { foldedCopies, Genome, locatorOf } from './genome';
import type { PlacedAlignment, PlacedHit } from './places';
import { checkLetters, type PlaceOptions, prepareFind, preparePlace } from './prepare';

/**
 * Nucleotide sequences, prepared once for many reads. It gives what `align` and `search` give on each target in turn,
 * with case ignored, and changes the time alone. It copies the targets, and there is nothing to free.
 * @example new SequenceIndex(['TTTT', 'GGACGTACGG']).align('acgtac', { maxDistance: 1 }).target // 1
 */
export class SequenceIndex {
  readonly #genome: Genome;

  /** The targets are ASCII, and have at most 2^28 letters in all. */
  constructor(targets: readonly Text[], limits: Limits = {}) {
    checkKeys('options', limits, LIMIT_KEYS);
    const budget = new Budget(limits);
    const source = backend() === 'wasm' ? locatorOf(targets, budget, privateMemory) : foldedCopies(targets, budget);
    this.#genome = budget.finish(new Genome(source));
  }

  /** A best infix alignment of `read`, in the first of the best targets. Null past `maxDistance`. */
  align(read: Text, options: PlaceOptions): PlacedAlignment | null {
    const prepared = preparePlace(options);
    const { budget, limit } = prepared.model;
    checkLetters('read', read);
    return budget.finish(this.#genome.best(prepared, read, limit, true));
  }

  /** The hits of `search`, target by target. */
  search(pattern: Text, options: SearchOptions): PlacedHit[] {
    const prepared = prepareFind(options);
    const { budget, limit } = prepared.model;
    checkLetters('pattern', pattern);
    return budget.finish(this.#genome.hits(prepared, pattern, limit));
  }
}
