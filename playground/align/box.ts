import type { SequenceRecord } from 'gapwise/io';
import { number } from '../format';

/** Laying out more text than this would stall the page. */
export const MAX_SHOWN_LETTERS = 20_000;

/** A text area for one sequence. A long sequence is held aside, and only described in it. */
export class SequenceBox {
  private held = '';

  constructor(readonly area: HTMLInputElement) {
    area.addEventListener('input', () => this.hold('', ''));
  }

  get text(): string {
    return this.held || this.area.value;
  }

  setText(text: string, name = 'Pasted text'): void {
    const isLong = text.length > MAX_SHOWN_LETTERS;
    this.area.value = isLong ? '' : text;
    this.hold(isLong ? text : '', `${name}\n${number(text.length)} letters. Type to replace them.`);
  }

  setRecord({ id, description, sequence }: SequenceRecord): void {
    const header = `>${id} ${description}`.trimEnd();
    this.setText(sequence.length + header.length < MAX_SHOWN_LETTERS ? `${header}\n${sequence}` : sequence, header);
  }

  private hold(text: string, description: string): void {
    this.held = text;
    this.area.placeholder = text && description;
  }
}
