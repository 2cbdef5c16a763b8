// A matrix is priced once only if it is frozen and is the same object, and a clone is neither. So a worker keeps the
// last few that it was sent, and puts them in place of their equals.

/** Enough for the few matrices that one program uses. */
const KEPT = 8;
/** The matrix, its values, and a row. */
const DEPTH = 3;

const recent: object[] = [];

function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (depth === 0 || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;
    for (let at = 0; at < a.length; at++) if (!isEqual(a[at], b[at], depth - 1)) return false;
    return true;
  }
  return a.constructor === b.constructor && isEqual(Object.entries(a).flat(), Object.entries(b).flat(), depth);
}

function keepIn(holder: unknown, name: string): void {
  const fields = holder as Record<string, unknown> | undefined;
  const matrix = fields?.[name];
  if (typeof matrix !== 'object' || !matrix || !('alphabet' in matrix)) return;
  const known = recent.find((kept) => isEqual(kept, matrix, DEPTH));
  if (known) Object.assign(fields as object, { [name]: known });
  else if (recent.unshift(Object.freeze(matrix)) > KEPT) recent.pop();
}

/** `options` must be the worker's own clone. */
export function keepMatrices(options: unknown): void {
  const { scoring, costs } = (options ?? {}) as Record<string, unknown>;
  keepIn(scoring, 'matrix');
  keepIn(costs, 'mismatch');
}
