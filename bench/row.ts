// What the benchmark is made of: rows, their contenders, and what measuring them gives.

/** How long to spend on one contender. */
export interface Effort {
  /** Repeat a fast call for about this long. */
  sampleMs: number;
  /** A first call that takes longer than this is not repeated. */
  onceMs: number;
  /** A first call is stopped after this long. */
  capMs: number;
  /** The cap for a `patient` contender. */
  patientMs: number;
}

export const FULL_EFFORT: Effort = { sampleMs: 300, onceMs: 1000, capMs: 5000, patientMs: 30_000 };
export const QUICK_EFFORT: Effort = { sampleMs: 40, onceMs: 100, capMs: 3000, patientMs: 10_000 };

export interface Measured {
  status: 'measured';
  /** Absent where the contender answers another question. */
  answer?: number;
  /** The median of the warm calls, or the first call if there was no other. */
  ms: number;
  firstMs: number;
  samples: number;
  /** Peak resident memory that the first call added; for a command, that of the whole process. */
  bytes?: number;
}

export type Outcome = Measured | { status: 'capped'; ms: number } | { status: 'missing' | 'failed'; reason: string };

/** `subject` is gapwise, to which all times are compared. A `baseline` gives context and is no rival. */
export type Role = 'subject' | 'reference' | 'peer' | 'baseline';

export interface Contender {
  name: string;
  role: Role;
  /** It runs inside Node, and so needs a fresh process to be fair. */
  isolate?: boolean;
  /** Its time is worth a long wait. So is every subject's. */
  patient?: boolean;
  measure(effort: Effort): Outcome | Promise<Outcome>;
}

/** One table for each kind of user, with the groups of rows that it holds. */
export const TABLES = [
  { name: 'text', heading: 'Words and text', groups: ['small', 'fuzzy', 'box', 'diff'] },
  { name: 'pair', heading: 'One pair of sequences', groups: ['distance', 'align', 'lcs', 'costs'] },
  { name: 'bulk', heading: 'Many at once', groups: ['cross', 'pairs'] },
  { name: 'genome', heading: 'Genomes and the command', groups: ['genome', 'command'] },
  { name: 'grammar', heading: 'Grammars', groups: ['grammar'] },
] as const;
type Table = (typeof TABLES)[number];
type Group = Table['groups'][number];

export const rowsIn = <Each extends Pick<Row, 'id'>>({ groups }: Table, rows: readonly Each[]): Each[] =>
  groups.flatMap((group) => rows.filter(({ id }) => id.startsWith(`${group}/`)));

export interface Row {
  /** `group/name`; filters match it. */
  id: `${Group}/${string}`;
  title: string;
  /** Small enough for `--quick`. */
  quick?: boolean;
  /** The subject comes first. */
  contenders: Contender[];
  /** How a reader's module enters this row, if it exports every name in `needs`. */
  own?: { needs: string[]; contender(file: string): Contender };
}

export type ContenderResult = Pick<Contender, 'name' | 'role'> & Outcome & { ratio?: number };

export interface RowResult extends Pick<Row, 'id' | 'title'> {
  /** Whether all answers are equal; null where there were fewer than two. */
  agree: boolean | null;
  contenders: ContenderResult[];
}

export interface Results {
  date: string;
  machine: string;
  versions: Record<string, string>;
  quick: boolean;
  rows: RowResult[];
}
