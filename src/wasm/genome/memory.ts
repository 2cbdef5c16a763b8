// A genome's own instance and linear memory. Room is claimed by growing the memory, which is atomic, so threads that
// share one need no lock.
import { LimitError } from '../../base/errors';
import { instantiate } from '../core/instantiate';
import type { Kernels } from '../core/workspace';

const PAGE = 65536;
/** Vector loads may run this far to either side of a block. */
export const MARGIN = 64;

export type Letters = string | Uint8Array | Uint16Array | Uint32Array;

export type GenomeKernels = Kernels<
  | 'countSeeds'
  | 'endsFrom'
  | 'fileSeeds'
  | 'foldLetters'
  | 'listOddLetters'
  | 'locateRead'
  | 'prepareRead'
  | 'setGenomeCells'
  | 'setGenomeFronts'
  | 'setGenomeLookups'
  | 'setGenomePieces'
  | 'setGenomeRead'
  | 'setGenomeTable'
  | 'setGenomeText'
  | 'sumBuckets'
  | 'targetAt'
  | 'traceEnd'
  | 'tracedStart'
>;

export const bytesFor = (sizes: readonly number[]): number =>
  sizes.reduce((total, size) => total + MARGIN * Math.ceil(size / MARGIN + 1), MARGIN);

export class GenomeMemory {
  readonly kernels: GenomeKernels;
  readonly memory: WebAssembly.Memory;
  /** Views of the whole memory. `claim` replaces them. */
  u8!: Uint8Array;
  i32!: Int32Array;

  /** A module that was compiled for threads imports `shared`. */
  constructor(
    readonly module: WebAssembly.Module,
    shared?: WebAssembly.Memory,
  ) {
    const exports = instantiate(module, shared && { env: { memory: shared } });
    this.kernels = exports as GenomeKernels;
    this.memory = shared ?? (exports.memory as WebAssembly.Memory);
  }

  /** The addresses of new blocks of zeros. */
  claim(sizes: readonly number[]): number[] {
    const bytes = bytesFor(sizes);
    let base: number;
    try {
      base = PAGE * this.memory.grow(Math.ceil(bytes / PAGE));
    } catch (cause) {
      throw new LimitError(`this index needs ${bytes} more bytes, which the host refused`, { cause });
    }
    this.u8 = new Uint8Array(this.memory.buffer);
    this.i32 = new Int32Array(this.memory.buffer);
    return sizes.map((_, at) => base + bytesFor(sizes.slice(0, at)));
  }
}

let encoder: TextEncoder | undefined;

/** Copies a sequence to the start of `room`. False if it has a symbol over 255, or is a string that is not ASCII. */
export function writeLetters(letters: Letters, room: Uint8Array): boolean {
  if (typeof letters !== 'string') {
    room.set(letters);
    return letters.BYTES_PER_ELEMENT === 1 || letters.every((code) => code < 256);
  }
  if (typeof TextEncoder === 'undefined') {
    return writeLetters(
      Uint16Array.from({ length: letters.length }, (_, at) => letters.charCodeAt(at)),
      room,
    );
  }
  encoder ??= new TextEncoder();
  const { read, written } = encoder.encodeInto(letters, room);
  return read === letters.length && written === read;
}
