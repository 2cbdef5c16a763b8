// The genome's kernels as compiled for threads. Only hosts that have shared memory import this.
import { genomeSharedBinary } from '../binaries/genomeShared';
import { textToBinary } from '../core/inline';
import { GenomeMemory } from './memory';

/** 2 GiB, as the module was compiled for. */
const MOST_PAGES = 32768;

export function sharedMemory(): GenomeMemory {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  return new GenomeMemory(new WebAssembly.Module(textToBinary(genomeSharedBinary)), memory);
}
