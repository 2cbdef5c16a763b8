// One genome for several threads, on hosts that have shared memory.
import type { Budget } from '../base/budget';
import type { Text } from '../sequence/text';
import { Locator } from '../wasm/genome/locator';
import { GenomeMemory } from '../wasm/genome/memory';
import { sharedMemory } from '../wasm/genome/shared';
import type { Table } from '../wasm/genome/table';
import { Genome, locatorOf } from './genome';

/** It can be posted to a worker, which copies none of the index. */
export interface SharedGenome {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly table: Table;
}

/** Builds the index. It needs WebAssembly. */
export function shareGenome(targets: readonly Text[], budget: Budget): SharedGenome {
  const { memory, table } = locatorOf(targets, budget, sharedMemory);
  return { module: memory.module, memory: memory.memory, table };
}

/** Each thread joins once, the one that built the index too. */
export function joinGenome({ module, memory, table }: SharedGenome): Genome {
  return new Genome(new Locator(new GenomeMemory(module, memory), table));
}
