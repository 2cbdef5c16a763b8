import close from '../../examples/data/close-100k.fa?url';
import diverged from '../../examples/data/diverged-100k.fa?url';
import globins from '../../examples/data/globins.fa?url';
import mitochondria from '../../examples/data/mitochondria.fa?url';
import { PENALTIES, type Settings } from './settings';

/** Two texts, or two records of a file: by default its first. */
type AlignExample = ({ pair: [string, string] } | { file: string; ids?: [string, string] }) & { settings?: Settings };

export const EXAMPLES: Record<string, AlignExample> = {
  'Short DNA, with its table': { pair: ['GATTACAGGCCCTAG', 'GATTGTCGACAGTCTAGTTCA'] },
  'Two words': { pair: ['intention', 'execution'] },
  'Horse haemoglobin α and β': {
    file: globins,
    ids: ['HBA_HORSE', 'HBB_HORSE'],
    settings: { mode: 'local', scheme: 'BLOSUM62', ...PENALTIES.matrix },
  },
  'Human and orangutan mitochondria': { file: mitochondria },
  'S. aureus strains, 100,000 letters': { file: close },
  'H. pylori strains, 100,000 letters': { file: diverged },
};
