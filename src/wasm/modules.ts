// Which compiled module serves each inlined binary: the host's, one compiled at first use, or none.
import { typeName, wrongType } from '../check';
import { stamp } from './binaries/stamp';

/** The smallest module with a SIMD instruction: one function that splats a constant. */
const SIMD_PROBE = '0061736d010000000105016000017b030201000a080106004100fd0f0b';

const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module>();
let supplied: WebAssembly.Module | undefined;
let canCompile: boolean | undefined;

function compile(hex: string): WebAssembly.Module {
  const digit = (at: number): number => (hex.charCodeAt(at) & 15) + (hex.charCodeAt(at) >> 6) * 9;
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = digit(2 * i) * 16 + digit(2 * i + 1);
  return new WebAssembly.Module(bytes);
}

function probe(): boolean {
  try {
    compile(SIMD_PROBE);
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

/** The module that has the kernels of an inlined binary. Ask `backend()` first. */
export function moduleFor(binary: string): WebAssembly.Module {
  if (supplied) return supplied;
  const module = compiled.get(binary) ?? compile(binary);
  compiled.set(binary, module);
  return module;
}

/**
 * Supplies the compiled `gapwise/gapwise.wasm`, on hosts that forbid compiling bytes at run time.
 * @example
 * import wasm from 'gapwise/gapwise.wasm';
 * useModule(wasm);
 */
export function useModule(module: WebAssembly.Module): void {
  if (typeName(module) !== 'WebAssembly.Module') throw wrongType('module', 'a WebAssembly.Module', module);
  if (WebAssembly.Module.customSections(module, stamp).length === 0) {
    throw new TypeError('module must be the gapwise.wasm of this version of gapwise, got another module');
  }
  supplied = module;
}
