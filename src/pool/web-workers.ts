import { type Outcome, type Progress, type Workers, workerDied } from './messages';

/** Bundlers find a worker's file only in exactly this form. */
function start(): Worker {
  return new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
}

/** Web Workers, started as they are needed. */
export function webWorkers(): Workers {
  const idle = new Set<Worker>();
  return {
    run: (task, signal, onProgress) =>
      new Promise((resolve, reject) => {
        const [worker = start()] = idle;
        const end = (error: unknown): void => {
          idle.delete(worker);
          worker.terminate();
          reject(error);
        };
        const abort = (): void => end(signal.reason);
        worker.onerror = (event) => {
          event.preventDefault();
          end(workerDied(event.message ?? 'its script could not be loaded', event));
        };
        worker.onmessageerror = (event) => end(workerDied('its answer could not be read', event));
        worker.onmessage = ({ data }: MessageEvent<Outcome | Progress>) => {
          if ('fraction' in data) return onProgress(data.fraction);
          if (signal.aborted) return;
          signal.removeEventListener('abort', abort);
          idle.add(worker);
          resolve(data);
        };
        // The worker stays idle if the task cannot be cloned.
        idle.add(worker);
        worker.postMessage(task);
        idle.delete(worker);
        signal.addEventListener('abort', abort);
      }),
    async close() {
      for (const worker of idle) worker.terminate();
      idle.clear();
    },
  };
}
