type Loader = typeof import('@assemblyscript/loader');

/** A new instance of `module`, with a memory of its own. This is the only use of the AssemblyScript loader. */
export function instantiate(module: WebAssembly.Module): WebAssembly.Exports {
  // The loader builds a TextDecoder as it loads, so it loads late, and only where there is one.
  if (typeof TextDecoder === 'undefined') return new WebAssembly.Instance(module).exports;
  const loader: Loader = require('@assemblyscript/loader');
  return loader.instantiateSync(module).instance.exports;
}
