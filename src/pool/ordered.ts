// Concurrent work whose results come in order.

/** Thrown values may be undefined, so a failure is boxed. */
interface Stopped {
  readonly reason: unknown;
}

/**
 * `work` of each input, in the order of the inputs, with at most `window` begun and not yet taken. A result is given
 * as soon as it is due, even while the next input is awaited.
 */
export async function* inOrder<Input, Result>(
  inputs: Iterable<Input> | AsyncIterable<Input>,
  work: (input: Input, index: number) => Result | Promise<Result>,
  window: number,
): AsyncGenerator<Result, void> {
  const results: Promise<Result>[] = [];
  let wakeReader: (() => void) | undefined;
  let wakeTaker: (() => void) | undefined;
  let taking = true;
  let reading = true;
  let stopped: Stopped | undefined;

  async function read(): Promise<void> {
    let index = 0;
    try {
      for await (const input of inputs) {
        if (!taking) return;
        const result = new Promise<Result>((resolve) => resolve(work(input, index++)));
        // Its failure is thrown when its turn comes.
        result.catch(() => {});
        results.push(result);
        wakeTaker?.();
        if (results.length >= window) await new Promise<void>((resolve) => (wakeReader = resolve));
        if (!taking) return;
      }
    } catch (reason) {
      stopped = { reason };
    } finally {
      reading = false;
      wakeTaker?.();
    }
  }

  read();
  try {
    while (reading || results.length > 0) {
      if (results.length === 0) {
        await new Promise<void>((resolve) => (wakeTaker = resolve));
        continue;
      }
      const result = await results[0];
      results.shift();
      wakeReader?.();
      yield result;
    }
    if (stopped) throw stopped.reason;
  } finally {
    taking = false;
    wakeReader?.();
  }
}
