import { FuzzyIndex, TextIndex } from 'gapwise';
import { find, formOf, html } from '../dom';
import { clockReading, counted, number } from '../format';
import { startLinked } from '../link';
import { namedThings } from './records';

interface Collection {
  /** How many it has, and of what. */
  contents: string;
  example: string;
  /** Searches, and gives a function that draws the results, so that the two can be timed apart. */
  search(query: string): () => HTMLElement[];
}

const LIMIT = 7;

function highlighted(kind: string, text: string, ranges: [number, number][] = []): HTMLElement {
  const line = html('span', { class: kind });
  let shown = 0;
  for (const [start, end] of ranges) {
    line.append(text.slice(shown, start), html('mark', {}, text.slice(start, end)));
    shown = end;
  }
  line.append(text.slice(shown));
  return line;
}

const row = (distance: number, ...content: Node[]): HTMLElement =>
  html('li', {}, html('div', {}, ...content), html('small', {}, distance === 0 ? 'exact' : counted(distance, 'slip')));

function records(): Collection {
  const index = new TextIndex(namedThings(), { keys: [{ key: 'name', weight: 2 }, 'kind', 'code', 'abroad'] });
  return {
    contents: `${number(index.size)} records`,
    example: 'new zeland',
    search(query) {
      const results = index.search(query, { limit: LIMIT });
      return () =>
        results.map(({ item, distance, matches }) => {
          const field = (kind: string, key: 'name' | 'kind' | 'code'): HTMLElement =>
            highlighted(kind, item[key], matches.find((match) => match.key === key)?.ranges);
          const abroad = matches.filter(({ key }) => key === 'abroad').slice(0, 2);
          const names = abroad.map(({ at = 0, ranges }) => highlighted('field', item.abroad[at], ranges));
          return row(distance, field('word', 'name'), field('field', 'kind'), field('field', 'code'), ...names);
        });
    },
  };
}

async function words(): Promise<Collection> {
  const index = new FuzzyIndex((await import('./words')).words, { ignoreCase: true, ignoreAccents: true });
  return {
    contents: `${number(index.size)} words`,
    example: 'alignmnet',
    search(query) {
      const results = index.search(query, { transpositions: true, limit: LIMIT });
      return () => results.map(({ item, ranges, distance }) => row(distance, highlighted('word', item, ranges)));
    },
  };
}

export function startSearch(panel: HTMLElement): unknown {
  const form = formOf<'query' | 'collection'>(panel);
  const note = find('.note', panel);
  const opened: Record<string, Collection | Promise<Collection>> = {};

  async function answer(showsExample = false): Promise<void> {
    const name = form.collection.value;
    opened[name] ??= name === 'words' ? words() : records();
    try {
      const { contents, example, search } = await opened[name];
      if (name !== form.collection.value) return;
      if (showsExample) form.query.value = example;
      const query = form.query.value.trim();
      const start = performance.now();
      const draw = query ? search(query) : () => [];
      note.textContent = `${contents} ${query ? `searched in ${clockReading(performance.now() - start)}` : 'to search'}`;
      find('.result', panel).replaceChildren(...draw());
      panel.dataset.state = 'done';
    } catch (error) {
      note.textContent = (error as Error).message;
      find('.result', panel).replaceChildren();
    }
  }

  form.oninput = ({ target }) => answer(target === form.collection);
  return startLinked(panel, form, answer, () => answer(true));
}
