import * as gapwise from 'gapwise';
import * as grammar from 'gapwise/grammar';
import { readSequences } from 'gapwise/io';
import * as matrices from 'gapwise/matrices';
import { createPool } from 'gapwise/pool';
import { offer } from './offer.js';

offer({ ...gapwise, ...grammar, ...matrices, createPool, readSequences }, () => {
  return new Worker(new URL('./bundled-worker.js', import.meta.url), { type: 'module' });
});
