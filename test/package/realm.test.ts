// The CommonJS build in a realm of its own with only the language's globals, much as Jest's jsdom loads it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction, createContext, runInContext } from 'node:vm';
import { expect, test } from 'vitest';
import { answers, EXPECTED } from '../support/answers.js';

/** A realm, and a `require` that runs files inside it. */
function newRealm(globals = {}) {
  const context = createContext(globals);
  const modules = new Map();
  const requireFrom = (parent) => (name) => {
    const file = createRequire(parent).resolve(name);
    if (!modules.has(file)) {
      const module = { exports: {} };
      modules.set(file, module);
      const body = compileFunction(readFileSync(file, 'utf8'), ['module', 'exports', 'require'], {
        parsingContext: context,
      });
      body(module, module.exports, requireFrom(file));
    }
    return modules.get(file).exports;
  };
  return { evaluate: (code) => runInContext(code, context), load: requireFrom(import.meta.url) };
}

test('imports and answers with no TextDecoder or TextEncoder', () => {
  const { evaluate, load } = newRealm();
  expect(evaluate('typeof TextDecoder + typeof TextEncoder')).toBe('undefinedundefined');
  const entries = { ...load('gapwise'), ...load('gapwise/grammar'), ...load('gapwise/matrices') };
  expect(answers(entries)).toEqual(EXPECTED);
  expect(entries.backend()).toBe('wasm');
});

test("takes another realm's typed arrays and module", () => {
  const { distance, useModule } = newRealm().load('gapwise');
  useModule(new WebAssembly.Module(readFileSync(createRequire(import.meta.url).resolve('gapwise/gapwise.wasm'))));
  expect(distance(new Uint8Array(300).fill(1), new Uint16Array(310).fill(2))).toBe(310);
});

test('importing touches no WebAssembly, decoder, timer or console, and adds no global', () => {
  const touched = [];
  const globals = {};
  for (const name of ['WebAssembly', 'TextDecoder', 'TextEncoder', 'setTimeout', 'console', 'fetch', 'Worker']) {
    Object.defineProperty(globals, name, { get: () => void touched.push(name) });
  }
  const { evaluate, load } = newRealm(globals);
  touched.length = 0;
  for (const entry of ['', '/reference', '/matrices', '/grammar', '/classic']) load(`gapwise${entry}`);
  expect(touched).toEqual([]);
  expect(evaluate('Object.keys(globalThis)')).toEqual([]);

  // The watch itself works.
  expect(() => load('gapwise').backend()).toThrow();
  expect(touched).toContain('WebAssembly');
});
