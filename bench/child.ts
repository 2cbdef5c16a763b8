// The process that isolate.ts starts for one contender.
import { writeSync } from 'node:fs';
import type { Assignment } from './isolate';
import type { Outcome } from './row';
import { ROWS } from './rows';

async function measure({ rowId, name, effort, file }: Assignment): Promise<Outcome> {
  const row = ROWS.find(({ id }) => id === rowId);
  const contender = file ? row?.own?.contender(file) : row?.contenders.find((each) => each.name === name);
  if (!contender) throw new Error(`${rowId} has no contender named ${name}`);
  return contender.measure(effort);
}

const outcome = await measure(JSON.parse(process.argv[2])).catch(
  (error): Outcome => ({ status: 'failed', reason: String(error).split('\n')[0] }),
);
writeSync(3, JSON.stringify(outcome));
