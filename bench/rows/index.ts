import type { Row } from '../row';
import { COMMAND_ROWS } from './command';
import { COST_ROWS } from './costs';
import { FUZZY_ROWS } from './fuzzy';
import { GRAMMAR_ROWS } from './grammar';
import { UNIT_ROWS } from './unit';

export const ROWS: readonly Row[] = [...UNIT_ROWS, ...COST_ROWS, ...FUZZY_ROWS, ...GRAMMAR_ROWS, ...COMMAND_ROWS];
