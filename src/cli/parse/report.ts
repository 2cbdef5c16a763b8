// What the command says about one input.
import type { Grammar, Tree } from '../../grammar';
import { about } from '../files';
import { cell, json, safeJson } from '../terminal';
import { describeEdit, type Passage, placeEdits } from './edits';

export const FORMATS = ['outline', 'brackets', 'json'] as const;
export type Format = (typeof FORMATS)[number];

export interface ReportFlags {
  tokens?: boolean;
  lines?: boolean;
  count?: boolean;
  logProbability?: boolean;
  repair: boolean;
}

export interface Report {
  readonly accepted: boolean;
  readonly text: string;
  /** Lines for standard error. */
  readonly notes?: string[];
}

/** `JSON.stringify` overflows the stack on the tree of a long list. */
function treeJson(root: Tree): string {
  let text = '';
  const pending: (Tree | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      text += next;
      continue;
    }
    const { children, ...fields } = next;
    text += `${JSON.stringify(fields).slice(0, -1)},"children":[`;
    pending.push(']}');
    for (let at = children.length - 1; at >= 0; at--) pending.push(children[at], at > 0 ? ',' : '');
  }
  return safeJson(text);
}

const safeLines = (text: string): string => text.split('\n').map(cell).join('\n');

export function reporter(grammar: Grammar, flags: ReportFlags, format: Format, writeTree: (tree: Tree) => string) {
  const either = (fields: { accepted: boolean } & Record<string, unknown>, plain: string): Report => ({
    accepted: fields.accepted,
    text: format === 'json' ? json(fields) : plain,
  });

  function rejection(passage: Passage, input: string | string[]): Report {
    if (!flags.repair) return either({ accepted: false }, 'rejected');
    const repair = about('the input is rejected, and finding a repair failed', () =>
      grammar.repair(input, { edits: true }),
    );
    const { distance, output } = repair;
    const edits = placeEdits(passage, input, repair);
    const fields = { accepted: false, repair: { distance, output }, edits };
    if (output === null) return either(fields, 'rejected: this grammar accepts nothing');
    const mended = typeof output === 'string' ? output : output.join(' ');
    const verdict = `rejected; the nearest accepted input is ${distance} ${distance === 1 ? 'edit' : 'edits'} away:`;
    const report = either(fields, flags.lines ? `${verdict} ${cell(mended)}` : `${verdict}\n${safeLines(mended)}`);
    return format === 'json' ? report : { ...report, notes: edits.map(describeEdit) };
  }

  return (passage: Passage): Report => {
    const input = flags.tokens ? passage.text.split(/\s+/).filter(Boolean) : passage.text;
    if (flags.count) {
      const count = String(grammar.count(input));
      return either({ accepted: count !== '0', count }, count);
    }
    if (flags.logProbability) {
      const log = grammar.logProbability(input);
      // JSON has no infinite numbers, and a tree may have weight 0.
      const logProbability = Number.isFinite(log) ? log : String(log);
      return either({ accepted: log > -Infinity || grammar.accepts(input), logProbability }, String(log));
    }
    const tree = grammar.parse(input);
    if (!tree) return rejection(passage, input);
    const text = format === 'json' ? `{"accepted":true,"tree":${treeJson(tree)}}` : safeLines(writeTree(tree));
    return { accepted: true, text };
  };
}
