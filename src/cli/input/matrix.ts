// A matrix by its name, or from a file: NCBI's or EMBOSS's, or a sheet saved as CSV or TSV.
import type { Matrix } from '../../model/matrix';
import { about, namesFile, readText } from '../files';
import { delimiterOf, rowsOf } from './table';

/** A sheet in NCBI's layout, line for line, so that errors keep their line numbers. */
function fromSheet(lines: readonly string[], delimiter: string): string {
  const rows = rowsOf(lines, delimiter)
    .map(({ line, cells }) => ({ line, cells: cells.filter(Boolean) }))
    .filter(({ cells }) => cells[0][0] !== '#');
  const width = rows.at(-1)?.cells.length ?? 0;
  // A title has one cell, and the header may have a label in its corner.
  const [header, ...body] = rows.slice(width > 2 ? rows.findIndex(({ cells }) => cells.length > 1) : 0);
  const text = lines.map(() => '');
  if (header)
    text[header.line - 1] = header.cells.slice(Number(header.cells.length === width && body.length < width)).join(' ');
  for (const { line, cells } of body) {
    text[line - 1] = cells.map((cell) => cell.replace(/^(\D?\d+),(\d{1,2})$/, '$1.$2')).join(' ');
  }
  return text.join('\n');
}

export async function matrixIn(path: string): Promise<Matrix> {
  const [{ parseMatrix }, text] = await Promise.all([import('../..'), readText(path, /#.*/)]);
  const lines = text.split('\n');
  const delimiter = delimiterOf(lines);
  return about(path, () => {
    try {
      return parseMatrix(text);
    } catch (error) {
      // Only now, since in NCBI's layout a comma may be a symbol.
      if (!delimiter) throw error;
      return parseMatrix(fromSheet(lines, delimiter));
    }
  });
}

export async function matrixNamed(name: string): Promise<Matrix> {
  if (namesFile(name)) return matrixIn(name);
  const bundled: Record<string, Matrix> = { ...(await import('../../matrices')) };
  const plain = name.toUpperCase().replace(/^(NUC\.4\.4|E?DNAFULL)$/, 'NUC44');
  if (Object.hasOwn(bundled, plain)) return bundled[plain];
  throw new Error(`--matrix must be a file or one of ${Object.keys(bundled).sort().join(', ')}, got ${name}`);
}
