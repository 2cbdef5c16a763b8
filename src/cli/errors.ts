// Errors in the command's terms. The library's are worded from their fields, with flags in place of options.
import type { Blame, LimitError } from '../base/errors';
import { load } from './load';

export const kebab = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const FLAG_BY_PRICE = new Map([
  ['longGap.gap', '--long-gap'],
  ['longGap.gapOpen', '--long-gap-open'],
]);

/** The flag for a path in `costs` or `scoring`. A cell of a matrix keeps its row and column. */
function priceFlag({ option = '', index }: Blame): string | undefined {
  const [, price, cell] = /^(?:costs|scoring)\.([\w.]+)(.*)$/s.exec(option) ?? [];
  if (!price) return undefined;
  if (cell)
    return `${price === 'matrix' ? '--matrix' : '--cost-matrix'}${cell}${index === undefined ? '' : `[${index}]`}`;
  return FLAG_BY_PRICE.get(price) ?? `--${kebab(price.replace('.', '-'))}`;
}

export function messageOf(thrown: unknown): string {
  const error = thrown as NodeJS.ErrnoException & Blame & LimitError;
  const { option, expected, actual, needed, allowed } = error;
  const reason = error.errno && load('node:util').getSystemErrorMap().get(error.errno)?.[1];
  if (reason) return `${error.path ?? `cannot ${error.syscall}`}: ${reason}`;
  if (option === 'maxMemory' && needed)
    return `this job needs at least ${needed} bytes, but --max-memory is ${allowed}`;
  if (option === 'timeout' && allowed !== undefined) return `this job ran past its --timeout of ${allowed} ms`;
  const flag = expected && priceFlag(error);
  return flag ? `${flag} must be ${expected}, got ${actual}` : error.message;
}

export function blame(subject: string, cause: unknown): Error {
  return new Error(`${subject}: ${messageOf(cause)}`, { cause });
}
