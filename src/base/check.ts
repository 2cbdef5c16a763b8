// Argument checks. Each error names the argument and what arrived.
import { blamed } from './errors';
import { DECLINED, wordDistance } from './words';

/** A short rendering of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const kind = typeName(value);
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind === 'Object' || kind === 'Array' ? kind.toLowerCase() : kind}`;
}

/** 'Uint8Array', 'Map' and so on. Unlike `instanceof`, it holds for values from another realm, as under Jest. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function refusal<Kind extends Error>(
  Kind: new (message: string) => Kind,
  name: string,
  expected: string,
  value: unknown,
): Kind {
  const actual = describe(value);
  return blamed(new Kind(`${name} must be ${expected}, got ${actual}`), name, { expected, actual });
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return refusal(TypeError, name, expected, value);
}

export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return refusal(RangeError, name, expected, value);
}

/** For an option that cannot work with the others. `message` says what would. */
export function conflict(name: string, message: string): TypeError {
  return blamed(new TypeError(message), name);
}

/** "did you mean …?" for the nearest of `names`, if at most about a third of `name` has to change. */
export function suggestion(name: string, names: Iterable<string>): string | undefined {
  const model = { swaps: true, freeStart: false, freeEnd: false, fold: undefined };
  let bound = Math.round(name.length / 3) + 1;
  let nearest: string | undefined;
  for (const other of names) {
    const edits = wordDistance(name.toLowerCase(), other.toLowerCase(), model);
    if (edits !== DECLINED && edits < bound) [nearest, bound] = [other, edits];
  }
  return nearest && `did you mean ${describe(nearest)}?`;
}

/** Checks that `value` is an object with no keys but the `known` ones. A key set to `undefined` counts as absent. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (typeName(value) !== 'Object') throw wrongType(name, 'an object', value);
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    if (known.includes(key) || fields[key] === undefined) continue;
    const hint = suggestion(key, known);
    const message = `unknown option ${describe(key)} in ${name}${hint ? ` (${hint})` : ''}`;
    throw conflict(name === 'options' ? key : `${name}.${key}`, `${message}; the options here are ${known.join(', ')}`);
  }
}

/** An optional boolean; false when absent. */
export function checkFlag(name: string, value: unknown): boolean {
  if (value !== undefined && typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value === true;
}

/** A number from 0 to Infinity; `fallback` when absent, if there is one. */
export function checkAmount(name: string, value: unknown, fallback?: number): number {
  if (value === undefined && fallback !== undefined) return fallback;
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value >= 0)) throw outOfRange(name, 'zero or more', value);
  return value;
}

/** A whole number from 0, or Infinity; `fallback` when absent, if there is one. */
export function checkCount(name: string, value: unknown, fallback?: number): number {
  const count = checkAmount(name, value, fallback);
  if (count !== Math.floor(count)) throw outOfRange(name, 'a whole number', value);
  return count;
}

/** One of `choices`; the first when absent. */
export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (value === undefined) return choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  throw (typeof value === 'string' ? outOfRange : wrongType)(name, expected, value);
}
