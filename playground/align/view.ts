// An alignment on the page: its figures, a picture, its columns and its CIGAR.
import { copyButton, downloadButton, figures, html } from '../dom';
import { clockReading, number } from '../format';
import { drawColumns } from './columns';
import type { AlignedPair } from './job';
import { drawOverview } from './overview';
import { drawTable } from './table';

const MAX_SHOWN_CIGAR = 400;

function summaryOf({ alignment, milliseconds }: AlignedPair): HTMLElement {
  return figures({
    ...(alignment.score === undefined ? { distance: number(alignment.distance) } : { score: number(alignment.score) }),
    identity: `${Math.floor(1000 * alignment.identity) / 10}%`,
    ...(alignment.positives !== undefined && { positives: number(alignment.positives) }),
    mismatches: number(alignment.mismatches),
    'in gaps': number(alignment.insertions + alignment.deletions),
    ...(alignment.strand === '-' && { strand: 'reverse' }),
    time: clockReading(milliseconds),
  });
}

function exportsOf({ alignment: { cigar }, text }: AlignedPair): HTMLElement {
  return html(
    'div',
    { class: 'exports' },
    html('span', { class: 'note' }, 'CIGAR'),
    html('code', {}, cigar.slice(0, MAX_SHOWN_CIGAR) + (cigar.length > MAX_SHOWN_CIGAR ? '…' : '')),
    copyButton('Copy CIGAR', () => cigar),
    copyButton('Copy alignment', () => text),
    downloadButton('alignment.txt', text),
  );
}

export function viewOf(pair: AlignedPair): Element[] {
  if (pair.columns.operations.length === 0) {
    return [summaryOf(pair), html('p', { class: 'note' }, 'The best alignment is empty.')];
  }
  const overview = pair.table ? undefined : drawOverview(pair, (column) => columns.goTo(column));
  const columns = drawColumns(pair, (column) => overview?.mark(column));
  const drawing = pair.table ? drawTable(pair.table, pair.path) : overview?.element;
  return [summaryOf(pair), drawing as Element, columns.element, exportsOf(pair)];
}
