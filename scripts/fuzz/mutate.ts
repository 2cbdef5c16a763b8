// Damage to a sound input: small slips, and runs long enough to show a reader that is quadratic or recurses.
import { gzipSync } from 'node:zlib';
import type { Random } from '../random';
import type { Corpus } from './samples';

const LONGEST_RUN = 200_000;
const ODD = [...' \t\n\r\0\x7f\x85\u2028\ufeff\ufffd\u0301é😀', '\r\n', '\ud800', '\udc00'];
const NUMBERS = ['0', '1', '255', '65536', '1114112', '4294967296', '9007199254740993', '1e309', '-1', '9'.repeat(400)];

function run(random: Random, unit: string): string {
  const length = random.chance(0.1) ? LONGEST_RUN : 2 ** (12 * random.fraction());
  const count = Math.ceil(length / (unit.length + 1));
  if (random.chance(0.85)) return unit.repeat(count);
  // Names that differ, each of which leads to the next.
  return Array.from({ length: count >> 1 }, (_, at) => {
    let next = at;
    return unit.replace(/[a-z]+/gi, (name) => (random.chance(0.5) ? name : 'n') + next++);
  }).join('');
}

function mutated(random: Random, text: string, { samples, fragments }: Corpus): string {
  const at = random.chance(0.1) ? random.pick([0, text.length]) : random.below(text.length + 1);
  const end = at + random.below(random.pick([2, 5, 30]));
  const [head, part, tail] = [text.slice(0, at), text.slice(at, end), text.slice(end)];
  const fragment = (): string => random.pick(random.chance(0.7) ? fragments : ODD);
  const line = text.slice(head.lastIndexOf('\n') + 1, text.indexOf('\n', at) + 1 || text.length).slice(0, 200);
  const other = random.pick(samples);
  return random.pick([
    () => head + tail,
    () => head,
    () => head + fragment() + tail,
    () => head + fragment() + part + tail,
    () => head + fragment() + part + fragment() + tail,
    () => head + String.fromCharCode(random.below(128)) + part + tail,
    () => head + other.slice(random.below(other.length)),
    () => head + text.slice(at).replace(/\d+/, random.pick(NUMBERS)),
    () => text.replaceAll(random.pick(['\n', ' ', ',', part || '\t']), fragment()),
    () => text.replace(line, () => line + run(random, line)),
    () => head + run(random, random.pick([part, fragment(), fragment() + fragment()])) + part + tail,
    () => head + run(random, '(') + part + run(random, ')') + tail,
  ])();
}

export function drawText(random: Random, corpus: Corpus): string {
  let text = random.pick(corpus.samples);
  for (let left = random.pick([1, 1, 2, 3, 6]); left > 0; left--) {
    text = mutated(random, text, corpus).slice(0, 2 * LONGEST_RUN);
  }
  return text;
}

function damaged(random: Random, bytes: Buffer): Buffer {
  const at = random.below(random.chance(0.3) ? Math.min(bytes.length, 12) : bytes.length);
  const noise = Buffer.from([random.pick([0, 0x1f, 0x8b, 0xff, random.below(256)])]);
  const rest = random.pick([at, at + 1, at + 1, bytes.length]);
  return Buffer.concat([bytes.subarray(0, at), noise, bytes.subarray(rest)]);
}

/** The text as a file: in some encoding, perhaps as several gzip members, and perhaps damaged after that. */
export function drawBytes(random: Random, text: string): Buffer {
  const encoding = random.chance(0.85) ? 'utf8' : random.pick(['utf16le', 'latin1'] as const);
  let bytes: Buffer = Buffer.from((random.chance(0.1) ? '\ufeff' : '') + text, encoding);
  if (encoding === 'utf16le' && random.chance(0.5)) bytes.swap16();
  while (random.chance(0.2)) {
    const cut = random.pick([0, random.below(bytes.length)]);
    const members = [bytes.subarray(0, cut), bytes.subarray(cut)].map((each) =>
      gzipSync(each, { level: random.below(2) }),
    );
    bytes = Buffer.concat([...members.slice(Number(cut === 0)), Buffer.alloc(random.pick([0, 0, 0, 5]))]);
  }
  while (random.chance(0.2)) bytes = damaged(random, bytes);
  return bytes;
}
