// What a batch has to say: text for the output, and notes for standard error.
import { load } from './load';
import { cell, json } from './terminal';

export type Row = readonly (string | number)[];

/** Text is handed on in pieces of about this many characters. */
const SPILL_LENGTH = 2 ** 18;
/** A spreadsheet runs a cell that starts with one of these, in either width. A lone sign, as for a strand, is text. */
const FORMULA = /^(?![+-]$)\s*[=+\-@\uff1d\uff0b\uff0d\uff20]/;

export const isTable = (format: string): format is 'tsv' | 'csv' => format === 'tsv' || format === 'csv';

function csvField(field: string | number): string | number {
  if (typeof field === 'number') return field;
  return FORMULA.test(field) ? `'${cell(field)}` : cell(field);
}

/** Lines of CSV, or for any other format lines with tabs. */
export function formatRows(format: string, rows: readonly Row[]): string {
  if (format === 'csv') {
    // Where the comma is the decimal mark, a spreadsheet splits at a semicolon that is not quoted.
    return load('csv-stringify/sync').stringify(
      rows.map((row) => row.map(csvField)),
      { quoted_match: ';' },
    );
  }
  let text = '';
  for (const row of rows)
    text += `${row.map((field) => (typeof field === 'string' ? cell(field) : field)).join('\t')}\n`;
  return text;
}

/** The header line of a table, and nothing for other formats. */
export function tableHeader(format: string, columns: readonly string[]): string {
  return isTable(format) ? `${columns.join(format === 'csv' ? ',' : '\t')}\n` : '';
}

export interface Reported {
  readonly text: string;
  readonly notes: readonly string[];
}

const ROWS_AT_ONCE = 512;

/** Takes either rows or text, as its format has them. */
export class Report {
  private text = '';
  private readonly rows: Row[] = [];
  private readonly notes = new Set<string>();

  /** With `spill`, long text goes there as it comes, and is never held whole. */
  constructor(
    private readonly format: string,
    private readonly spill?: (text: string) => void,
  ) {}

  add(text: string): void {
    this.text += text;
    if (!this.spill || this.text.length < SPILL_LENGTH) return;
    this.spill(this.text);
    this.text = '';
  }

  addRow(row: Row): void {
    if (this.rows.push(row) === ROWS_AT_ONCE) this.addRows();
  }

  addObject(object: object): void {
    this.add(`${json(object)}\n`);
  }

  note(message: string): void {
    this.notes.add(message);
  }

  finish(): Reported {
    if (this.rows.length > 0) this.addRows();
    return { text: this.text, notes: [...this.notes] };
  }

  private addRows(): void {
    this.add(formatRows(this.format, this.rows.splice(0)));
  }
}

/** For output that needs more than one batch to make. It takes whole lines in order, and gives what can be written. */
export interface Collator {
  add(lines: string): string;
  finish(): Iterable<string>;
}
