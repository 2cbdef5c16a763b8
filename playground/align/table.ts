// The path of a short pair's alignment, through its whole table.
import { picture, scroller, svg } from '../dom';
import { number, visible } from '../format';
import type { AlignedPair, Stretch } from './job';

const CELL = 23;

export function drawTable({ query, target, values }: NonNullable<AlignedPair['table']>, path: Stretch[]): Element {
  const longest = Math.max(...values.flat().map((value) => number(value).length));
  const cellWidth = Math.max(CELL + 7, 8 * longest + 6);
  const x = (column: number): number => (column + 1.5) * cellWidth;
  const y = (row: number): number => (row + 1.5) * CELL;
  const onPath = new Set(path.map(({ row, column }) => `${row},${column}`));
  const largest = Math.max(1, ...values.flat().filter(Number.isFinite).map(Math.abs));
  const everyCell = (draw: (value: number, row: number, column: number) => SVGElement): SVGElement[] =>
    values.flatMap((line, row) => line.map((value, column) => draw(value, row, column)));

  const shades = everyCell((value, row, column) => {
    const box = { x: x(column) - cellWidth / 2, y: y(row) - CELL / 2, width: cellWidth - 1, height: CELL - 1 };
    return svg('rect', { class: 'cell', ...box, 'fill-opacity': 0.04 + 0.22 * Math.min(Math.abs(value) / largest, 1) });
  });
  const numbers = everyCell((value, row, column) =>
    svg(
      'text',
      { class: onPath.has(`${row},${column}`) ? 'value chosen' : 'value', x: x(column), y: y(row) },
      number(value),
    ),
  );
  const drawing = picture(
    'The dynamic-programming table, with the best path through it',
    x(target.length + 0.5),
    y(query.length + 0.5),
    ...shades,
    svg('polyline', { class: 'trail', points: path.map(({ row, column }) => `${x(column)},${y(row)}`).join(' ') }),
    ...numbers,
    ...query.map((symbol, at) => svg('text', { class: 'letter', x: x(-1), y: y(at + 1) }, visible(symbol))),
    ...target.map((symbol, at) => svg('text', { class: 'letter', x: x(at + 1), y: y(-1) }, visible(symbol))),
  );
  return scroller('Table', drawing);
}
