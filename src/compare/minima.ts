// Which of the ends within the limit are hits.
import type { End } from '../base/problem';

/**
 * Follows the last row's cells that are within the limit. It keeps the last column of each local minimum and every
 * exact match, or with `keepsAll` every cell.
 */
export class Minima {
  readonly ends: End[] = [];
  /** The cell reported last, and whether the row last moved down. */
  column = -2;
  private cost = Infinity;
  private fell = true;

  constructor(
    private readonly row: number,
    private readonly keepsAll: boolean,
  ) {}

  add(column: number, cost: number): void {
    if (column !== this.column + 1 || cost > this.cost) this.close(column === this.column + 1);
    else if (cost < this.cost) this.fell = true;
    if (this.keepsAll || cost === 0) {
      this.ends.push({ cost, row: this.row, column });
      this.fell = false;
    }
    this.column = column;
    this.cost = cost;
  }

  /** The row rises after the cell reported last: past the limit, unless it `staysWithin`. */
  close(staysWithin = false): void {
    if (this.fell && this.cost !== Infinity) this.ends.push({ cost: this.cost, row: this.row, column: this.column });
    this.cost = Infinity;
    this.fell = !staysWithin;
  }
}

/** As `Minima`, for the ends from 1 to `length` of a row whose last column is followed by its first. */
export function minimaAround(ends: readonly End[], length: number): End[] {
  if (ends.length === 0) return [];
  const minima = new Minima(ends[0].row, false);
  // The first lap tells how the row came to the second, and one more cell how it leaves.
  for (const lap of [-length, 0]) for (const { column, cost } of ends) minima.add(lap + column, cost);
  minima.add(length + ends[0].column, ends[0].cost);
  const found = minima.ends.filter(({ column }) => column > 0 && column <= length);
  // A level row is one minimum, with no last column but the text's.
  return found.length > 0 ? found : ends.slice(-1);
}
