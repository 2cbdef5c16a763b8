// One bar a row, on a logarithmic axis: gapwise beside its fastest rival. Wins go right and losses left.
import { type Results, rowsIn, TABLES } from '../row';
import { fastestRival, formatFactor, type Rival, ratioOf } from './format';

const [WIDTH, MARGIN, PLOT_LEFT, PLOT_RIGHT, PLOT_TOP, LINE] = [980, 24, 430, 750, 100, 19];

const STYLE = `
  svg { font: 12px system-ui, -apple-system, 'Segoe UI', sans-serif; --paper: #fff; --ink: #1f2328; --faint: #59636e;
    --rule: #e1e5ea; --win: #0969da; --loss: #c2410c }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --faint: #9198a1; --rule: #2a313a; --win: #4493f8; --loss: #fb8f44 }
  }
  text { fill: var(--ink) } .paper { fill: var(--paper) } .faint { fill: var(--faint) } .strong { font-weight: 600 }
  .win { fill: var(--win) } .loss { fill: var(--loss) } .rule { stroke: var(--rule) } .level { stroke: var(--faint) }`;

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${escaped(content)}</text>`;

const axisLabel = (power: number): string => (power < 3 ? formatFactor(10 ** power) : `10${'³⁴⁵⁶⁷⁸⁹'[power - 3]}×`);

function bar(title: string, rival: Rival, y: number, xOf: (ratio: number) => number): string[] {
  const { name, ratio, status } = rival;
  const [left, right] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
  const factor = `${status === 'capped' ? 'over ' : ''}${formatFactor(Math.max(ratio, 1 / ratio))}`;
  const width = Math.max(right - left, 1).toFixed(1);
  const kind = ratioOf(rival) === 'level' ? 'faint' : ratio > 1 ? 'win' : 'loss';
  const verdict = { faint: 'level', win: factor, loss: `${factor} slower` }[kind];
  return [
    text(MARGIN + 10, y, title),
    `<rect x="${left.toFixed(1)}" y="${y - 10}" width="${width}" height="12" rx="2" class="${kind}"/>`,
    `<text x="${(right + 6).toFixed(1)}" y="${y}"><tspan class="strong ${kind}">${verdict}</tspan>` +
      `<tspan dx="6" class="faint">${escaped(name)}</tspan></text>`,
  ];
}

export function drawChart({ rows, machine, versions }: Results): string {
  const bars = rows.flatMap((row) => {
    const rival = fastestRival(row);
    return rival ? [{ ...row, rival }] : [];
  });
  const powers = bars.map(({ rival }) => Math.log10(rival.ratio));
  const [low, high] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const xOf = (ratio: number): number =>
    PLOT_LEFT + ((Math.log10(ratio) - low) / (high - low)) * (PLOT_RIGHT - PLOT_LEFT);

  const marks: string[] = [];
  let y = PLOT_TOP - LINE / 2;
  for (const table of TABLES) {
    const members = rowsIn(table, bars);
    if (members.length === 0) continue;
    y += 1.5 * LINE;
    marks.push(text(MARGIN, y, table.heading, 'class="strong"'));
    for (const { title, rival } of members) {
      y += LINE;
      marks.push(...bar(title, rival, y, xOf));
    }
  }

  const axis = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((power) => {
    const x = xOf(10 ** power);
    return [
      `<path d="M${x.toFixed(1)} ${PLOT_TOP}V${y + 10}" class="${power === 0 ? 'level' : 'rule'}"/>`,
      text(x, PLOT_TOP - 8, axisLabel(Math.abs(power)), 'class="faint" text-anchor="middle"'),
    ];
  });
  const height = y + 52;
  const title = 'gapwise beside the fastest other contender on each row';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style>`,
    `<rect width="${WIDTH}" height="${height}" rx="8" class="paper"/>`,
    text(MARGIN, 36, title, 'class="strong" font-size="18"'),
    text(xOf(1) - 8, 68, '← gapwise is slower', 'class="strong loss" text-anchor="end"'),
    text(xOf(1) + 8, 68, 'gapwise is faster →', 'class="strong win"'),
    ...axis,
    ...marks,
    text(MARGIN, height - 18, `${machine}, Node ${versions.Node}. Median times; logarithmic axis.`, 'class="faint"'),
    '</svg>\n',
  ].join('\n');
}
