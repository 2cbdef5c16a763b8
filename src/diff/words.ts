// Hunks whose changes are marked word by word, as git's --word-diff does.
import { type DiffTextOptions, diffText } from './text';
import type { WriteLines } from './unified';

export type Mark = (type: 'delete' | 'insert', text: string) => string;

export const bracketed: Mark = (type, text) => (type === 'delete' ? `[-${text}-]` : `{+${text}+}`);

const ended = (lines: string): string => (lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`);

/** No mark spans a line break, so each line can be read alone. */
export function wordWriter(options: DiffTextOptions, mark: Mark): WriteLines {
  return (oldLines, newLines) => {
    if (newLines === undefined) return ended(oldLines);
    const changes = diffText(ended(oldLines), ended(newLines), { ...options, by: 'word' });
    const marked = changes.map(({ type, text }) =>
      type === 'equal' ? text : text.replace(/[^\r\n]+/g, (line) => mark(type, line)),
    );
    return ended(marked.join(''));
  };
}
