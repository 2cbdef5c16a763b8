import { FuzzyIndex } from 'gapwise';
import { find, formOf, html } from '../dom';
import { clockReading, number } from '../format';

function highlighted(word: string, ranges: [number, number][]): HTMLElement {
  const line = html('span', { class: 'word' });
  let shown = 0;
  for (const [start, end] of ranges) {
    line.append(word.slice(shown, start), html('mark', {}, word.slice(start, end)));
    shown = end;
  }
  line.append(word.slice(shown));
  return line;
}

const edits = (distance: number): string => (distance === 0 ? 'exact' : `${distance} edit${distance === 1 ? '' : 's'}`);

export async function startSearch(panel: HTMLElement): Promise<void> {
  const form = formOf<'word' | 'mode'>(panel);
  const note = find('.note', panel);
  const { words, licence } = await import('./words').catch((error) => {
    note.textContent = `The words did not load: ${error.message}`;
    throw error;
  });
  find('#word-licence').textContent = licence;
  const index = new FuzzyIndex(words, { ignoreCase: true, ignoreAccents: true });

  function answer(): void {
    const query = form.word.value.trim();
    const mode = form.mode.value as 'global' | 'prefix' | 'infix';
    const start = performance.now();
    const matches = query ? index.search(query, { mode, transpositions: true }) : [];
    const time = clockReading(performance.now() - start);
    note.textContent = `${number(index.size)} words ${query ? `searched in ${time}` : 'to search'}`;
    find('.result', panel).replaceChildren(
      ...matches.map(({ item, ranges, distance }) =>
        html('li', {}, highlighted(item, ranges), html('small', {}, edits(distance))),
      ),
    );
    panel.dataset.state = 'done';
  }

  form.oninput = answer;
  answer();
}
