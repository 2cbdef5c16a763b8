// The progress bar. It appears only once a job has kept its user waiting.
import type { SingleBar } from 'cli-progress';
import { load } from '../load';

const PATIENCE_MS = 500;

export class Progress {
  private bar?: SingleBar;
  private quietSince = Date.now();

  /** `expected` estimates how many queries there are in all, where that can be known. */
  constructor(private readonly expected: () => number | undefined) {}

  show(done: number): void {
    if (Date.now() - this.quietSince < PATIENCE_MS) return;
    const total = this.expected();
    if (!this.bar) {
      const format = total ? '{bar} {percentage}% | {count} done | {eta_formatted} left' : '{count} done';
      // These settings leave the terminal as it was, so that Ctrl-C needs no handler.
      const settings = {
        format,
        barsize: 30,
        etaBuffer: 200,
        clearOnComplete: true,
        linewrap: true,
        gracefulExit: false,
      };
      this.bar = new (load('cli-progress').SingleBar)(settings);
      this.bar.start(1, total ? done / total : 0, { count: Math.floor(done) });
    }
    this.bar.update(total ? Math.min(done / total, 1) : 0, { count: Math.floor(done) });
  }

  hide(): void {
    this.bar?.stop();
    this.bar = undefined;
    this.quietSince = Date.now();
  }
}
