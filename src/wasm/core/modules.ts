// Which compiled module serves each inlined binary: the host's, one compiled at first use, or none.
import { typeName, wrongType } from '../../base/check';
import { stamp } from '../binaries/stamp';
import { textToBinary } from './inline';

/** The smallest module with a SIMD instruction: one function that splats a constant. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module>();
let supplied: WebAssembly.Module | undefined;
let canCompile: boolean | undefined;

function probe(): boolean {
  try {
    new WebAssembly.Module(new Uint8Array(SIMD_PROBE));
    return true;
  } catch (cause) {
    console.warn(
      `gapwise: WebAssembly SIMD is not available (${cause}), so plain JavaScript gives the same answers more slowly. ` +
        "Allow 'wasm-unsafe-eval' or call useModule().",
    );
    return false;
  }
}

/** `'wasm'` where the SIMD kernels run, `'js'` where the reference serves in their place. */
export function backend(): 'wasm' | 'js' {
  if (supplied) return 'wasm';
  canCompile ??= probe();
  return canCompile ? 'wasm' : 'js';
}

/**
 * The module that has the kernels of an inlined binary. Ask `backend()` first.
 * @internal
 */
export function moduleFor(binary: string): WebAssembly.Module {
  if (supplied) return supplied;
  const module = compiled.get(binary) ?? new WebAssembly.Module(textToBinary(binary));
  compiled.set(binary, module);
  return module;
}

/**
 * Supplies `gapwise/gapwise.wasm` as a `WebAssembly.Module`, on hosts that forbid compiling bytes at run time.
 * @example
 * import wasm from 'gapwise/gapwise.wasm';
 * useModule(wasm);
 */
export function useModule(module: object): void {
  if (typeName(module) !== 'WebAssembly.Module') throw wrongType('module', 'a WebAssembly.Module', module);
  if (WebAssembly.Module.customSections(module as WebAssembly.Module, stamp).length === 0) {
    throw new TypeError('module must be the gapwise.wasm of this version of gapwise, got another module');
  }
  supplied = module as WebAssembly.Module;
}
