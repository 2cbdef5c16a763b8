// Measures one row, and compares its contenders.
import { measureInChild } from './isolate';
import type { Contender, ContenderResult, Effort, Row, RowResult } from './row';

/** A reader's module. */
export interface Entrant {
  file: string;
  exports: string[];
}

/** Adds each time as a multiple of the first contender's, and whether the answers agree. */
export function compare({ id, title }: Pick<Row, 'id' | 'title'>, results: ContenderResult[]): RowResult {
  const [subject] = results;
  const contenders = results.map((each) =>
    each !== subject && subject.status === 'measured' && 'ms' in each ? { ...each, ratio: each.ms / subject.ms } : each,
  );
  const answers = results.flatMap((each) =>
    each.status === 'measured' && each.answer !== undefined ? [each.answer] : [],
  );
  return { id, title, agree: answers.length < 2 ? null : new Set(answers).size === 1, contenders };
}

export async function runRow(row: Row, usual: Effort, entrant?: Entrant): Promise<RowResult> {
  const results: ContenderResult[] = [];
  const run = async (contender: Contender, file?: string): Promise<void> => {
    const { name, role, isolate, patient = role === 'subject' } = contender;
    const effort = { ...usual, capMs: Math.max(usual.capMs, patient ? usual.patientMs : 0) };
    const outcome = isolate ? measureInChild({ rowId: row.id, name, effort, file }) : await contender.measure(effort);
    results.push({ name, role, ...outcome });
  };
  for (const contender of row.contenders) await run(contender);
  if (entrant && row.own?.needs.every((name) => entrant.exports.includes(name))) {
    await run(row.own.contender(entrant.file), entrant.file);
  }
  return compare(row, results);
}

/** The answers differ, a contender broke, or gapwise itself gave no time. */
export function isFaulty({ agree, contenders }: RowResult): boolean {
  return agree === false || contenders[0].status !== 'measured' || contenders.some(({ status }) => status === 'failed');
}
