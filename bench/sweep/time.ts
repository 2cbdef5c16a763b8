// The sweep's clock.

export interface Tally {
  rows: number;
  faults: number;
}

/** A slow call is timed three times if that fits in this. */
const REPEAT_MS = 400;
/** Each further try at a suspect row samples for this many times as long as the first. */
const TRIES = [1, 4, 16];

/** The least time of a call in milliseconds, and its answer. */
export function leastTime(work: () => number, sampleMs: number): [ms: number, answer: number] {
  let [least, answer] = [Infinity, 0];
  for (let calls = 1, spent = 0, samples = 0; spent < sampleMs || (samples < 3 && spent < REPEAT_MS); samples++) {
    const start = performance.now();
    for (let call = 0; call < calls; call++) answer = work();
    const took = performance.now() - start;
    least = Math.min(least, took / calls);
    spent += took;
    if (took < 0.1) calls *= 2;
  }
  return [least, answer];
}

/** A cliff counts only if it shows in every try, as code that is still being compiled can look like one. */
export function patiently<Found>(
  examine: (sampleMs: number) => Found,
  isSuspect: (found: Found) => boolean,
  sampleMs: number,
): Found {
  let found = examine(sampleMs);
  for (const factor of TRIES.slice(1)) if (isSuspect(found)) found = examine(factor * sampleMs);
  return found;
}
