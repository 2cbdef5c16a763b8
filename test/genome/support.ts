// Awkward genomes and reads, and what an index must answer for them.
import { DNA, type Random } from '../../scripts/random';
import { align, search } from '../../src';
import { complement } from '../../src/sequence/nucleotides';

export const otherStrand = (text) =>
  [...text]
    .reverse()
    .map((letter) => complement(letter))
    .join('');

const CODES = [...'NNNRYKMSWBDHV-'];

/** Contigs with repeats on both strands, tandem repeats and soft masking, and by chance gaps, codes or RNA. */
export function genomeOf(random: Random, size: number): string[] {
  const repeat = random.text(random.between(20, 200));
  const parts = [
    () => random.text(random.between(1, size)),
    () => random.text(random.between(1, size)),
    () => random.text(random.between(1, 60)).toLowerCase(),
    () => repeat,
    () => random.editedText(random.chance(0.5) ? repeat : otherStrand(repeat), 0.02),
    () => random.text(random.between(1, 7)).repeat(random.between(2, 40)),
  ];
  if (random.chance(0.3)) parts.push(() => random.pick(['N', 'n']).repeat(random.between(1, 60)));
  if (random.chance(0.3)) parts.push(() => random.editedText(repeat, 0.05, CODES));
  const hasRna = random.chance(0.15);
  const count = random.pick([1, 1, 2, 3, 6, 8]);
  return Array.from({ length: count }, () => {
    const contig = Array.from({ length: random.pick(count > 2 ? [0, 1, 2, 5] : [2, 5, 9]) }, () =>
      random.pick(parts)(),
    ).join('');
    return hasRna && random.chance(0.6) ? contig.replaceAll('T', 'U').replaceAll('t', 'u') : contig;
  });
}

/** Mostly from the genome, often over the end of a contig into the next or back to its own start. */
export function readOf(random: Random, targets: string[], length: number): string {
  const at = random.below(targets.length);
  const { length: n } = targets[at];
  const source = targets[at] + random.pick([targets[at], targets[at + 1] ?? '']) + random.text(length);
  const start = Math.max(
    0,
    random.pick([
      0,
      n - length + random.between(-3, 3),
      n - random.below(length),
      ...[0, 0, 0].map(() => random.below(n)),
    ]),
  );
  const read = random.chance(0.05) ? random.text(length) : source.slice(start, start + length);
  const edited = random.editedText(read, random.pick([0, 0.01, 0.04, 0.1]), random.chance(0.2) ? CODES : DNA, 3);
  return (random.chance(0.4) ? otherStrand(edited) : edited) || 'A';
}

export function optionsOf(random: Random, length: number) {
  return {
    maxDistance: random.pick([0, 1, 2, 3, length >> 4, length >> 3, length >> 2]),
    strand: random.pick(['forward', 'both', 'both']),
    gaps: random.chance(0.8),
    iupac: random.pick([false, false, true, 'query']),
    circular: random.chance(0.25),
  };
}

/** What `align` gives in each target that has the read. */
export function alignEach(read, targets, options) {
  return targets.flatMap((sequence, target) => {
    const found = align(read, sequence, { ...options, mode: 'infix', ignoreCase: true });
    return found ? [{ ...found, target }] : [];
  });
}

export function searchEach(pattern, targets, options) {
  return targets.flatMap((text, target) =>
    search(pattern, text, { ...options, ignoreCase: true }).map((hit) => ({ ...hit, target })),
  );
}
