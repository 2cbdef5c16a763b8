// A long alignment from afar: its path across the table, and its edits along the way. A click goes to that place.
import { html, picture, svg } from '../dom';
import { number } from '../format';
import type { AlignedPair, Stretch } from './job';

const SIDE = 210;
const PROFILE_WIDTH = 440;
/** Room for an axis's title and its ticks. */
const [LEFT, BOTTOM, EDGE] = [56, 38, 14];

interface Axis {
  title: string;
  length: number;
  ticks?: number;
}

const gradeOf = (identity: number): string => (identity >= 0.8 ? 'close' : 'distant');

/** Multiples of 1, 2 or 5 times a power of ten. */
function ticksOf({ length, ticks = 4 }: Axis): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, length / ticks)));
  const step = power * ([1, 2, 5].find((factor) => length / (factor * power) <= ticks + 1) ?? 10);
  return Array.from({ length: Math.floor(length / step) + 1 }, (_, at) => at * step);
}

const short = (value: number): string => value.toLocaleString('en', { notation: 'compact', maximumFractionDigits: 1 });

/** A framed plot whose origin is at the bottom left. `onPick` gets a click's place as parts of the width and height. */
function plot(
  label: string,
  width: number,
  axes: [Axis, Axis],
  shapes: SVGElement[],
  onPick: (x: number, y: number) => void,
) {
  const [across, up] = axes;
  const frame = svg('rect', { class: 'frame', width, height: SIDE });
  const area = svg('g', { class: 'area' }, frame, ...shapes);
  area.onclick = ({ clientX, clientY }) => {
    const box = frame.getBoundingClientRect();
    onPick((clientX - box.left) / box.width, (box.bottom - clientY) / box.height);
  };
  const xTicks = ticksOf(across).flatMap((value) => {
    const x = (width * value) / across.length;
    return [
      svg('path', { class: 'tick', d: `M${x} ${SIDE}v4` }),
      svg('text', { class: 'axis', x, y: SIDE + 13 }, short(value)),
    ];
  });
  const yTicks = ticksOf(up).flatMap((value) => {
    const y = SIDE * (1 - value / up.length);
    return [
      svg('path', { class: 'tick', d: `M0 ${y}h-4` }),
      svg('text', { class: 'axis end', x: -7, y }, short(value)),
    ];
  });
  const titles = [
    svg('text', { class: 'axis', x: width / 2, y: SIDE + BOTTOM - 8 }, across.title),
    svg('text', { class: 'axis', transform: `translate(${8 - LEFT} ${SIDE / 2}) rotate(-90)` }, up.title),
  ];
  const all = svg('g', { transform: `translate(${LEFT} ${EDGE / 2})` }, area, ...xTicks, ...yTicks, ...titles);
  return picture(label, LEFT + width + EDGE, EDGE / 2 + SIDE + BOTTOM, all);
}

/** `goTo` and `mark` take a column of the alignment. */
export function drawOverview({ path, lengths }: AlignedPair, goTo: (column: number) => void) {
  const stretches = path.slice(1);
  const last = path[path.length - 1];
  // On a circular target the path may run past the end.
  const [rows, columns, total] = [lengths[0] || 1, Math.max(lengths[1], last.column, 1), last.done];
  const pointOf = ({ row, column }: Stretch): number[] => [(SIDE * column) / columns, SIDE * (1 - row / rows)];
  const steps = stretches.map((stretch, at) =>
    svg('polyline', { class: `step ${gradeOf(stretch.identity)}`, points: `${pointOf(path[at])} ${pointOf(stretch)}` }),
  );
  const bars = stretches.map(({ identity, done }, at) => {
    const [x, right] = [path[at].done, done].map((column) => (PROFILE_WIDTH * column) / total);
    const height = SIDE * (1 - identity);
    return svg('rect', { class: `share ${gradeOf(identity)}`, x, y: SIDE - height, width: right - x, height });
  });
  const [dot, line] = [svg('circle', { class: 'here', r: 5 }), svg('path', { class: 'here' })];
  const goToNearest = (x: number, y: number): void => {
    const gap = ({ row, column }: Stretch): number => Math.hypot(column / columns - x, row / rows - y);
    goTo(path.reduce((best, other) => (gap(other) < gap(best) ? other : best)).done);
  };

  const pathAxes: [Axis, Axis] = [
    { title: `target, ${number(lengths[1])} letters`, length: columns },
    { title: `query, ${number(lengths[0])} letters`, length: rows },
  ];
  const profileAxes: [Axis, Axis] = [
    { title: 'column of the alignment; click to go there', length: total, ticks: 7 },
    { title: '% of columns that differ', length: 100 },
  ];
  const element = html(
    'div',
    { class: 'plots' },
    plot('The path of the alignment', SIDE, pathAxes, [...steps, dot], goToNearest),
    plot('Edits along the alignment', PROFILE_WIDTH, profileAxes, [...bars, line], (x) => goTo(x * total)),
  );
  const mark = (column: number): void => {
    const [x, y] = pointOf(path.findLast(({ done }) => done <= column) ?? last);
    dot.setAttribute('transform', `translate(${x} ${y})`);
    line.setAttribute('d', `M${(PROFILE_WIDTH * column) / total} 0v${SIDE}`);
  };
  return { element, mark };
}
