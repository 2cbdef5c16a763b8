import close from '../../examples/data/close-100k.fa?url';
import diverged from '../../examples/data/diverged-100k.fa?url';
import globins from '../../examples/data/globins.fa?url';
import mitochondria from '../../examples/data/mitochondria.fa?url';
import type { RecordRequest } from './job';

export const DEFAULT_SETTINGS = { mode: 'global', scheme: 'edits', match: '2', mismatch: '1', gap: '1', gapOpen: '0' };

/** The numbers that go with each kind of scoring, filled in when it is chosen. */
export const PENALTIES = {
  edits: { mismatch: '1', gap: '1', gapOpen: '0' },
  scores: { mismatch: '3', gap: '2', gapOpen: '5' },
  matrix: { gap: '1', gapOpen: '11' },
};

interface AlignExample {
  pair: [string, string] | RecordRequest;
  settings?: Partial<typeof DEFAULT_SETTINGS>;
}

const fileAt = (address: string, ids?: string[]): RecordRequest => ({
  sources: [new URL(address, location.href).href],
  ids,
});

export const EXAMPLES: Record<string, AlignExample> = {
  'Short DNA, with its table': { pair: ['GATTACAGGCCCTAG', 'GATTGTCGACAGTCTAGTTCA'] },
  'Two words': { pair: ['intention', 'execution'] },
  'Horse haemoglobin α and β': {
    pair: fileAt(globins, ['HBA_HORSE', 'HBB_HORSE']),
    settings: { mode: 'local', scheme: 'BLOSUM62', ...PENALTIES.matrix },
  },
  'Human and orangutan mitochondria': { pair: fileAt(mitochondria) },
  'S. aureus strains, 100,000 letters': { pair: fileAt(close) },
  'H. pylori strains, 100,000 letters': { pair: fileAt(diverged) },
};
