import { checkChoice, checkKeys, wrongType } from '../base/check';
import type { Tree } from './tree';

export interface FormatTreeOptions {
  /** `'brackets'` (the default) for one line, or `'outline'` for one indented line a node. */
  style?: 'brackets' | 'outline';
}

/** Deeper lines state their depth instead, or the outline of a long list would grow with its square. */
const DEEPEST_INDENT = 100;

const isTerminal = ({ start, end, children }: Tree): boolean => children.length === 0 && start < end;

/** Quoted where it could be taken for layout. */
const word = (symbol: string): string => (/^[^\s()"\p{C}]+$/u.test(symbol) ? symbol : JSON.stringify(symbol));

function* preorder(tree: Tree): Generator<[Tree, number]> {
  const pending: [Tree, number][] = [[tree, 0]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [node, depth] = entry;
    if (typeof node?.symbol !== 'string' || !Array.isArray(node.children))
      throw wrongType('tree', 'a parse tree', node);
    yield entry;
    for (let at = node.children.length - 1; at >= 0; at--) pending.push([node.children[at], depth + 1]);
  }
}

function brackets(tree: Tree): string {
  let text = '';
  let open = 0;
  for (const [node, depth] of preorder(tree)) {
    text += `${')'.repeat(open - depth)}${depth > 0 ? ' ' : ''}${isTerminal(node) ? '' : '('}${word(node.symbol)}`;
    open = isTerminal(node) ? depth : depth + 1;
  }
  return text + ')'.repeat(open);
}

function outline(tree: Tree): string {
  const lines = Array.from(preorder(tree), ([node, depth]) => {
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `[${depth}] ` : '');
    return indent + (isTerminal(node) ? JSON.stringify(node.symbol) : word(node.symbol));
  });
  return lines.join('\n');
}

/**
 * A parse tree as text, with no final newline.
 * @example
 * formatTree(compileGrammar('S -> aSb | ε').parse('ab')); // '(S a (S) b)'
 */
export function formatTree(tree: Tree, options: FormatTreeOptions = {}): string {
  checkKeys('options', options, ['style']);
  return checkChoice('style', options.style, ['brackets', 'outline']) === 'brackets' ? brackets(tree) : outline(tree);
}
