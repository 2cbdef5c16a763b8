// Notes about letters that do not match as a biologist would expect, told from the start of each sequence.
import type { Query, Target } from '../io/fields';
import type { LetterFlags } from './flags';
import { note } from './output';

const SAMPLE_LENGTH = 2000;

function sampleOf({ sequence }: Target): string {
  const start = sequence.slice(0, SAMPLE_LENGTH);
  return (typeof start === 'string' ? start : String.fromCharCode(...start)).toUpperCase();
}

const isPlain = (letters: string): boolean => /^[ACGTUN]+$/.test(letters);

/** Whether most of a sample is, as a protein has these letters too. */
export function areNucleotides(target: Target): boolean {
  const sample = sampleOf(target);
  return 4 * sample.replace(/[ACGTUN]/g, '').length <= sample.length;
}

export function noteRnaAgainstDna(query: Query, target: Target, { iupac, iupacQuery }: LetterFlags): void {
  const samples = [query, target].map(sampleOf);
  const hasOnly = (own: string, other: string): boolean =>
    samples.some((letters) => letters.includes(own) && !letters.includes(other));
  if (iupac || iupacQuery || !samples.every(isPlain) || !hasOnly('U', 'T') || !hasOnly('T', 'U')) return;
  note(`of ${query.id} and ${target.id}, one is RNA and one DNA, and U differs from T: --iupac-query makes them equal`);
}

/** In a read, N is a base that was not called. In a pattern it is nearly always meant as any base. */
export function noteLiteralCodes(patterns: Query[], target: Target, { iupac, iupacQuery }: LetterFlags): void {
  if (iupac || iupacQuery || !isPlain(sampleOf(target))) return;
  const coded = patterns.find(({ sequence, quality }) => !quality && /[RYSWKMBDHVN]/.test(sequence));
  if (coded)
    note(`${coded.id} has ambiguity codes, which match only themselves: --iupac-query lets them match their bases`);
}

/** How many letters of a range are N, in either case. On a circular target the range may pass the end. */
export function countUnknown({ sequence }: Target, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const place = at % sequence.length;
    const code = typeof sequence === 'string' ? sequence.charCodeAt(place) : sequence[place];
    if ((code | 32) === 110) count++;
  }
  return count;
}

export const inUnknown = (what: string): string =>
  `some ${what} lie in N, which matches every base under --iupac: with --iupac-query, an N in the target is a mismatch`;
