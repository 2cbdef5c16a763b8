import { readFileSync } from 'node:fs';

export const examplePath = (file) => new URL(`../../examples/data/${file}`, import.meta.url).pathname;

/** The sequences of one of the example FASTA files. */
export function exampleSequences(name) {
  const records = readFileSync(examplePath(`${name}.fa`), 'utf8').split('>');
  return records.slice(1).map((record) => record.split('\n').slice(1).join(''));
}

export function exampleReads() {
  const lines = readFileSync(examplePath('reads.fq'), 'utf8').trimEnd().split('\n');
  return lines.filter((_, at) => at % 4 === 1);
}
