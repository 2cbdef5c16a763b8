// Items and their text.
import { wrongType } from '../base/check';
import { blamed, LimitError } from '../base/errors';

/** The property that holds an item's text, or a function that gives it. */
export type Key<Item> = (keyof Item & string) | ((item: Item) => string);

export function checkKey<Item>(key?: Key<Item>): Key<Item> | undefined {
  if (key === undefined || typeof key === 'string' || typeof key === 'function') return key;
  throw wrongType('key', 'a property name or a function', key);
}

export function checkItems(items: Iterable<unknown>): void {
  if (typeof items === 'object' && items?.[Symbol.iterator]) return;
  throw wrongType('items', 'an array or another iterable', items);
}

export function checkAtMost(name: string, count: number, unit: string, allowed: number): void {
  if (count <= allowed) return;
  throw Object.assign(blamed(new LimitError(`${name} has ${count} ${unit}, but the limit is ${allowed}`), name), {
    allowed,
  });
}

/** The caller knows the item as `name`, or as `name[at]`. */
export function textOf<Item>(item: Item, key: Key<Item> | undefined, name: string, at?: number): string {
  const text = key === undefined ? item : typeof key === 'function' ? key(item) : item?.[key];
  if (typeof text === 'string') return text;
  const path = at === undefined ? name : `${name}[${at}]`;
  if (key === undefined) throw wrongType(path, 'a string, unless options.key says where its text is', text);
  throw wrongType(typeof key === 'function' ? `key(${path})` : `${path}.${key}`, 'a string', text);
}
