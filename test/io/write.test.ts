import { expect, it } from 'vitest';
import { align } from '../../src';
import { formatPaf, formatSam, formatSamHeader } from '../../src/io';

const target = { id: 'chr', sequence: 'CCACTGANGG' };
const fields = (line) => line.trimEnd().split('\t').join(' ');

it('the header lists the targets that have letters', () => {
  const header = formatSamHeader([target, { id: 'empty', sequence: '' }, { id: 'bytes', sequence: new Uint8Array(3) }]);
  expect(header).toMatch(/^@HD\tVN:1.6\t.*\n@SQ\tSN:chr\tLN:10\n@SQ\tSN:bytes\tLN:3\n@PG\tID:gapwise\t.*\n$/);
  expect(() => formatSamHeader([target, target])).toThrow('"chr" comes twice');
  expect(() => formatSamHeader([{ id: '', sequence: 'A' }])).toThrow(RangeError);
});

it('a reverse read is turned round, and N against N counts in NM', () => {
  const read = { id: 'read', sequence: 'CNTCGT', quality: 'ABCDEF' };
  const alignment = align(read.sequence, target.sequence, { mode: 'infix', strand: 'both' });
  expect(fields(formatSam(alignment, read, target))).toBe(
    'read 16 chr 3 255 2=1D4= * 0 0 ACGANG FEDCBA NM:i:2 AS:i:-1',
  );
  expect(fields(formatPaf(alignment, read, target, { secondary: true }))).toBe(
    'read 6 0 6 - chr 10 2 9 6 7 255 NM:i:1 AS:i:-1 tp:A:S cg:Z:2=1D4=',
  );
});

it('a long reverse read is turned round whole', () => {
  const read = { id: 'long', sequence: `${'A'.repeat(5000)}C` };
  const long = { id: 'chr', sequence: `G${'T'.repeat(5000)}` };
  const alignment = align(read.sequence, long.sequence, { strand: 'both', maxDistance: 0 });
  expect(formatSam(alignment, read, long).split('\t')[9]).toBe(long.sequence);
});

it('a fractional score is rounded in AS and exact in ZS', () => {
  const read = { id: 'read', sequence: 'ACT' };
  const alignment = align('ACT', target.sequence, { mode: 'local', scoring: { match: 1.25, mismatch: 1, gap: 1 } });
  expect(fields(formatSam(alignment, read, target))).toMatch(/ AS:i:4 ZS:f:3.75$/);
});

it('an unmapped read has a line in SAM and none in PAF, and its text stays in its columns', () => {
  const read = { id: '@a\tb\n', sequence: 'A*\n' };
  expect(formatSam(null, read)).toBe('_a_b_\t4\t*\t0\t0\t*\t*\t0\t0\tANN\t*\n');
  expect(formatPaf(null, read, target)).toBe('');
});

it("a target's name is valid in SAM, or refused", () => {
  const read = { id: 'read', sequence: 'ACT' };
  const line = (id) => formatSam(align('ACT', 'ACT'), read, { id, sequence: 'ACT' });
  expect(line('chr(1),"é"*=|').split('\t')[2]).toBe('chr_1_____*=|');
  for (const id of ['*x', '=x']) expect(() => line(id)).toThrow('not starting with * or =');
  expect(() => formatSamHeader(['a(', 'a)'].map((id) => ({ id, sequence: 'A' })))).toThrow('both written "a_"');
});

it('AS stays within 32 bits', () => {
  const alignment = align('AAA', target.sequence, { costs: { gap: 1e9 } });
  expect(fields(formatPaf(alignment, { id: 'read', sequence: 'AAA' }, target))).toMatch(
    / AS:i:-2147483648 ZS:f:-700000000\d /,
  );
});

it('PAF cuts a gap that crosses the origin', () => {
  const [read, circle] = [
    { id: 'read', sequence: 'ACGTCATG' },
    { id: 'ring', sequence: 'NCATGNNNNNNACGTN' },
  ];
  const alignment = align(read.sequence, circle.sequence, {
    mode: 'infix',
    circular: true,
    costs: { gap: { queryOnly: 9, targetOnly: 0.5 } },
  });
  expect(formatPaf(alignment, read, circle).trimEnd().split('\n').map(fields)).toEqual([
    'read 8 0 4 + ring 16 11 16 4 5 255 NM:i:1 AS:i:-1 tp:A:P cg:Z:4=1D',
    'read 8 4 8 + ring 16 0 5 4 5 255 NM:i:1 AS:i:-1 tp:A:P cg:Z:1D4=',
  ]);
});

it('records that do not fit the alignment are refused', () => {
  const read = { id: 'read', sequence: 'AC' };
  const alignment = align(read.sequence, target.sequence);
  expect(() => formatSam(alignment, target, read)).toThrow('pass the records that were aligned');
  expect(() => formatPaf(alignment, 'AC', target)).toThrow('query must be a record');
  expect(() => formatSam(alignment, { ...read, quality: 'I' }, target)).toThrow('query.quality');
});
