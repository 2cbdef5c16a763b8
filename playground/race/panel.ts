import { backend } from 'gapwise';
import { figures, formOf, html } from '../dom';
import { duration, number } from '../format';
import { Runner } from '../jobs/runner';
import type { Lap } from './job';

function lane(name: string, { milliseconds }: Lap, slowest: number): HTMLElement {
  const bar = html('div', { class: 'bar' });
  bar.style.width = `${(100 * milliseconds) / slowest}%`;
  return html('div', { class: 'lane' }, html('span', {}, name), html('b', {}, duration(milliseconds)), bar);
}

export function startRace(panel: HTMLElement): void {
  const form = formOf<'letters' | 'divergence'>(panel);
  const runner = new Runner(panel);

  async function run(): Promise<void> {
    const first = await runner.run('raceEngine', {
      letters: Number(form.letters.value),
      divergence: Number(form.divergence.value),
    });
    if (!first) return;
    const { pair, engine } = first;
    const ours = backend() === 'wasm' ? 'WebAssembly SIMD' : 'gapwise without WebAssembly';
    runner.show(figures({ 'our answer': number(engine.distance) }), lane(ours, engine, Infinity));
    const reference = await runner.run('raceReference', pair, true);
    if (!reference) return;
    const slowest = Math.max(engine.milliseconds, reference.milliseconds);
    const ratio = (reference.milliseconds / engine.milliseconds).toLocaleString('en', { maximumSignificantDigits: 3 });
    const answers: Record<string, string> =
      engine.distance === reference.distance
        ? { 'both answer': number(engine.distance) }
        : { 'answers differ': `${number(engine.distance)} and ${number(reference.distance)}` };
    runner.show(
      figures({ 'as fast': `${ratio}×`, ...answers }),
      lane(ours, engine, slowest),
      lane('The textbook loop', reference, slowest),
    );
  }

  form.onsubmit = run;
  run();
}
