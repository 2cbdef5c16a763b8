// The coloured alignment, a page at a time.
import { html } from '../dom';
import { number, visible } from '../format';
import type { AlignedPair } from './job';

const COLUMNS_PER_GROUP = 10;
const COLUMNS_PER_PAGE = 160;
const KINDS: Record<string, string> = { '=': 'match', X: 'mismatch', I: 'insertion', D: 'deletion' };
const LEGEND = { match: 'match', mismatch: 'mismatch', insertion: 'query only', deletion: 'target only' };

function groupAt({ top, bottom, operations }: AlignedPair['columns'], start: number): HTMLElement {
  const cells = [...operations.slice(start, start + COLUMNS_PER_GROUP)].map((operation, offset) =>
    html('span', { class: KINDS[operation] }, `${visible(top[start + offset])}\n${visible(bottom[start + offset])}`),
  );
  return html('div', {}, ...cells);
}

/** `onTurn` hears of the first column of each page shown. */
export function drawColumns({ columns, alignment }: AlignedPair, onTurn: (column: number) => void) {
  const total = columns.operations.length;
  const page = html('div', { class: 'columns' });
  const caption = html('span', {});
  const lastPage = Math.ceil(total / COLUMNS_PER_PAGE) - 1;
  const slider = html('input', { type: 'range', max: lastPage, value: 0, 'aria-label': 'Page of the alignment' });
  const span = (start: number, end: number): string => `${number(start)}–${number(end)}`;
  const ranges = `Query ${span(alignment.queryStart, alignment.queryEnd)} over target ${span(alignment.targetStart, alignment.targetEnd)}`;

  function turn(): void {
    const start = slider.valueAsNumber * COLUMNS_PER_PAGE;
    const end = Math.min(start + COLUMNS_PER_PAGE, total);
    page.replaceChildren();
    for (let at = start; at < end; at += COLUMNS_PER_GROUP) page.append(groupAt(columns, at));
    caption.textContent = lastPage ? `${ranges}, columns ${span(start, end)}` : ranges;
    onTurn(start);
  }

  slider.oninput = turn;
  slider.hidden = lastPage === 0;
  turn();
  const legend = Object.entries(LEGEND).map(([kind, name]) => html('span', { class: `key ${kind}` }, name));
  const goTo = (column: number): void => {
    slider.valueAsNumber = Math.floor(column / COLUMNS_PER_PAGE);
    turn();
  };
  return { element: html('div', {}, page, slider, html('p', { class: 'note legend' }, caption, ...legend)), goTo };
}
