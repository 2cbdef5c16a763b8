import * as gapwise from 'gapwise';
import * as grammar from 'gapwise/grammar';
import * as matrices from 'gapwise/matrices';
import { answers } from './answers.js';

postMessage([answers({ ...gapwise, ...grammar, ...matrices }), gapwise.backend()]);
