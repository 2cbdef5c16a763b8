import * as grammar from './node_modules/gapwise/dist/grammar.js';
import * as gapwise from './node_modules/gapwise/dist/index.js';
import * as matrices from './node_modules/gapwise/dist/matrices.js';
import { createPool } from './node_modules/gapwise/dist/pool.js';
import { offer } from './offer.js';

offer({ ...gapwise, ...grammar, ...matrices, createPool }, () => new Worker('./plain-worker.js', { type: 'module' }));
