import { LimitError } from '../../base/errors';

/** A new instance of `module`, with a memory of its own unless it imports one. V8 reserves 10 GB of addresses for each, to check bounds by. */
export function instantiate(module: WebAssembly.Module, imports?: WebAssembly.Imports): WebAssembly.Exports {
  try {
    return new WebAssembly.Instance(module, imports).exports;
  } catch (cause) {
    if ((cause as Error).name !== 'RangeError') throw cause;
    const advice = 'raise ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler';
    throw new LimitError(`WebAssembly needs more than the address-space limit: ${advice}`, { cause });
  }
}
