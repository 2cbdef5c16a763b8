// The path of an alignment: through the whole table for a short pair, from afar for a long one.
import { html, picture, scroller, svg } from '../dom';
import { number, visible } from '../format';
import type { AlignedPair, Stretch } from './job';

const CELL = 23;
const [SIDE, MARGIN] = [220, 20];
const PROFILE_WIDTH = 500;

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

const gradeOf = (identity: number): string => (identity >= 0.8 ? 'close' : 'distant');

/** A framed plot with a title above it and another down its side. */
function plot(label: string, width: number, [across, down]: [string, string], shapes: SVGElement[]): SVGElement {
  return picture(
    label,
    MARGIN + width + 2,
    MARGIN + SIDE + 2,
    svg('rect', { class: 'frame', x: MARGIN, y: MARGIN, width, height: SIDE }),
    svg('text', { class: 'axis', x: MARGIN + width / 2, y: MARGIN / 2 }, across),
    svg('text', { class: 'axis', transform: `translate(${MARGIN / 2} ${MARGIN + SIDE / 2}) rotate(-90)` }, down),
    svg('g', { transform: `translate(${MARGIN} ${MARGIN})` }, ...shapes),
  );
}

export function drawPath({ path, lengths: [rows, columns] }: AlignedPair): Element {
  const stretches = path.slice(1);
  const pointOf = ({ row, column }: Stretch): string =>
    `${(SIDE * column) / (columns || 1)},${(SIDE * row) / (rows || 1)}`;
  const steps = stretches.map((stretch, at) =>
    svg('polyline', { class: `step ${gradeOf(stretch.identity)}`, points: `${pointOf(path[at])} ${pointOf(stretch)}` }),
  );
  const width = PROFILE_WIDTH / stretches.length;
  const bars = stretches.map(({ identity }, at) => {
    const height = SIDE * (1 - identity);
    return svg('rect', { class: `share ${gradeOf(identity)}`, x: at * width, y: SIDE - height, width, height });
  });
  return html(
    'div',
    { class: 'plots' },
    plot(
      'The path of the alignment',
      SIDE,
      [`target, ${number(columns)} letters`, `query, ${number(rows)} letters`],
      steps,
    ),
    plot('Edits along the alignment', PROFILE_WIDTH, ['along the alignment', 'columns that differ, 0 to 100%'], bars),
  );
}
