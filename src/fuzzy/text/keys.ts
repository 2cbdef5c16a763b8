// Where an item's texts are.
import { checkAmount, checkKeys, outOfRange, typeName, wrongType } from '../../base/check';
import { checkAtMost } from '../../model/key';

/** Of one text. Reading it takes 16 bytes a character. */
const MAX_CHARACTERS = 2 ** 24;

type Scalar = string | number | bigint | null | undefined;

/** What a key may hold. */
export type KeyValue = Scalar | readonly Scalar[];

/** The dotted paths from `Value` to something that a key may hold. Where its type does not tell, any path is taken. */
type Path<Value, Steps extends unknown[] = []> = unknown extends Value
  ? string
  : Steps['length'] extends 4
    ? string
    : Value extends Scalar | ((...inputs: never[]) => unknown)
      ? never
      : Value extends readonly (infer Element)[]
        ? Path<Element, Steps> | PathThrough<`${number}`, Element, Steps>
        : Value extends object
          ? [keyof Value] extends [never]
            ? string
            : { [Name in keyof Value & string]-?: PathThrough<Name, Value[Name], Steps> }[keyof Value & string]
          : never;

type PathThrough<Name extends string, Value, Steps extends unknown[]> =
  | (unknown extends Value ? Name : [Value] extends [KeyValue] ? Name : never)
  | `${Name}.${Path<Value, [...Steps, Name]>}`;

type Source<Item> = Path<Item> | ((item: Item) => KeyValue);

/** A path such as `'author.name'`, or a function; either may have a weight, which is 1 by default. */
export type TextKey<Item> = Source<Item> | { key: Source<Item>; weight?: number };

export interface Field {
  /** What `matches` calls it. */
  readonly name: string;
  /** How many distinct weights are above its own. */
  readonly lighter: number;
  read(item: unknown): unknown;
  /** What an error calls it, in the item called `item`. */
  describe(item: string): string;
}

export interface Text {
  readonly string: string;
  readonly field: number;
  /** Its place in an array, or -1. */
  readonly at: number;
}

/** A path goes through an array to each of its elements. */
function follow(value: unknown, steps: readonly string[], from: number): unknown {
  if (from === steps.length || value === undefined || value === null) return value;
  if (Array.isArray(value) && !(steps[from] in value)) return value.flatMap((each) => follow(each, steps, from));
  return follow((value as Record<string, unknown>)[steps[from]], steps, from + 1);
}

function fieldOf(key: unknown, at: number, lighter: number): Field {
  if (typeof key === 'function') {
    return { name: String(at), lighter, read: (item) => key(item), describe: (item) => `keys[${at}](${item})` };
  }
  if (typeof key !== 'string' || !key) throw wrongType(`keys[${at}]`, 'a path, a function or { key, weight }', key);
  const steps = key.split('.');
  // A column of a table may have a dot in its name.
  const read = (item: unknown): unknown => (item as Record<string, unknown>)?.[key] ?? follow(item, steps, 0);
  return { name: key, lighter, read, describe: (item) => `${item}.${key}` };
}

export function fieldsOf(keys: unknown): Field[] {
  if (keys === undefined) return [{ name: '', lighter: 0, read: (item) => item, describe: (item) => item }];
  if (!Array.isArray(keys)) throw wrongType('keys', 'an array', keys);
  if (keys.length === 0) throw outOfRange('keys.length', '1 or more', 0);
  const weighted = Array.from(keys, (key, at) => {
    if (typeName(key) !== 'Object') return { key, weight: 1 };
    checkKeys(`keys[${at}]`, key, ['key', 'weight']);
    return { key: key.key, weight: checkAmount(`keys[${at}].weight`, key.weight, 1) };
  });
  const weights = [...new Set(weighted.map(({ weight }) => weight))].sort((a, b) => b - a);
  return weighted.map(({ key, weight }, at) => fieldOf(key, at, weights.indexOf(weight)));
}

function refuse(field: Field, value: unknown, at: number, position?: number): void {
  const name = field.describe(position === undefined ? 'item' : `items[${position}]`) + (at < 0 ? '' : `[${at}]`);
  if (typeof value === 'string') checkAtMost(name, value.length, 'characters', MAX_CHARACTERS);
  const hint = field.name ? ', a number or an array of them' : ', unless options.keys says where its text is';
  throw wrongType(name, `a string${hint}`, value);
}

/** The caller knows the item as `items[position]`, or else as `item`. */
export function textsOf(fields: readonly Field[], item: unknown, position?: number): Text[] {
  const texts: Text[] = [];
  for (let field = 0; field < fields.length; field++) {
    const held = fields[field].read(item);
    const isList = Array.isArray(held);
    for (let at = isList ? 0 : -1; at < (isList ? held.length : 0); at++) {
      const value = isList ? held[at] : held;
      const string = typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
      if (typeof string === 'string' && string.length <= MAX_CHARACTERS) texts.push({ string, field, at });
      else if (value !== undefined && value !== null) refuse(fields[field], value, at, position);
    }
  }
  return texts;
}
