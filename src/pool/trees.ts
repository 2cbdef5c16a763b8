// Cloning is recursive, and overflows the stack on the tree of a long list. So a tree crosses threads flat.
import type { Tree } from '../grammar/tree';

/** The nodes level by level, each with the number of its children. */
export type FlatTree = (Omit<Tree, 'children'> & { children: number })[];

export function flatten(root: Tree): FlatTree {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes.map((node) => ({ ...node, children: node.children.length }));
}

export function unflatten(flat: FlatTree): Tree {
  const nodes = flat.map((node): Tree => ({ ...node, children: [] }));
  for (let at = 0, next = 1; at < nodes.length; next += flat[at++].children) {
    nodes[at].children = nodes.slice(next, next + flat[at].children);
  }
  return nodes[0];
}
