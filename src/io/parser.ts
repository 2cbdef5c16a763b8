// Lines of FASTA or FASTQ to records.
import { describe } from '../base/check';
import { MAX_LENGTH } from '../sequence/symbols';
import { Flaw } from './error';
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

const OTHER_FORMATS: [RegExp, string][] = [
  [/^(LOCUS\s|ORIGIN$)/, 'GenBank'],
  [/^ID {3}\S/, 'EMBL or UniProt'],
  [/^@(HD|SQ|RG|PG)\t\w\w:|^@CO\t|^\S+\t\d+\t\S+\t\d+\t\d+\t\S+\t/, 'SAM'],
  [/^##fileformat=VCF/, 'VCF'],
  [/^##gff/, 'GFF'],
  [/^[^>@]\S*\t\d+\t\d+(\t|$)/, 'BED or PAF'],
  [/^CLUSTAL\s/, 'Clustal'],
  [/^# STOCKHOLM/, 'Stockholm'],
  [/^#NEXUS/i, 'NEXUS'],
  [/^\d+\s+\d+$/, 'PHYLIP'],
  [/^<[!?a-z]/i, 'HTML or XML'],
];

const isComment = (line: string): boolean => line[0] === ';' || line[0] === '#';

export class SequenceParser {
  /** Finished records, for the caller to take. */
  readonly records: SequenceRecord[] = [];
  private state: State = 'start';
  private id = 'sequence';
  private description = '';
  private sequence = '';
  private quality = '';

  constructor(private readonly keepCase: boolean) {}

  add(untrimmed: string): void {
    const line = untrimmed.trim();
    if (line === '') return;
    if (this.state === 'fastqQuality') this.addQuality(line);
    else if (this.state === 'start') this.addFirst(line);
    else if (isComment(line)) return;
    else if (this.state === 'fastqHeader') this.addFastqHeader(line);
    else if (this.state === 'fastqSequence') this.addFastqSequence(line);
    else this.addFasta(line);
  }

  end(): void {
    if (this.state === 'fastqSequence' || this.state === 'fastqQuality') {
      const counts = `${this.sequence.length} bases and ${this.quality.length} quality values`;
      throw new Flaw(`the file is truncated: record ${describe(this.id)} has ${counts}`);
    }
    if (this.state === 'bare' && this.sequence === '') throw new Flaw('this is not FASTA or FASTQ: it has no letters');
    if (this.state === 'bare' || this.state === 'fasta') this.finishFasta();
  }

  private addFirst(line: string): void {
    const format = line[0] === '>' ? undefined : OTHER_FORMATS.find(([pattern]) => pattern.test(line));
    if (format) throw new Flaw(`this looks like ${format[1]}, not FASTA or FASTQ: convert it first`);
    if (isComment(line)) return;
    this.state = line[0] === '>' ? 'fasta' : line[0] === '@' ? 'fastqSequence' : 'bare';
    if (this.state === 'bare') this.addLetters(line);
    else this.begin(line);
  }

  private addFasta(line: string): void {
    if (line[0] === '>') {
      if (this.state === 'bare') throw new Flaw('there is text above the first header: remove it, or start it with ;');
      this.finishFasta();
      this.begin(line);
    } else {
      this.addLetters(line);
    }
  }

  private finishFasta(): void {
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
    if (line[0] === '+') this.addQuality('');
    else this.addLetters(line);
  }

  /** Quality values may start with `@` or `+`, so only their number tells where they end. */
  private addQuality(line: string): void {
    const { id, description, sequence, quality: earlier } = this;
    const isClean = !/[^!-~]/.test(line);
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
    if (this.id.includes(UNDECODABLE)) throw new Flaw(`the id ${describe(this.id)} is not UTF-8: save it as UTF-8`);
  }

  private addLetters(line: string): void {
    let letters = line;
    if (/[^A-Z]/.test(line)) {
      letters = line.replace(/[\s\d]+|;.*/g, '');
      const stray = /[^A-Za-z*.-]/u.exec(letters)?.[0];
      if (stray) {
        const advice = stray === '>' ? ': a header must start its own line' : '';
        throw new Flaw(`${describe(stray)} in column ${line.indexOf(stray) + 1} is not a sequence letter${advice}`);
      }
      if (!this.keepCase) letters = letters.toUpperCase();
    }
    if (this.sequence.length + letters.length > MAX_LENGTH) {
      throw new Flaw(`record ${describe(this.id)} is longer than the limit of ${MAX_LENGTH}`);
    }
    this.sequence += letters;
  }
}
