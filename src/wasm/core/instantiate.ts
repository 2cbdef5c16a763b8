import { LimitError } from '../../base/errors';

type Loader = typeof import('@assemblyscript/loader');

/** The only use of the AssemblyScript loader. */
function exportsOf(module: WebAssembly.Module, imports?: WebAssembly.Imports): WebAssembly.Exports {
  // The loader builds a TextDecoder as it loads, so it loads late, and only where there is one.
  if (typeof TextDecoder === 'undefined') return new WebAssembly.Instance(module, imports).exports;
  const loader = require('@assemblyscript/loader') as Loader;
  return loader.instantiateSync(module, imports).instance.exports;
}

/** A new instance of `module`, with a memory of its own unless it imports one. V8 reserves 10 GB of addresses for each, to check bounds by. */
export function instantiate(module: WebAssembly.Module, imports?: WebAssembly.Imports): WebAssembly.Exports {
  try {
    return exportsOf(module, imports);
  } catch (cause) {
    if ((cause as Error).name !== 'RangeError') throw cause;
    const advice = 'raise the address-space limit (ulimit -v), or set NODE_OPTIONS=--disable-wasm-trap-handler';
    throw new LimitError(`the host refused WebAssembly its address space: ${advice}`, { cause });
  }
}
