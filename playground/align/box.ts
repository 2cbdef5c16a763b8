import type { SequenceRecord } from 'gapwise/io';
import { button, html } from '../dom';
import { counted, number } from '../format';
import type { RecordFile } from './records';

/** Laying out more text than this would stall the page. */
export const MAX_SHOWN_LETTERS = 20_000;
const PREVIEW_LETTERS = 300;

/** A text area for one sequence, with the choice among its file's records. A long sequence shows only its start. */
export class SequenceBox {
  /** The file that the sequence came from, until it is typed over. */
  file?: RecordFile;
  private held?: string;
  private readonly chooser: HTMLSelectElement;
  private readonly caption = html('span', {});
  private readonly clear = button('Clear', () => {
    this.setText('');
    this.area.focus();
    this.area.dispatchEvent(new Event('input', { bubbles: true }));
  });

  constructor(readonly area: HTMLInputElement) {
    this.chooser = html('select', { 'aria-label': `Record for the ${area.name}`, hidden: '' });
    area.parentElement?.after(html('div', { class: 'note source' }, this.caption, this.clear, this.chooser));
    area.addEventListener('input', () => this.typed());
    this.chooser.addEventListener('input', () => this.choose(this.chooser.selectedIndex));
  }

  get text(): string {
    return this.held ?? this.area.value;
  }

  /** Takes what the text area now holds as the sequence. */
  typed(): void {
    this.file = this.held = undefined;
    this.area.readOnly = false;
    this.chooser.hidden = this.clear.hidden = true;
    this.caption.textContent = '';
  }

  setText(text: string): void {
    this.typed();
    this.show(text, '');
  }

  setFile(file: RecordFile, at: number): void {
    this.file = file;
    const label = ({ id, sequence }: SequenceRecord): string => `${id} (${number(sequence.length)})`;
    this.chooser.replaceChildren(...file.records.map((record) => new Option(label(record))));
    this.chooser.selectedIndex = at;
    this.chooser.hidden = file.records.length === 1;
    this.choose(at);
  }

  private choose(at: number): void {
    const { name, records, isCut } = this.file as RecordFile;
    const source =
      records.length === 1 ? name : `${isCut ? 'the first ' : ''}${number(records.length)} records in ${name}`;
    this.show(records[at].sequence, `${records.length === 1 ? `${records[at].id} from` : 'One of'} ${source}`);
  }

  private show(text: string, source: string): void {
    const isLong = text.length > MAX_SHOWN_LETTERS;
    this.held = isLong ? text : undefined;
    this.area.value = isLong ? `${text.slice(0, PREVIEW_LETTERS)}…` : text;
    this.area.readOnly = isLong;
    this.clear.hidden = !isLong && !source;
    const length = `${counted(text.length, 'letter')}${isLong ? '; the start is shown' : ''}`;
    this.caption.textContent = source ? `${source}: ${length}` : isLong ? length : '';
  }
}
