// Where an item's texts are.
import { checkAmount, checkKeys, outOfRange, typeName, wrongType } from '../../base/check';

type Scalar = string | number | bigint | null | undefined;

/** What a key may hold. */
export type KeyValue = Scalar | readonly Scalar[];

/** The dotted paths from `Value` to something that a key may hold. Below four steps, any path is taken. */
type Path<Value, Steps extends unknown[] = []> = unknown extends Value
  ? string
  : Steps['length'] extends 4
    ? string
    : Value extends KeyValue | ((...inputs: never[]) => unknown)
      ? never
      : Value extends readonly (infer Element)[]
        ? Path<Element, Steps>
        : Value extends object
          ? { [Name in keyof Value & string]-?: PathThrough<Name, Value[Name], Steps> }[keyof Value & string]
          : never;

type PathThrough<Name extends string, Value, Steps extends unknown[]> =
  | (unknown extends Value
      ? Name
      : NonNullable<Value> extends infer Held
        ? Held extends KeyValue
          ? Name
          : never
        : never)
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

/** The caller knows the item as `items[position]`, or else as `item`. */
export function textsOf(fields: readonly Field[], item: unknown, position?: number): Text[] {
  const texts: Text[] = [];
  for (let number = 0; number < fields.length; number++) {
    const field = fields[number];
    const held = field.read(item);
    const isList = Array.isArray(held);
    for (let at = 0; at < (isList ? held.length : 1); at++) {
      const value = isList ? held[at] : held;
      if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
        const string = typeof value === 'string' ? value : String(value);
        texts.push({ string, field: number, at: isList ? at : -1 });
      } else if (value !== undefined && value !== null) {
        const name = field.describe(position === undefined ? 'item' : `items[${position}]`) + (isList ? `[${at}]` : '');
        const expected = field.name
          ? 'a string, a number or an array of them'
          : 'a string, unless options.keys says where its text is';
        throw wrongType(name, expected, value);
      }
    }
  }
  return texts;
}
