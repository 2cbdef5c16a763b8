// TextIndex's rule as docs/search-box.md states it, by a plain scan that tries every choice of matches.
import { distance } from '../../src/reference';
import { foldString } from '../../src/sequence/fold';

const UNSPACED = '[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Hang}]';
const LOWER = '\\p{Ll}\\p{M}*';
const UPPER = '\\p{Lu}\\p{M}*';
const [WORD, JOINED, ACRONYM, START, SHORT_ACRONYM, JOINED_START, INITIALS] = [0, 1, 2, 3, 4, 5, 6];

export const fold = (text) =>
  foldString(text, { ignoreCase: true, ignoreAccents: true, ignoreForms: true }).normalize('NFD');

/** Each word, with the number of its compound. */
function wordsOf(text, isQuery?) {
  const unspaced = `(?:${UNSPACED}\\p{M}*)${isQuery ? '+' : ''}`;
  const word = new RegExp(`(?:${UPPER})?(?:${LOWER})+|(?:${UPPER}(?!\\p{M}|\\p{Ll}))+|\\d+|${unspaced}`, 'gu');
  const compounds = text.match(/[\p{L}\p{N}\p{M}]+(?:['’][\p{L}\p{N}\p{M}]+)*/gu) ?? [];
  return compounds.flatMap((each, compound) => each.match(word).map((found) => ({ text: fold(found), compound })));
}

const spell = (words) => words.map(({ text }) => text).join('');
const initialsOf = (words) => words.map(({ text }) => [...text][0]).join('');
const isEdge = (words, at) => words[at]?.compound !== words[at - 1]?.compound;
const isUnit = (words, from, to) =>
  to === from + 1 || (isEdge(words, from) && isEdge(words, to) && words[from].compound === words[to - 1].compound);
const compare = (a, b) => a.map((digit, at) => digit - b[at]).find(Boolean) ?? 0;

/** The closest match from word `place`, as [slips, kind, the order of trying, its end]. */
function matchAt(typed, maxSlips, isSplit, words, place) {
  const matches = [];
  for (let end = place + 1; end <= words.length; end++) {
    const run = words.slice(place, end);
    const spelt = spell(run);
    if (isUnit(words, place, end)) {
      const slips = distance(typed, spelt, { mode: 'prefix', transpositions: true });
      const isWhole = distance(typed, spelt, { transpositions: true }) === slips;
      const kind = isSplit ? (isWhole ? JOINED : JOINED_START) : isWhole ? WORD : START;
      if (slips <= maxSlips) matches.push([slips, kind, 0, end]);
    }
    if (isSplit || run.length === 1) continue;
    if (spelt.startsWith(typed) && typed.length > spell(run.slice(0, -1)).length) {
      matches.push([0, spelt === typed ? JOINED : JOINED_START, 1, end]);
    }
    const acronym = [...typed].length < 4 ? SHORT_ACRONYM : ACRONYM;
    const kind = run.length === words.length ? acronym : INITIALS;
    if (initialsOf(run) === typed) matches.push([0, kind, 2, end]);
    const heads = run.filter((_, at) => isEdge(words, place + at));
    if (isEdge(words, place) && isEdge(words, end) && heads.length > 1 && initialsOf(heads) === typed) {
      matches.push([0, kind, 3, end]);
    }
  }
  return matches.sort(compare)[0];
}

function apart(before, match) {
  if (!before) return 0;
  if (before.text !== match.text) return 2;
  return before.end === match.place ? 0 : before.end < match.place || before.place === match.end ? 1 : 2;
}

/** The least [slips, kinds, lightness, apartness, length] over all ways to match the query's words. */
function rankOf(asked, texts, maxDistance) {
  let ways = [{ done: 0, rank: [0, 0, 0, 0, 0], last: undefined }];
  for (let from = 0; from < asked.length; from++) {
    const earlier = ways.filter(({ done }) => done === from);
    ways = ways.filter(({ done }) => done > from);
    for (let to = from + 1; earlier.length > 0 && to <= asked.length; to++) {
      const typed = spell(asked.slice(from, to));
      const letters = [...typed.replace(/\d/g, '')].length;
      const isSplit = !isUnit(asked, from, to);
      const usual = letters < 4 ? 0 : letters < 8 ? 1 : 2;
      const allowed = isSplit ? 0 : maxDistance === undefined ? usual : Math.min([...typed].length >> 1, maxDistance);
      for (const text of texts) {
        for (let place = 0; place < text.words.length; place++) {
          const [slips, kind, , end] = matchAt(typed, allowed, isSplit, text.words, place) ?? [];
          if (slips === undefined) continue;
          const [last, count] = [{ text, place, end }, to - from];
          const ranks = earlier.map((way) =>
            [slips, count * kind, count * text.lighter, apart(way.last, last), count * text.length].map(
              (digit, at) => digit + way.rank[at],
            ),
          );
          ways.push({ done: to, rank: ranks.sort(compare)[0], last });
        }
      }
    }
  }
  return ways.map(({ rank }) => rank).sort(compare)[0];
}

/** `items` are lists of [text, how many weights are above its key's]. Gives [index, slips] for each result. */
export function scan(items, query, maxDistance?) {
  const asked = wordsOf(query, true);
  if (asked.length === 0) return [];
  const read = ([text, lighter]) => ({ words: wordsOf(text), lighter, length: text.length });
  return items
    .map((texts, index) => ({ index, rank: rankOf(asked, texts.map(read), maxDistance) }))
    .filter(({ rank }) => rank && rank[0] <= (maxDistance ?? Infinity))
    .sort((a, b) => compare(a.rank, b.rank))
    .map(({ index, rank }) => [index, rank[0]]);
}
