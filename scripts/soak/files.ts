// `gapwise/io`: what was written is read back, and SAM and PAF say what the alignment says.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { DNA } from '../random';
import { io, reference } from './built';
import { drawLength, drawRelative } from './sequences';
import { type Kind, range, type Trial } from './trial';

async function* inChunks(trial: Trial, bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let at = 0, size = 0; at < bytes.length; at += size) {
    size = trial.between(1, trial.pick([3, 40, 4000]));
    yield bytes.subarray(at, at + size);
  }
}

async function readSequences(trial: Trial): Promise<void> {
  const [isFastq, width] = [trial.chance(0.5), trial.between(1, 80)];
  const records = range(trial.between(1, 5)).map((at) => {
    const sequence = trial.picks(DNA, 1 + drawLength(trial)).join('');
    const quality = trial.picks([...'@+>!I~'], sequence.length).join('');
    return { id: `r${at}`, description: trial.pick(['', 'a read']), sequence, ...(isFastq && { quality }) };
  });
  const lines = records.flatMap(({ id, description, sequence, quality }) => {
    const [header, letters] = [`${id} ${description}`.trim(), trial.chance(0.2) ? sequence.toLowerCase() : sequence];
    return quality
      ? [`@${header}`, letters, '+', quality]
      : [`>${header}`, ...letters.split(new RegExp(`(.{${width}})`))];
  });
  const newline = trial.pick(['\n', '\r\n', '\r']);
  const text = trial.pick(['', '\ufeff']) + lines.join(newline) + trial.pick(['', newline]);
  const isZipped = trial.chance(0.2);
  trial.note(isZipped ? 'readSequences, gzipped,' : 'readSequences', text);
  const found = [];
  for await (const record of io.readSequences(inChunks(trial, isZipped ? gzipSync(text) : Buffer.from(text)))) {
    found.push(record);
  }
  trial.agree(JSON.parse(JSON.stringify(found)), records);
}

function samAndPaf(trial: Trial): void {
  const letters = trial.picks(DNA, 1 + drawLength(trial, 140));
  const query = { id: 'read', sequence: letters.join('') };
  const target = { id: 'genome', sequence: `${drawRelative(trial, letters, DNA).join('')}ACGT` };
  const scoring = { match: 2, mismatch: 3, gap: 2 };
  const alignment = reference.align(query.sequence, target.sequence, { mode: 'local', strand: 'both', scoring });
  const { cigar, strand, targetStart, targetEnd, mismatches, insertions, deletions } = alignment;
  const edits = `NM:i:${mismatches + insertions + deletions}`;

  assert.ok(trial.via(io).formatSamHeader([target]).includes(`SN:genome\tLN:${target.sequence.length}\n`));
  const sam = trial.via(io).formatSam(alignment, query, target).split('\t');
  const said = [sam[1], sam[3], sam[5].replace(/\d+S/g, ''), sam[11]];
  assert.deepEqual(said, [strand === '-' ? '16' : '0', `${targetStart + 1}`, cigar, edits]);
  const paf = trial.via(io).formatPaf(alignment, query, target).trimEnd().split('\t');
  assert.deepEqual(
    [paf[4], paf[7], paf[8], paf[12], paf.at(-1)],
    [strand, `${targetStart}`, `${targetEnd}`, edits, `cg:Z:${cigar}`],
  );
}

export const FILE_KINDS: Kind[] = [
  { name: 'readSequences', weight: 4, run: readSequences },
  { name: 'samAndPaf', weight: 4, run: samAndPaf },
];
