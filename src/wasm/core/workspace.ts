// An instance and its linear memory, laid out from JavaScript as a stack.
import type { Budget } from '../../base/budget';
import { LimitError } from '../../base/errors';
import { instantiate } from './instantiate';
import { moduleFor } from './modules';

const PAGE = 65536;
/** Kernels keep their static scratch below this address. */
const HEAP_BASE = PAGE;
/** Addresses stay below 2 GiB, where they are the same signed or unsigned. */
const ADDRESS_LIMIT = 2 ** 31 - PAGE;
/** Vector loads and stores may run this far past the end of a block. */
const OVERRUN = 64;
/** Linear memory never shrinks, so an instance that grew past this is dropped after its job. */
const KEPT_BYTES = 48 * 2 ** 20;

/** Kernels by name. They take and give numbers; the files under assembly/ say what each one means. */
export type Kernels<Name extends string> = Record<Name, (...numbers: number[]) => number>;

export class Workspace<Of> {
  readonly kernels: Of;
  /** Views of the whole memory. `allocate` may replace them, so read them after it. */
  u8!: Uint8Array;
  i32!: Int32Array;
  f64!: Float64Array;
  /** The next free address. Set it back to an earlier value to free all that came after. */
  top = HEAP_BASE;
  readonly memory: WebAssembly.Memory;

  constructor(
    readonly module: WebAssembly.Module,
    public budget: Budget,
  ) {
    const exports = instantiate(module);
    this.kernels = exports as Of;
    this.memory = exports.memory as WebAssembly.Memory;
    this.view();
  }

  /** How many more bytes may be allocated. */
  get available(): number {
    return Math.min(HEAP_BASE + this.budget.maxMemory, ADDRESS_LIMIT) - this.top;
  }

  /** The address of `bytes` bytes, aligned to 64. They hold whatever an earlier job left. */
  allocate(bytes: number): number {
    const address = this.top;
    const end = address + Math.ceil(bytes / 64) * 64 + OVERRUN;
    this.budget.require(end - HEAP_BASE);
    if (end > this.u8.length) this.grow(end);
    this.top = end;
    return address;
  }

  /** As `allocate`, cleared. */
  zeroed(bytes: number): number {
    const address = this.allocate(bytes);
    this.u8.fill(0, address, this.top);
    return address;
  }

  /** The address of a copy of `array`. */
  place(array: ArrayBufferView): number {
    const address = this.allocate(array.byteLength);
    const isBytes = array instanceof Uint8Array;
    this.u8.set(isBytes ? array : new Uint8Array(array.buffer, array.byteOffset, array.byteLength), address);
    return address;
  }

  private grow(end: number): void {
    if (end > ADDRESS_LIMIT) throw new LimitError(`this job needs ${end} bytes, but the kernels address 2 GiB`);
    // Growing is slow and untouched pages cost nothing, so take some more than is needed.
    const wanted = Math.min(end + Math.min(end, KEPT_BYTES / 8), ADDRESS_LIMIT);
    try {
      this.memory.grow(Math.ceil((wanted - this.u8.length) / PAGE));
    } catch (cause) {
      throw new LimitError(`this job needs ${end} bytes, which the host refused`, { cause });
    }
    this.view();
  }

  private view(): void {
    const { buffer } = this.memory;
    this.u8 = new Uint8Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.f64 = new Float64Array(buffer);
  }
}

const idle = /* @__PURE__ */ new Map<WebAssembly.Module, Workspace<unknown> | undefined>();

/**
 * Runs `job` in an empty workspace that has the kernels of `binary`. The job has it alone, so a call made from
 * `onProgress` gets another.
 */
export function withWorkspace<Of, Result>(
  binary: string,
  budget: Budget,
  job: (workspace: Workspace<Of>) => Result,
): Result {
  const module = moduleFor(binary);
  const workspace = (idle.get(module) ?? new Workspace(module, budget)) as Workspace<Of>;
  idle.set(module, undefined);
  workspace.budget = budget;
  workspace.top = HEAP_BASE;
  try {
    return job(workspace);
  } finally {
    if (workspace.u8.length <= KEPT_BYTES) idle.set(module, workspace);
  }
}
