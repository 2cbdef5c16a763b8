// Whether memory stays flat over a run.
import { setImmediate } from 'node:timers/promises';

export interface Reading {
  heap: number;
  resident: number;
}

/** Megabytes. Over 10^6 trials, the heap's allowance is passed by a leak of about ten bytes a trial. */
const ALLOWANCE: Reading = { heap: 8, resident: 96 };

export async function readMemory(): Promise<Reading> {
  // Finalizers run between turns, and what they free needs one more collection.
  for (let round = 0; round < 2; round++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { heapUsed, rss } = process.memoryUsage();
  return { heap: heapUsed / 1e6, resident: rss / 1e6 };
}

/** What grew: where the last quarter's lowest reading is far above the first quarter's highest. */
export function growthIn(readings: readonly Reading[]): string[] {
  const quarter = Math.ceil(readings.length / 4);
  return (['heap', 'resident'] as const).flatMap((part) => {
    const values = readings.map((reading) => reading[part]);
    const growth = Math.min(...values.slice(-quarter)) - Math.max(...values.slice(0, quarter));
    return growth > ALLOWANCE[part] ? [`${part} memory grew by ${Math.round(growth)} MB`] : [];
  });
}
