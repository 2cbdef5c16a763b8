import { find, html } from '../dom';
import type { Jobs, Reply } from './worker';

type Output<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** A panel's worker, with its progress bar, cancel button and messages. It runs one job at a time. */
export class Runner {
  private readonly progress = html('progress', { 'aria-label': 'Progress' });
  private readonly message = html('p', { role: 'status' });
  private readonly result: HTMLElement;
  private worker?: Worker;
  /** Present while a job runs. */
  private settle?: (value: unknown) => void;

  constructor(private readonly panel: HTMLElement) {
    const cancel = html('button', { type: 'button' }, 'Cancel');
    cancel.onclick = () => {
      this.fail('Cancelled.');
      // The button is about to go, and would take the keyboard's place in the page with it.
      [...panel.querySelectorAll<HTMLElement>('form button, form input')].at(-1)?.focus();
    };
    find('.status', panel).append(html('div', { class: 'working' }, this.progress, cancel), this.message);
    this.result = find('.result', panel);
  }

  /**
   * The job's output, or undefined if it failed, was cancelled or gave way to a later job. One that `continues` the last
   * leaves that one's result in view, whatever comes of it.
   */
  run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    continues = false,
  ): Promise<Output<Name> | undefined> {
    this.stop();
    this.message.textContent = '';
    this.progress.removeAttribute('value');
    this.panel.dataset.state = continues ? 'continuing' : 'busy';
    this.worker ??= this.start();
    this.worker.postMessage({ name, input });
    return new Promise((resolve) => {
      this.settle = resolve as (value: unknown) => void;
    });
  }

  show(...content: Node[]): void {
    this.result.replaceChildren(...content);
    this.panel.dataset.state = 'done';
  }

  /** Ends any job, and says why in place of a result. */
  fail(reason: string): void {
    this.stop();
    this.message.textContent = reason;
    if (this.panel.dataset.state !== 'continuing') this.result.replaceChildren();
    this.panel.dataset.state = 'failed';
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = (event) => this.fail(`The worker stopped: ${event.message ?? 'its script did not load'}`);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('fraction' in data) {
        this.progress.value = data.fraction;
        return;
      }
      this.settle?.('value' in data ? data.value : undefined);
      this.settle = undefined;
      if ('error' in data) this.fail(data.error);
    };
    return worker;
  }

  /** The library's calls are synchronous, so the way to interrupt one is to end its worker. */
  private stop(): void {
    if (!this.settle) return;
    this.worker?.terminate();
    this.settle(undefined);
    this.worker = this.settle = undefined;
  }
}

const TYPING_PAUSE_MS = 150;

/** `action`, put off until the typing pauses. */
export function afterTyping(action: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE_MS);
  };
}
