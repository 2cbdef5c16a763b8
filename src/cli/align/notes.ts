// What `gapwise align` says when it is probably not answering the question that was meant.

import { referenceName } from '../../io/references';
import type { FreeEnd } from '../../model/options';
import type { Item } from '../batch';
import { areNucleotides, noteRnaAgainstDna } from '../letters';
import { note } from '../output';
import type { AlignJob, Format } from './job';
import { phylipName } from './matrix';
import { MATRIX_GAP_OPEN, type ModelFlags } from './model';

/** Targets this many times as long as the queries, and longer by this much, are a reference to place reads on. */
const MAPPING = { ratio: 2, excess: 20 };
/** The same for the other formats, in which a global alignment of unequal sequences is more often meant. */
const COMPARING = { ratio: 10, excess: 1000 };

const NAMERS: Partial<Record<Format, (id: string) => string>> = {
  sam: referenceName,
  vcf: referenceName,
  phylip: phylipName,
};

const mean = (records: readonly { sequence: { length: number } }[]): number =>
  records.reduce((sum, { sequence }) => sum + sequence.length, 0) / records.length;

/** What the flags and the targets show. */
export function noteJob(job: AlignJob, flags: ModelFlags): void {
  const frees = (...ends: FreeEnd[]): boolean => ends.every((end) => flags.freeEnds?.includes(end));
  if (!job.options.scoring && (frees('queryStart', 'targetEnd') || frees('queryEnd', 'targetStart'))) {
    note(
      'with these free ends the empty alignment costs 0, and so always wins: an overlap needs scores, as with --match 1',
    );
  }
  const hidesOpening = flags.matrix !== undefined && flags.gapOpen === undefined && job.options.scoring?.gapOpen === 0;
  if (hidesOpening && job.format === 'pretty' && job.distanceOnly) {
    note(`the prices are ${job.prices}: --gap-open is ${MATRIX_GAP_OPEN} only where no gap flag is given`);
  }
  const format = job.format.toUpperCase();
  const nameIn = NAMERS[job.format];
  const renamed = nameIn && job.targets.find(({ id }) => nameIn(id) !== id);
  if (renamed)
    note(`${format} allows fewer characters in a target's name, so ${renamed.id} is written ${nameIn(renamed.id)}`);
  if (job.format === 'vcf' && job.targets.length > 0 && !areNucleotides(job.targets[0]))
    note('VCF is for nucleotides, and every other letter is written N: tsv has the CIGAR of a protein');
  if (job.format === 'phylip' && !job.symmetric)
    note('under these flags a pair may differ with its order, but tree programs expect a symmetric table');
}

/** What the first queries show. */
export function noteQueries(job: AlignJob, flags: ModelFlags, items: Item[]): void {
  const targets = items[0].partner ? items.map((item) => item.partner as Item) : job.targets;
  noteRnaAgainstDna(items[0], targets[0], flags);
  const [short, long] = [mean(items), mean(targets)];
  const { ratio, excess } = ['sam', 'paf', 'vcf'].includes(job.format) ? MAPPING : COMPARING;
  if (flags.mode || flags.freeEnds || job.distanceOnly || long < Math.max(ratio * short, short + excess)) return;
  note(
    'the targets are much longer than the queries, and all of each is aligned: --mode infix places a query within a target',
  );
}
