// What differs on a terminal.
import { load } from './load';

export const STDOUT = 1;
export const STDERR = 2;

const CODES = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Style = keyof typeof CODES;

export function isTerminal(descriptor: number): boolean {
  return load('node:fs').fstatSync(descriptor).isCharacterDevice() && load('node:tty').isatty(descriptor);
}

export function wantsColor({ color, output = '-' }: { color?: string; output?: string }): boolean {
  if (color === 'always' || color === 'never') return color === 'always';
  return output === '-' && !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(STDOUT);
}

export function paint(style: Style, text: string): string {
  return `\x1b[${CODES[style]}m${text}\x1b[0m`;
}

/** Controls, and the marks that reorder the rest of a line. */
const UNSAFE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

/** Text that can neither leave its column nor command a terminal. */
export function cell(text: string): string {
  return text.replace(UNSAFE, (control) => {
    if (control === '\t') return '\\t';
    return control > '\xff' ? `\\u${hexOf(control, 4)}` : `\\x${hexOf(control, 2)}`;
  });
}

/** One line of JSON with the same value, without the controls that JSON allows in a string. */
export function safeJson(line: string): string {
  return line.replace(UNSAFE, (control) => `\\u${hexOf(control, 4)}`);
}

export function json(value: unknown): string {
  return safeJson(JSON.stringify(value));
}
