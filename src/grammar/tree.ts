import type { Step } from './forest';
import type { Form } from './form';
import { LEAF, NONE } from './rules';
import type { Sentence } from './sentence';

/** A node of a parse tree. A terminal has no children but covers some input; an empty rule covers none. */
export interface Tree {
  /** The name of a rule or, for a terminal, the input that it matched. */
  symbol: string;
  /** The node covers `input.slice(start, end)`. */
  start: number;
  end: number;
  children: Tree[];
  /** The product of the tree's weights. Only on the root, and only if the grammar has weights. */
  probability?: number;
}

/** The tree, in the author's own symbols, of a derivation in preorder. */
export function buildTree(form: Form, sentence: Sentence, steps: readonly Step[], weighted: boolean): Tree {
  const { symbols, offsets } = sentence;
  const top: Tree[] = [];
  /** Where the node of each coming step belongs. */
  const homes = [top];
  let cost = 0;
  for (const { rule, start, end } of steps) {
    let home = homes.pop() as Tree[];
    const add = (symbol: string): Tree[] => {
      const children: Tree[] = [];
      home.push({ symbol, start: offsets[start], end: offsets[end], children });
      return children;
    };
    const label = form.labels[rule.head];
    if (typeof label === 'string') home = add(label);
    if (rule.terminal || label === LEAF) add(symbols.slice(start, end).join(''));
    // The characters of a longer terminal are no nodes of their own.
    if (label === LEAF) home = [];
    if (rule.right !== NONE) homes.push(home);
    if (rule.left !== NONE) homes.push(home);
    cost += rule.cost;
  }
  return weighted ? { ...top[0], probability: Math.exp(-cost) } : top[0];
}
