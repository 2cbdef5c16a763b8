// The 0/1 knapsack.
//
//   best(i, room) = max(best(i - 1, room), value(i) + best(i - 1, room - weight(i)))
//
// One row rolls, from the right so that no item is used twice, and one bit a cell says whether its item was taken.
// Room is counted in the weights' greatest common divisor: O(items × capacity / divisor) time and bits.
import type { Budget, Limits } from '../base/budget';
import { checkAmount, wrongType } from '../base/check';
import { greatestCommonDivisor, thousandths } from '../model/pricing';
import { budgetOf, checkNumber, STEPS_PER_TICK, scaled, scaleOf } from './input';

export interface KnapsackItem {
  /** Zero or more, with at most three decimals. */
  readonly weight: number;
  readonly value: number;
}

export interface Packing<Item> {
  value: number;
  weight: number;
  /** The chosen items, in the order given. */
  items: Item[];
  /** Where each of them is in the list given. */
  indexes: number[];
}

/** An item, scaled so that its weight is whole. */
interface Candidate extends KnapsackItem {
  readonly index: number;
}

function checkItems(items: readonly KnapsackItem[], budget: Budget): void {
  if (!Array.isArray(items)) throw wrongType('items', 'an array of { weight, value }', items);
  for (const [at, item] of items.entries()) {
    if ((at + 1) % STEPS_PER_TICK === 0) budget.tick();
    if (typeof item !== 'object' || item === null) throw wrongType(`items[${at}]`, '{ weight, value }', item);
    const name = `items[${at}].weight`;
    thousandths(name, checkAmount(name, checkNumber(name, item.weight)));
    checkNumber(`items[${at}].value`, item.value);
  }
}

function total(candidates: readonly Candidate[], field: keyof KnapsackItem): number {
  return candidates.reduce((sum, candidate) => sum + candidate[field], 0);
}

function choose(candidates: readonly Candidate[], capacity: number, budget: Budget): Candidate[] {
  const divisor = candidates.reduce((common, { weight }) => greatestCommonDivisor(common, weight), 0);
  const allRoom = Math.floor(capacity / divisor);
  const rowBytes = Math.floor(allRoom / 8) + 1;
  budget.require(8 * (allRoom + 1) + candidates.length * rowBytes);
  const best = new Float64Array(allRoom + 1);
  const taken = new Uint8Array(candidates.length * rowBytes);

  for (const [i, { weight, value }] of candidates.entries()) {
    budget.tick(i / candidates.length);
    const size = weight / divisor;
    for (let room = allRoom; room >= size; room--) {
      if (room % STEPS_PER_TICK === 0) budget.tick(i / candidates.length);
      const withItem = value + best[room - size];
      if (withItem <= best[room]) continue;
      best[room] = withItem;
      taken[i * rowBytes + (room >>> 3)] |= 1 << (room & 7);
    }
  }

  const chosen: Candidate[] = [];
  for (let i = candidates.length - 1, room = allRoom; i >= 0; i--) {
    if (!(taken[i * rowBytes + (room >>> 3)] & (1 << (room & 7)))) continue;
    chosen.push(candidates[i]);
    room -= candidates[i].weight / divisor;
  }
  return chosen.reverse();
}

/**
 * The most valuable choice of items, each at most once, that weighs no more than `capacity`.
 * @example knapsack([{ weight: 3, value: 4 }, { weight: 2, value: 3 }, { weight: 2, value: 3 }], 4).value // 6
 */
export function knapsack<Item extends KnapsackItem>(
  items: readonly Item[],
  capacity: number,
  options: Limits = {},
): Packing<Item> {
  const budget = budgetOf(options);
  checkItems(items, budget);
  thousandths('capacity', checkAmount('capacity', capacity));
  const weightScale = Number.isInteger(capacity) && items.every(({ weight }) => Number.isInteger(weight)) ? 1 : 1000;
  const valueScale = scaleOf([items.map(({ value }) => value)]);
  const room = scaled(capacity, weightScale);

  const candidates = items
    .map(({ weight, value }, index) => ({
      index,
      weight: scaled(weight, weightScale),
      value: scaled(value, valueScale),
    }))
    .filter(({ weight, value }) => weight <= room && value > 0);
  const chosen = total(candidates, 'weight') <= room ? candidates : choose(candidates, room, budget);
  return budget.finish({
    value: total(chosen, 'value') / valueScale,
    weight: total(chosen, 'weight') / weightScale,
    items: chosen.map(({ index }) => items[index]),
    indexes: chosen.map(({ index }) => index),
  });
}
