// Lines of FASTA or FASTQ to records.
import { describe } from '../base/check';
import { MAX_LENGTH } from '../sequence/symbols';
import { checkPositions, checkRuler, NUMBERS, notLetters } from './digits';
import { Flaw } from './error';
import { refuseForeign } from './foreign';
import { UNDECODABLE } from './lines';

export interface SequenceRecord {
  /** The header up to its first space; `sequence` where a file has no header. */
  id: string;
  /** The rest of the header. */
  description: string;
  sequence: string;
  /** One character a base. FASTQ only. */
  quality?: string;
}

/** What the next line belongs to. A `bare` sequence has no header. */
type State = 'start' | 'bare' | 'fasta' | 'fastqHeader' | 'fastqSequence' | 'fastqQuality';

/** Another format shows itself within this many lines. */
export const TELLING_LINES = 50;

export const isComment = (line: string): boolean => line[0] === ';' || line[0] === '#';

/** Tools add a suffix such as `/1` to a header and leave the `+` line as it was, or the other way round. */
function namesSameRead(plusLine: string, id: string): boolean {
  const [name] = plusLine.slice(1).trimStart().split(/\s/, 1);
  const [shorter, longer] = name.length < id.length ? [name, id] : [id, name];
  return longer.startsWith(shorter) && !/[a-z\d]/i.test(longer.charAt(shorter.length));
}

export class SequenceParser {
  /** Finished records, for the caller to take. */
  readonly records: SequenceRecord[] = [];
  /** The line being read, or after an error the line at fault. */
  lineNumber = 1;
  hasRemovedGaps = false;
  private state: State = 'start';
  private id = 'sequence';
  private description = '';
  private sequence = '';
  private quality = '';
  /** The record's first line of numbers alone, which is a ruler only if the record also has letters. */
  private numbers?: { line: string; lineNumber: number };

  constructor(
    private readonly keepCase: boolean,
    private readonly removeGaps: boolean,
  ) {}

  add(untrimmed: string): void {
    const line = untrimmed.trim();
    if (line !== '') this.addText(line);
    this.lineNumber++;
  }

  end(): void {
    this.lineNumber--;
    if (this.state === 'fastqSequence' || this.state === 'fastqQuality') {
      const counts = `${this.sequence.length} bases and ${this.quality.length} quality values`;
      throw new Flaw(`the file is truncated: record ${describe(this.id)} has ${counts}`);
    }
    if (this.state === 'bare' && this.sequence === '') throw new Flaw('this is not FASTA or FASTQ: it has no letters');
    if (this.state === 'bare' || this.state === 'fasta') this.finishFasta();
  }

  private addText(line: string): void {
    if (this.state === 'fastqQuality') this.addQuality(line);
    else if (this.state === 'start') this.addFirst(line);
    else if (isComment(line)) return;
    else if (this.state === 'fastqHeader') this.addFastqHeader(line);
    else if (this.state === 'fastqSequence') this.addFastqSequence(line);
    else this.addFasta(line);
  }

  private addFirst(line: string): void {
    refuseForeign(line, true);
    if (isComment(line)) return;
    this.state = line[0] === '>' ? 'fasta' : line[0] === '@' ? 'fastqSequence' : 'bare';
    if (this.state === 'bare') this.addLetters(line);
    else this.begin(line);
  }

  private addFasta(line: string): void {
    if (this.state === 'bare' && this.lineNumber <= TELLING_LINES) refuseForeign(line, false);
    if (line[0] === '>') {
      if (this.state === 'bare') throw new Flaw('there is text above the first header: remove it, or start it with ;');
      this.finishFasta();
      this.begin(line);
    } else {
      this.addLetters(line);
    }
  }

  private finishFasta(): void {
    if (this.numbers && this.sequence === '') {
      this.lineNumber = this.numbers.lineNumber;
      throw new Flaw(notLetters(this.numbers.line));
    }
    this.records.push({ id: this.id, description: this.description, sequence: this.sequence });
  }

  private addFastqHeader(line: string): void {
    if (line[0] !== '@') {
      throw new Flaw(`after record ${describe(this.id)} a header must start with @, got ${describe(line)}`);
    }
    this.begin(line);
    this.state = 'fastqSequence';
  }

  private addFastqSequence(line: string): void {
    if (line[0] === '@') throw new Flaw(`record ${describe(this.id)} has no + line and no quality values`);
    if (line[0] !== '+') this.addLetters(line);
    else if (line === '+' || namesSameRead(line, this.id)) this.addQuality('');
    else {
      const mismatch = `the + line of record ${describe(this.id)} names another read, ${describe(line.slice(1))}`;
      throw new Flaw(`${mismatch}: lines may be lost; if the reads were only renamed, cut each + line to a bare +`);
    }
  }

  /** Spaces may set blocks of values apart, unless they could as well stand for values or separate numbers. */
  private checkSpaces(line: string): void {
    const missing = this.sequence.length - this.quality.length;
    const blocks = line.split(/\s+/);
    if (blocks.length === 1) return;
    if (blocks.length === missing && NUMBERS.test(line)) {
      throw new Flaw(`record ${describe(this.id)} has its quality values as numbers: FASTQ has one character for each`);
    }
    if (line.length === missing) {
      throw new Flaw(
        `record ${describe(this.id)} has a space in place of a quality value, in column ${blocks[0].length + 1}`,
      );
    }
  }

  /** Quality values may start with `@` or `+`, so only their number tells where they end. */
  private addQuality(line: string): void {
    const { id, description, sequence, quality: earlier } = this;
    const isClean = !/[^!-~]/.test(line);
    if (!isClean) this.checkSpaces(line);
    const quality = earlier + (isClean ? line : line.replace(/\s/g, ''));
    if (quality.length > sequence.length) {
      const count = earlier !== '' && line[0] === '@' ? earlier.length : quality.length;
      throw new Flaw(`record ${describe(id)} has ${sequence.length} bases but ${count} quality values`);
    }
    const stray = isClean ? null : /[^!-~\s]/u.exec(line);
    if (stray) throw new Flaw(`${describe(stray[0])} in record ${describe(id)} is not a quality value`);
    this.quality = quality;
    this.state = quality.length < sequence.length ? 'fastqQuality' : 'fastqHeader';
    if (this.state === 'fastqHeader') this.records.push({ id, description, sequence, quality });
  }

  private begin(line: string): void {
    const header = line.slice(1).trimStart();
    const space = header.search(/\s/);
    this.id = space < 0 ? header : header.slice(0, space);
    this.description = space < 0 ? '' : header.slice(space).trimStart();
    this.sequence = '';
    this.quality = '';
    this.numbers = undefined;
    if (UNDECODABLE.test(this.id)) throw new Flaw(`the id ${describe(this.id)} is not UTF-8: save it as UTF-8`);
  }

  /** The letters of a line that has more than capitals. */
  private lettersIn(written: string): string {
    if (!/[^A-Za-z]/.test(written)) return this.keepCase ? written : written.toUpperCase();
    const line = written.split(';', 1)[0].trimEnd();
    if (NUMBERS.test(line)) {
      checkRuler(line);
      this.numbers ??= { line, lineNumber: this.lineNumber };
      return '';
    }
    let letters = line.replace(/[\s\d]+/g, '');
    const stray = /[^A-Za-z*.-]/u.exec(letters)?.[0];
    if (stray) {
      const advice = stray === '>' ? ': a header must start its own line' : '';
      throw new Flaw(`${describe(stray)} in column ${line.indexOf(stray) + 1} is not a sequence letter${advice}`);
    }
    if (letters.length < line.length) checkPositions(line, this.sequence.length, letters.length);
    // In FASTQ a dot is a base that was not called, and has a quality value.
    if (this.removeGaps && this.state !== 'fastqSequence' && /[.-]/.test(letters)) {
      letters = letters.replace(/[.-]+/g, '');
      this.hasRemovedGaps = true;
    }
    return this.keepCase ? letters : letters.toUpperCase();
  }

  private addLetters(line: string): void {
    const letters = /[^A-Z]/.test(line) ? this.lettersIn(line) : line;
    if (this.sequence.length + letters.length > MAX_LENGTH) {
      throw new Flaw(`record ${describe(this.id)} is longer than the limit of ${MAX_LENGTH}`);
    }
    this.sequence += letters;
  }
}
