// An alignment's edits as VCF wants them: with no empty allele, as far left as they go and as short as they can be,
// and with no two sharing a letter of the target. Edits that would then share one become a single variant.
import { edits } from '../../align/edits';
import type { Alignment } from '../../compare/alignment';
import type { Target } from '../../io/fields';
import { complement } from '../../sequence/nucleotides';

/** `letters` stand in place of the target's from `start` to `end`. */
interface Change {
  readonly start: number;
  readonly end: number;
  readonly letters: string;
}

export interface Variant extends Change {
  /** The target's letters. */
  readonly reference: string;
}

type Bases = (at: number) => string;

/** VCF has no other letters. */
const plain = (letters: string): string =>
  letters
    .toUpperCase()
    .replaceAll('U', 'T')
    .replace(/[^ACGT]/g, 'N');

const spell = (bases: Bases, start: number, end: number): string =>
  Array.from({ length: end - start }, (_, at) => bases(start + at)).join('');

/** In the target's order. One across the origin of a circle is two. */
function changesOf(alignment: Alignment, query: string, target: Target['sequence']): Change[] {
  const { length } = target;
  return edits(alignment, query, target)
    .flatMap(({ queryStart, queryEnd, targetStart: start, targetEnd: end }): Change[] => {
      const own = plain(query.slice(queryStart, queryEnd));
      const letters =
        alignment.strand === '+'
          ? own
          : Array.from(own, (base) => complement(base))
              .reverse()
              .join('');
      if (end <= length) return [{ start, end, letters }];
      return [
        { start, end: length, letters: letters.slice(0, length - start) },
        { start: 0, end: end - length, letters: letters.slice(length - start) },
      ];
    })
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Undefined if it changes nothing. It ends past the target if it leaves no letter of that to hold on to. */
function normalised({ start, end, letters }: Change, bases: Bases): Variant | undefined {
  if (letters.length === end - start && letters === spell(bases, start, end)) return undefined;
  const changed: Bases = (at) =>
    at < start ? bases(at) : (letters[at - start] ?? bases(at - start - letters.length + end));
  // Where the two alleles end, in the target and in the target as changed.
  let [before, after] = [end, start + letters.length];
  while (before > 0 && after > 0 && bases(before - 1) === changed(after - 1)) [before, after] = [before - 1, after - 1];
  // With nothing to its left, a gap holds on to the letter after it.
  if (before === 0 || after === 0) [before, after] = [before + 1, after + 1];
  const last = Math.min(before, after) - 1;
  let first = Math.min(start, last);
  while (first < last && bases(first) === changed(first)) first++;
  return { start: first, end: before, reference: spell(bases, first, before), letters: spell(changed, first, after) };
}

/** Null where the query is empty and all of the target is deleted, or the target is empty, which VCF cannot say. */
export function variantsOf(alignment: Alignment, query: string, target: Target['sequence']): Variant[] | null {
  const bases: Bases = (at) => plain(typeof target === 'string' ? target.charAt(at) : String.fromCharCode(target[at]));
  const kept: { change: Change; variant: Variant }[] = [];
  for (let change of changesOf(alignment, query, target)) {
    let variant = normalised(change, bases);
    for (let last = kept.at(-1); last && variant && variant.start < last.variant.end; last = kept.at(-1)) {
      const { start, end, letters } = last.change;
      change = { start, end: change.end, letters: letters + spell(bases, end, change.start) + change.letters };
      variant = normalised(change, bases);
      kept.pop();
    }
    if (variant) kept.push({ change, variant });
  }
  const variants = kept.map(({ variant }) => variant);
  return variants.some(({ end }) => end > target.length) ? null : variants;
}
