import { answers } from './answers.js';

/** Leaves the library where a test can reach it. The answers are worked out here, under the page's own policy. */
export function offer(entries, startWorker) {
  window.site = {
    entries,
    onPage: [answers(entries), entries.backend()],
    inWorker: () =>
      new Promise((resolve, reject) => {
        const worker = startWorker();
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      }),
  };
}
