// The most probable tree under a seeded grammar in normal form, where nearly every name derives every span.
import { Random } from '../../scripts/random';
import { javascript, load } from '../javascript';
import type { Row } from '../row';
import type { GrammarApi } from './grammar';

interface Shape {
  names: number;
  /** Binary rules of each name. */
  pairs: number;
  length: number;
}

interface Rule {
  head: number;
  left: number;
  right: number;
  weight: number;
}

const WORD_COUNT = 10;

/** Every name derives every word: `leaves[name][word]` is the weight. */
function madeJob({ names, pairs, length }: Shape) {
  const random = new Random(names, pairs);
  const weight = (): number => random.between(200, 900) / 1000;
  const rules = Array.from({ length: names }, (_, head): Rule[] => {
    const bodies = new Set<number>();
    while (bodies.size < pairs) bodies.add(random.below(names * names));
    return [...bodies].map((body) => ({ head, left: body % names, right: Math.floor(body / names), weight: weight() }));
  }).flat();
  const leaves = Array.from({ length: names }, () => Array.from({ length: WORD_COUNT }, weight));
  return { rules, leaves, sentence: Array.from({ length }, () => random.below(WORD_COUNT)) };
}

/** Sums of logarithms differ in their last bits with the order of adding. */
const rounded = (logarithm: number): number => Math.round(logarithm * 1e6);

/** The triple loop on flat typed arrays. It gives the best tree's logarithm, but not the tree. */
function textbook(shape: Shape): () => number {
  const { rules, leaves, sentence } = madeJob(shape);
  const { names, length } = shape;
  const [heads, lefts, rights] = (['head', 'left', 'right'] as const).map((part) =>
    Int32Array.from(rules, (rule) => rule[part]),
  );
  const logarithms = Float64Array.from(rules, ({ weight }) => Math.log(weight));
  const cell = (start: number, end: number): number => (start * (length + 1) + end) * names;
  return () => {
    const best = new Float64Array(cell(length, 0)).fill(-Infinity);
    for (let end = 1; end <= length; end++) {
      best.set(
        leaves.map((weights) => Math.log(weights[sentence[end - 1]])),
        cell(end - 1, end),
      );
      for (let start = end - 2; start >= 0; start--) {
        const span = cell(start, end);
        for (let split = start + 1; split < end; split++) {
          const before = cell(start, split);
          const after = cell(split, end);
          for (let rule = 0; rule < heads.length; rule++) {
            const value = logarithms[rule] + best[before + lefts[rule]] + best[after + rights[rule]];
            if (value > best[span + heads[rule]]) best[span + heads[rule]] = value;
          }
        }
      }
    }
    return rounded(best[cell(0, length)]);
  };
}

async function parsing(shape: Shape): Promise<() => number> {
  const { compileGrammar } = await load<GrammarApi>('gapwise/grammar');
  const { rules, leaves, sentence } = madeJob(shape);
  const lines = [
    ...rules.map(({ head, left, right, weight }) => `N${head} -> N${left} N${right} [${weight}]`),
    ...leaves.flatMap((weights, name) => weights.map((weight, word) => `N${name} -> 'w${word}' [${weight}]`)),
  ];
  const [grammar, tokens] = [compileGrammar(lines.join('\n')), sentence.map((word) => `w${word}`)];
  return () => rounded(Math.log(grammar.parse(tokens)?.probability ?? 0));
}

const weightedRow = (name: string, shape: Shape): Row => ({
  id: `grammar/weighted-${name}`,
  title: `parse, ${(shape.names * shape.pairs).toLocaleString('en')} weighted binary rules, ${shape.length} words`,
  quick: true,
  contenders: [
    javascript('gapwise', 'subject', () => parsing(shape)),
    javascript('textbook loop', 'reference', () => textbook(shape)),
  ],
});

export const WEIGHT_ROWS: Row[] = [
  weightedRow('long', { names: 5, pairs: 4, length: 200 }),
  weightedRow('wide', { names: 40, pairs: 50, length: 30 }),
];
