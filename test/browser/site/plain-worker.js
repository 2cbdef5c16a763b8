import { answers } from './answers.js';
import * as grammar from './node_modules/gapwise/dist/grammar.js';
import * as gapwise from './node_modules/gapwise/dist/index.js';
import * as matrices from './node_modules/gapwise/dist/matrices.js';

postMessage([answers({ ...gapwise, ...grammar, ...matrices }), gapwise.backend()]);
