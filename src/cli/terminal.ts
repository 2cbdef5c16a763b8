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

/** Text that can neither leave its column nor command a terminal. */
export function cell(text: string): string {
  return text.replace(/[^ -~\xa0-\uffff]/g, (control) =>
    control === '\t' ? '\\t' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
