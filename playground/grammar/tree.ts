import type { Tree } from 'gapwise/grammar';
import { html, picture, scroller, svg } from '../dom';
import { visible } from '../format';

const LEVEL_HEIGHT = 36;
const CHARACTER_WIDTH = 8;
const PADDING = 14;
const MAX_NODES = 2000;

function isTooLarge(root: Tree): boolean {
  const nodes = [root];
  for (let at = 0; at < nodes.length && nodes.length <= MAX_NODES; at++) nodes.push(...nodes[at].children);
  return nodes.length > MAX_NODES;
}

/** Leaves stand side by side, and a parent over the middle of its children. */
export function drawTree(root: Tree): Element {
  if (isTooLarge(root)) return html('p', { class: 'note' }, 'The tree is too large to draw.');
  const shapes: SVGElement[] = [];
  let right = 0;
  let bottom = 0;

  function place({ symbol, start, end, children }: Tree, y: number, room = 0): number {
    const isEmpty = start === end && children.length === 0;
    const label = isEmpty ? `${symbol}:ε` : visible(symbol);
    const left = right;
    const width = Math.max(room, [...label].length * CHARACTER_WIDTH + PADDING);
    const below = children.map((child) => place(child, y + LEVEL_HEIGHT, width / children.length));
    right = Math.max(right, left + width);
    bottom = Math.max(bottom, y);
    const x = below.length ? (below[0] + below[below.length - 1]) / 2 : (left + right) / 2;
    shapes.push(
      ...below.map((childX) =>
        svg('line', { class: 'branch', x1: x, y1: y + 9, x2: childX, y2: y + LEVEL_HEIGHT - 9 }),
      ),
      svg('text', { class: children.length || isEmpty ? 'rule' : 'leaf', x, y }, label),
    );
    return x;
  }

  place(root, PADDING);
  return scroller('Parse tree', picture(`Parse tree of ${root.symbol}`, right, bottom + PADDING, ...shapes));
}
