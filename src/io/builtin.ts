// Node's own modules, loaded in a way that bundlers for the browser leave alone.

interface Builtins {
  fs: typeof import('node:fs');
  util: typeof import('node:util');
  zlib: typeof import('node:zlib');
}

export function onNode(): boolean {
  return typeof process !== 'undefined' && process.versions?.node !== undefined;
}

export async function builtin<Name extends keyof Builtins>(name: Name): Promise<Builtins[Name]> {
  const id = `node:${name}`;
  // The first is faster, but came only with Node 20.16.
  return (process.getBuiltinModule?.(id) as Builtins[Name]) ?? import(/* @vite-ignore */ /* webpackIgnore: true */ id);
}

/** Jest's jsdom hides these globals, though Node has them. */
export async function textCodecs(): Promise<Pick<typeof globalThis | Builtins['util'], 'TextDecoder' | 'TextEncoder'>> {
  return typeof TextDecoder === 'undefined' || typeof TextEncoder === 'undefined' ? builtin('util') : globalThis;
}
