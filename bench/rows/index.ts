import type { Row } from '../row';
import { BOX_ROWS } from './box';
import { COMMAND_ROWS } from './command';
import { COST_ROWS, PAIRS_ROWS } from './costs';
import { CROSS_ROWS } from './cross';
import { DIFF_ROWS } from './diff';
import { FUZZY_ROWS } from './fuzzy';
import { GENOME_ROWS } from './genome';
import { GRAMMAR_ROWS } from './grammar';
import { SMALL_ROWS } from './small';
import { UNIT_ROWS } from './unit';
import { WEIGHT_ROWS } from './weights';

export const ROWS: readonly Row[] = [
  SMALL_ROWS,
  FUZZY_ROWS,
  BOX_ROWS,
  DIFF_ROWS,
  UNIT_ROWS,
  COST_ROWS,
  CROSS_ROWS,
  PAIRS_ROWS,
  GENOME_ROWS,
  COMMAND_ROWS,
  GRAMMAR_ROWS,
  WEIGHT_ROWS,
].flat();
