import { distance } from 'gapwise';
import { distance as referenceDistance } from 'gapwise/reference';

export interface Lap {
  distance: number;
  milliseconds: number;
}

/** Long enough to outlast both the rounding of the clock and the engine's first, unoptimised runs. */
const SAMPLE_MS = 60;
const SAMPLES = 3;
/** A call that takes this long is timed well enough by running it once. */
const LONG_CALL_MS = 500;

const randomBase = (): string => 'ACGT'[Math.floor(Math.random() * 4)];

/** A substitution, a deletion or an insertion. */
function edited(base: string): string {
  return [base === 'A' ? 'C' : 'A', '', base + randomBase()][Math.floor(Math.random() * 3)];
}

function randomPair(letters: number, divergence: number): [string, string] {
  const bases = Array.from({ length: letters }, randomBase);
  const copy = divergence === 1 ? randomBase : (base: string) => (Math.random() < divergence ? edited(base) : base);
  return [bases.join(''), bases.map(copy).join('')];
}

/** The mean time of a call in the best of a few samples. */
function timed(call: () => number): Lap {
  const lap = { distance: 0, milliseconds: Infinity };
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < SAMPLE_MS || calls === 0; calls++) lap.distance = call();
    lap.milliseconds = Math.min(lap.milliseconds, (performance.now() - start) / calls);
    if (lap.milliseconds > LONG_CALL_MS) break;
  }
  return lap;
}

export function raceEngine({ letters, divergence }: { letters: number; divergence: number }) {
  const pair = randomPair(letters, divergence);
  return { pair, engine: timed(() => distance(...pair)) };
}

export function raceReference(pair: [string, string], onProgress: (fraction: number) => void): Lap {
  // Messages cost time, so they are sent only when a run is long enough not to feel them.
  const start = performance.now();
  const report = (fraction: number): void => {
    if (performance.now() - start > LONG_CALL_MS) onProgress(fraction);
  };
  return timed(() => referenceDistance(...pair, { onProgress: report }));
}
