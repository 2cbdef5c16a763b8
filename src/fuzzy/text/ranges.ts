// The parts of an item's texts that a cover matched.
import type { Corpus } from './corpus';
import type { Cover } from './cover';

type Range = [number, number];

/** The runs of symbols that one match takes, in the text that the reader holds, whose first place is `first`. */
function runsOf(corpus: Corpus, { term, shape, place, end }: Cover, first: number): Range[] {
  const { starts, continues } = corpus.reader;
  const start = starts[place - first];
  let length = term.symbols.length;
  if (term.maxSlips > 0 && (shape === 'word' || shape === 'compound')) {
    const row = term.rowOf(shape === 'word' ? corpus.words[place] : corpus.compounds[place]);
    // `helo` is as near to `hel` as to `hello`, and the longer match shows more.
    length = row.lastIndexOf(Math.min(...row)) + 1;
  }
  if (shape === 'word' || shape === 'compound') return [[start, start + length]];
  const runs: Range[] = [];
  for (let word = place - first; word < end - first; word++) {
    if (shape === 'joined') runs.push([starts[word], Math.min(starts[word + 1], start + length)]);
    else if (shape === 'initials' || !continues[word]) runs.push([starts[word], starts[word] + 1]);
  }
  return runs;
}

function merged(ranges: Range[]): Range[] {
  const apart: Range[] = [];
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const last = apart.at(-1);
    if (last && last[1] >= range[0]) last[1] = Math.max(last[1], range[1]);
    else apart.push(range);
  }
  return apart;
}

/** For each text that has a match, in order: its number, and ranges that are in order and never touch. */
export function rangesOf(corpus: Corpus, cover: Cover, strings: readonly string[]): [number, Range[]][] {
  const { reader, texts } = corpus;
  const matches: Cover[] = [];
  for (let match: Cover | undefined = cover; match; match = match.before) matches.push(match);
  matches.sort((a, b) => a.place - b.place);
  const found: [number, Range[]][] = [];
  for (let at = 0; at < matches.length; ) {
    let first = matches[at].place;
    const text = texts[first];
    while (!corpus.startsText(first)) first--;
    reader.read(strings[text]);
    const ranges: Range[] = [];
    for (; at < matches.length && texts[matches[at].place] === text; at++) {
      for (const run of runsOf(corpus, matches[at], first)) ranges.push(reader.rangeOf(strings[text], run[0], run[1]));
    }
    found.push([text, merged(ranges)]);
  }
  return found;
}
