import { backend } from 'gapwise';
import { startAligner } from './align/panel';
import { find } from './dom';
import { startGrammar } from './grammar/panel';
import { startRace } from './race/panel';
import { startSearch } from './search/panel';

find('#backend').textContent = backend() === 'wasm' ? 'WebAssembly SIMD' : 'plain JavaScript';
await Promise.allSettled([startAligner(find('#align')), startSearch(find('#search')), startGrammar(find('#grammar'))]);
// Last, so that nothing else competes for the processor.
startRace(find('#race'));
