// A file of sequences: FASTA or FASTQ, which streams; or else a list, or one sequence with no header.
import { NUMBERS } from '../../io/digits';
import { Flaw, FormatError } from '../../io/error';
import { refuseForeign } from '../../io/foreign';
import { linesOf } from '../../io/lines';
import { isComment, SequenceParser, type SequenceRecord, TELLING_LINES } from '../../io/parser';
import { groupsOf } from '../../io/read';
import { type Chunks, chunksOf, nameOf } from '../../io/source';
import { chunksInFile, sizeOf } from '../files';
import { note } from '../output';
import type { Queries } from '../run/queries';
import { recordsInList } from './patterns';
import { type ListFlags, most } from './table';

export interface SequenceFlags extends ListFlags {
  ignoreCase?: boolean;
  keepDashes?: boolean;
}

/** Without headers, lines of letters are separate where they are patterns, and else parts of one sequence. */
export type Role = 'patterns' | 'sequences' | 'genome';

/** Tools wrap sequences at this width or more. */
const LEAST_WRAP = 50;

const hasText = (line: string): boolean => line.trim() !== '' && !isComment(line.trim());
const countLetters = (line: string): number => line.replace(/[\s\d]|;.*/g, '').length;

/** Whether numbers beside or above the lines count their letters, as in GenBank, EMBL or UniProt. */
function isNumbered(lines: readonly string[]): boolean {
  if (lines.some((line) => NUMBERS.test(line))) return true;
  const numbers = lines.map((line) => Number(/^\d+|(?<!\d)\d+$/.exec(line)?.[0]));
  const follows = (at: number): boolean =>
    [at - 1, at].some((k) => countLetters(lines[k]) === numbers[at] - numbers[at - 1]);
  return !numbers.some(Number.isNaN) && numbers.every((_, at) => at === 0 || follows(at));
}

/** Whether `lines` are one sequence, with a note where they might not be. */
function isOneSequence(name: string, lines: readonly string[], role: Role): boolean {
  const isLetters = (line: string): boolean => /^[A-Za-z*.\d\s-]*(;.*)?$/.test(line);
  if (!lines.every(isLetters)) return false;
  if (isNumbered(lines)) return true;
  // A name has digits or both cases in it, or a delimiter after it.
  const isNamed = (line: string): boolean => /[\d\t]|;\S|^\S{0,40}([A-Z][a-z]|[a-z][A-Z])\S{0,40}\s+\S/.test(line);
  if (most(lines, isNamed)) return false;
  if (lines.length === 1) return role !== 'patterns' || !/\s/.test(lines[0]) || isInBlocks(lines[0]);
  const lengths = lines.map(countLetters);
  const [width, last] = [lengths[0], lengths[lengths.length - 1]];
  const isEven = width >= LEAST_WRAP && last <= width && lengths.slice(0, -1).every((length) => length === width);
  const isOne = role !== 'patterns' || (isEven && last < width);
  const subject = `${name} has no header, and its ${lines.length} lines are read as`;
  if (isOne && (role === 'patterns' || !isEven)) {
    note(
      `${subject} one sequence: ${role === 'genome' ? 'give each a >name line' : 'write --lines'} if each is its own`,
    );
  }
  if (!isOne && isEven) note(`${subject} a pattern each, as with --lines: put a >name line above them if they are one`);
  return isOne;
}

function isInBlocks(line: string): boolean {
  const [first, ...rest] = line.split(/\s+/);
  return rest.every(({ length }, at) => length === first.length || (at === rest.length - 1 && length < first.length));
}

/** Whether the file has headers. What is read to find out goes to `ahead`: without headers, that is all of it. */
async function readAhead(
  name: string,
  lines: AsyncGenerator<string[]>,
  ahead: string[],
  flags: ListFlags,
): Promise<boolean> {
  let count = 0;
  let lineNumber = 1;
  try {
    for (let step = await lines.next(); !step.done; step = await lines.next()) {
      for (const line of step.value) ahead.push(line);
      for (; lineNumber <= ahead.length; lineNumber++) {
        const line = ahead[lineNumber - 1].trim();
        if (line[0] === '>' || (count === 0 && line[0] === '@')) return true;
        if (line !== '' && lineNumber <= TELLING_LINES && !flags.column) refuseForeign(line, count === 0);
        if (hasText(line)) count++;
      }
    }
    return false;
  } catch (error) {
    throw error instanceof Flaw ? new FormatError(name, lineNumber, error.message) : error;
  }
}

async function* recordsIn(
  name: string,
  chunks: Chunks,
  flags: SequenceFlags,
  role: Role,
): AsyncGenerator<SequenceRecord[]> {
  const keepCase = flags.ignoreCase === false;
  const lines = linesOf(chunks);
  const ahead: string[] = [];
  const hasHeaders = await readAhead(name, lines, ahead, flags);
  const isList = (): boolean => {
    const text = ahead.filter(hasText).map((line) => line.trim());
    return Boolean(flags.lines || flags.column) || text.length === 0 || !isOneSequence(name, text, role);
  };
  const list = !hasHeaders && isList() ? recordsInList(name, ahead, flags) : undefined;
  if (list) {
    yield keepCase ? list : list.map((record) => ({ ...record, sequence: record.sequence.toUpperCase() }));
    return;
  }
  async function* allLines(): AsyncGenerator<string[]> {
    yield ahead.splice(0);
    yield* lines;
  }
  const parser = new SequenceParser(keepCase, !flags.keepDashes);
  for await (const group of groupsOf(allLines(), parser, name)) {
    if (parser.hasRemovedGaps)
      note('gaps (- and .) were removed from aligned sequences: --keep-dashes keeps them as letters');
    yield group;
  }
}

export function sequencesIn(path: string, flags: SequenceFlags, role: Role = 'sequences'): Queries<SequenceRecord> {
  const size = sizeOf(path);
  let bytes = 0;
  let records = 0;
  async function* counted(): Chunks {
    for await (const chunk of size === undefined ? chunksOf(path) : chunksInFile(path)) {
      bytes += chunk.length;
      yield chunk;
    }
  }
  return {
    async *open() {
      [bytes, records] = [0, 0];
      for await (const group of recordsIn(nameOf(path), counted(), flags, role)) {
        records += group.length;
        yield group;
      }
    },
    repeatable: size !== undefined,
    expected: () => size && (records * size) / bytes,
  };
}
