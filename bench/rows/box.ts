// A search box. Each library ranks in its own way, so the answer is only how many titles it finds when they are typed
// in full and without a slip.
import { titles } from '../inputs';
import { type Call, javascript, load, sum } from '../javascript';
import type { Row } from '../row';
import type { Api } from './library';

/** Gives the indexes of the first titles. */
type Search = (query: string) => number[];
type Build = (items: string[]) => Search;

const [TITLE_COUNT, KEYSTROKES, SHOWN] = [50_000, 200, 5];
/** uFuzzy tries every order of up to this many words. */
const MOST_WORDS = 4;

const BOXES: Record<string, () => Promise<Build>> = {
  async gapwise() {
    const { TextIndex } = await load<Api>('gapwise');
    return (items) => {
      const index = new TextIndex(items);
      return (query) => index.search(query, { limit: SHOWN }).map((result) => result.index);
    };
  },
  async uFuzzy() {
    const { default: UFuzzy } = await import('@leeoniya/ufuzzy');
    return (items) => {
      const finder = new UFuzzy({ intraMode: 1 });
      return (query) => {
        const [matching, details, order] = finder.search(items, query, MOST_WORDS);
        return order ? order.slice(0, SHOWN).map((at) => details.idx[at]) : (matching?.slice(0, SHOWN) ?? []);
      };
    };
  },
  async MiniSearch() {
    const { default: MiniSearch } = await import('minisearch');
    return (items) => {
      const index = new MiniSearch({
        fields: ['title'],
        searchOptions: { prefix: true, fuzzy: 0.2, combineWith: 'AND' },
      });
      index.addAll(items.map((title, id) => ({ id, title })));
      return (query) =>
        index
          .search(query)
          .slice(0, SHOWN)
          .map(({ id }) => id);
    };
  },
  async fuzzysort() {
    const { default: fuzzysort } = await import('fuzzysort');
    return (items) => {
      const prepared = items.map((title, id) => ({ id, title: fuzzysort.prepare(title) }));
      return (query) => fuzzysort.go(query, prepared, { key: 'title', limit: SHOWN }).map(({ obj }) => obj.id);
    };
  },
};

/** What the box holds after each key. Every other title has its second and third letters swapped. */
function keystrokes(items: string[]): { query: string; wanted?: number }[] {
  const typed: ReturnType<typeof keystrokes> = [];
  for (let id = 0, isClean = true; typed.length < KEYSTROKES; id++) {
    const title = items[id].toLowerCase();
    if (title.split(' ').length !== MOST_WORDS) continue;
    const text = isClean ? title : title.replace(/^(.)(.)(.)/, '$1$3$2');
    for (let end = 1; end < text.length; end++) typed.push({ query: text.slice(0, end) });
    typed.push({ query: text, wanted: isClean ? id : undefined });
    isClean = !isClean;
  }
  return typed.slice(0, KEYSTROKES);
}

function boxRow(name: string, title: string, job: (build: Build, items: string[]) => Call): Row {
  const contenders = Object.entries(BOXES).map(([box, open], at) =>
    javascript(box, at === 0 ? 'subject' : 'peer', async () => job(await open(), titles(TITLE_COUNT))),
  );
  return { id: `box/${name}`, title, contenders };
}

export const BOX_ROWS: Row[] = [
  boxRow('keystrokes', `TextIndex, ${KEYSTROKES} keystrokes in 50,000 titles`, (build, items) => {
    const [search, typed] = [build(items), keystrokes(items)];
    return () => sum(typed, ({ query, wanted = -1 }) => Number(search(query).includes(wanted)));
  }),
  boxRow('build', 'TextIndex, building it and one search', (build, items) => {
    const [{ query, wanted = -1 }] = keystrokes(items).filter((key) => key.wanted !== undefined);
    return () => Number(build(items)(query).includes(wanted));
  }),
];
