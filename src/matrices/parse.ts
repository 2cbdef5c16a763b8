// The matrix files of NCBI and EMBOSS: a line of column symbols, then for each symbol a line that starts with it.
import { describe, wrongType } from '../base/check';
import type { Matrix } from '../model/matrix';
import { foldString } from '../sequence/fold';
import { checkAlphabet, checkEntry } from './check';
import { frozenMatrix } from './freeze';

interface Line {
  /** For error messages. */
  readonly name: string;
  readonly fields: string[];
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;

/** The lines that hold more than a comment. A byte-order mark counts as white space. */
function linesOf(text: string): Line[] {
  return text.split(/\r\n?|\n/).flatMap((line, at) => {
    const content = line.replace(/(?:^|\s)#.*/s, '').trim();
    return content ? [{ name: `line ${at + 1} of the matrix`, fields: content.split(/\s+/) }] : [];
  });
}

function numberOf(name: string, field: string): number {
  // A table copied from a paper or a web page has typographic minus signs.
  const plain = field.replace(/^[\u2212\u2013]/, '-');
  if (INFINITE.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  if (!DECIMAL.test(plain)) throw new RangeError(`${name} must be a number such as -1.5, got ${describe(field)}`);
  return checkEntry(name, Number(plain));
}

function rowOf({ name, fields: [symbol, ...entries] }: Line, header: Line): number[] {
  const alphabet = header.fields;
  if (!alphabet.includes(symbol)) {
    throw new RangeError(
      `${name} starts with ${describe(symbol)}, which is not a column symbol on ${header.name}: ` +
        'a matrix is square, its fields are set apart by spaces or tabs, and a title or a comment starts with #',
    );
  }
  if (entries.length !== alphabet.length) {
    throw new RangeError(`${name} has ${entries.length} values, but there are ${alphabet.length} columns`);
  }
  return entries.map((entry, at) => numberOf(`column ${alphabet[at]} on ${name}`, entry));
}

/**
 * Reads a matrix in the format of NCBI and EMBOSS. Rows are the query's symbols, in any order. Lower case equals upper
 * case, unless the file has both cases of a letter.
 * @example parseMatrix('  A  C\nA  5 -4\nC -4  5').values // [[5, -4], [-4, 5]]
 */
export function parseMatrix(text: string): Matrix {
  if (typeof text !== 'string') throw wrongType('text', "a string (read the file as 'utf8')", text);
  if (text.includes('\0')) throw new RangeError('the matrix holds NUL bytes, as UTF-16 does: save it as UTF-8 text');
  const [header, ...lines] = linesOf(text);
  if (lines.length === 0) {
    throw new RangeError(`text must hold a line of column symbols and then a row for each, got ${describe(text)}`);
  }
  const alphabet = header.fields;
  checkAlphabet(`the list of column symbols on ${header.name}`, alphabet);

  const rows = new Map<string, number[]>();
  for (const line of lines) {
    const [symbol] = line.fields;
    if (rows.has(symbol)) throw new RangeError(`${line.name} is a second row for ${describe(symbol)}`);
    rows.set(symbol, rowOf(line, header));
  }
  const values = alphabet.map((symbol) => {
    const row = rows.get(symbol);
    if (!row) throw new RangeError(`the matrix has a column for ${describe(symbol)}, but no row`);
    return row;
  });
  const folded = new Set(alphabet.map((symbol) => foldString(symbol, { ignoreCase: true })));
  return frozenMatrix(alphabet, values, folded.size === alphabet.length);
}
