// Reads and primers in a genome, with and without an index.
import { exampleReads, fasta, genome, strainReads } from '../inputs';
import { sum } from '../javascript';
import { native } from '../native';
import type { Row } from '../row';
import { gapwise, own, type Use, unchecked } from './library';

type Lists = [queries: string[], targets: string[]];

const PRIMER = 'AGAGTTTGATCCTGGCTCAG';
/** The primer with one substitution. */
const PRIMER_SITE = 'AGAGTTTGATCATGGCTCAG';
/** About one edit in twenty letters of a read. */
export const READ_CUTOFF = 8;

function primerRow(): Row {
  const input = (): Lists => [[PRIMER], [genome(1e7, PRIMER_SITE)]];
  const use: Use = ({ search }) => {
    const [, [text]] = input();
    return () => Math.min(...search(PRIMER, text, { maxDistance: 2 }).map(({ distance }) => distance));
  };
  return {
    id: 'genome/primer',
    title: 'search, a 20-letter primer in 10⁷ letters',
    quick: true,
    contenders: [gapwise(use), native('edlib', ['value', 'infix', 2], input, 'edlib, best hit')],
    own: own(['search', 'takesOptions'], use),
  };
}

function readsRow(): Row {
  const input = (): Lists => [exampleReads(), fasta('lambda')];
  const use: Use = ({ align }) => {
    const [reads, [lambda]] = input();
    return () => sum(reads, (read) => align(read, lambda, { mode: 'infix' }).distance);
  };
  return {
    id: 'genome/reads',
    title: 'align, infix, 1,000 reads in phage lambda',
    contenders: [gapwise(use), native('edlib', ['path', 'infix'], input)],
    own: own(['align', 'takesOptions'], use),
  };
}

function indexRow(): Row {
  const input = (): Lists => strainReads(5000);
  const options = { maxDistance: READ_CUTOFF, strand: 'both' } as const;
  const indexed = gapwise(({ SequenceIndex }) => {
    const [reads, targets] = input();
    const index = new SequenceIndex(targets);
    return () => sum(reads, (read) => index.align(read, options)?.distance ?? READ_CUTOFF + 1);
  });
  const scanned = gapwise(({ align }) => {
    const [reads, [target]] = input();
    return () => sum(reads, (read) => align(read, target, { ...options, mode: 'infix' })?.distance ?? READ_CUTOFF + 1);
  });
  return {
    id: 'genome/index',
    title: 'SequenceIndex, 5,000 reads in 10⁶ letters',
    contenders: [
      indexed,
      unchecked(native('minimap2', ['sr'], input, 'minimap2 (heuristic)')),
      { ...scanned, name: 'align with no index', role: 'baseline', patient: true },
    ],
  };
}

export const GENOME_ROWS: Row[] = [primerRow(), readsRow(), indexRow()];
