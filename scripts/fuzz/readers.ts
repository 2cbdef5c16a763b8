// Each reader, how to feed it, and which errors are its own.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import type { Notation } from '../../src/grammar/text/read';
import type { Random } from '../random';
import { gapwise, grammars, io } from '../soak/built';
import { ABNF, type Corpus, EBNF, MATRICES, NATIVE, PATTERNS, SEQUENCES, WORDS } from './samples';

// The command's readers are no part of the package's interface, so they come from the source. Its build supplies this.
globalThis.require = createRequire(import.meta.url);
const { matrixIn } = await import('../../src/cli/input/matrix');
const { sequencesIn } = await import('../../src/cli/input/sequences');
const { readWordList } = await import('../../src/cli/input/words');

/** The file at `path` has the `bytes`, which stand for the `text`. */
export interface Input {
  text: string;
  bytes: Uint8Array;
  path: string;
}

export interface Reader {
  name: string;
  corpus: Corpus;
  /** Whether it reads the bytes, rather than the text. */
  takesBytes: boolean;
  read(input: Input, random: Random): unknown;
  owns(error: Error, input: Input): boolean;
}

const LIMITS = { timeout: 50, maxMemory: 2 ** 25 };

/** The engine's messages start with a capital, and ours never do. */
const isWorded = ({ name, message }: Error): boolean =>
  /^(Range|Format|Limit)?Error$/.test(name) && !/^[A-Z]/.test(message);

function namesFile(error: Error, { path }: Input): boolean {
  const { cause, message } = error;
  return isWorded(error) && message.includes(path) && (!(cause instanceof Error) || isWorded(cause));
}

function drawFlags(random: Random): { lines?: boolean; column?: string[] } {
  if (random.chance(0.7)) return {};
  return random.chance(0.3) ? { lines: true } : { column: [random.pick(['0', '1', '2', '3', 'site', 'word'])] };
}

function* inChunks(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function readSequences({ bytes }: Input, random: Random): Promise<void> {
  const size = bytes.length > 2000 ? 2 ** 16 : random.pick([1, 7, 2000]);
  for await (const record of io.readSequences(inChunks(bytes, size), { removeGaps: random.chance(0.2) })) {
    assert.match(record.sequence, /^[A-Z*.-]*$/);
    assert.equal((record.quality ?? record.sequence).length, record.sequence.length);
  }
}

async function readPatterns({ path }: Input, random: Random): Promise<void> {
  const role = random.pick(['patterns', 'patterns', 'sequences', 'genome'] as const);
  for await (const group of sequencesIn(path, drawFlags(random), role).open()) {
    for (const { sequence } of group) assert.match(sequence, /^[A-Z*]*$/);
  }
}

async function readWords({ path }: Input, random: Random): Promise<void> {
  const { words, counts } = await readWordList(path, drawFlags(random));
  assert.ok(words.length > 0 && !words.includes('') && !counts?.some(Number.isNaN));
}

function checkSquare({ alphabet, values }: ReturnType<typeof gapwise.parseMatrix>): void {
  assert.ok([values, ...values].every(({ length }) => length === alphabet.length) && !values.flat().some(Number.isNaN));
}

/** A grammar that compiles is also put to use, since much of it is worked out only then. */
function grammarReader(name: string, corpus: Corpus, notation: Notation): Reader {
  const read = ({ text }: Input, random: Random): void => {
    const grammar = grammars.compileGrammar(text, { notation: random.pick([notation, 'auto']), ...LIMITS });
    const input = random.pick(['', 'a', 'ab', 'aabb', '1+2', '[1]', ['a', 'b']]);
    const method = random.pick(['accepts', 'parse', 'count', 'logProbability', 'repair', 'toCNF'] as const);
    if (method !== 'toCNF') assert.ok(!Number.isNaN(grammar[method](input)));
    else {
      const normal = grammar.toCNF();
      if (normal.length < 1e5) assert.doesNotThrow(() => grammars.compileGrammar(normal), 'a normal form must compile');
    }
  };
  const owns = (error: Error): boolean =>
    error instanceof grammars.GrammarError ? error.line >= 1 && error.column >= 1 : error instanceof gapwise.LimitError;
  return { name, corpus, takesBytes: false, read, owns };
}

export const READERS: Reader[] = [
  {
    name: 'sequences',
    corpus: SEQUENCES,
    takesBytes: true,
    read: readSequences,
    owns: (error) => error instanceof io.FormatError && error.line >= 1,
  },
  { name: 'patterns', corpus: PATTERNS, takesBytes: true, read: readPatterns, owns: namesFile },
  { name: 'words', corpus: WORDS, takesBytes: true, read: readWords, owns: namesFile },
  {
    name: 'matrix',
    corpus: MATRICES,
    takesBytes: false,
    read: ({ text }) => checkSquare(gapwise.parseMatrix(text)),
    owns: isWorded,
  },
  {
    name: 'sheet',
    corpus: MATRICES,
    takesBytes: true,
    read: async ({ path }) => checkSquare(await matrixIn(path)),
    owns: namesFile,
  },
  grammarReader('grammar', NATIVE, 'auto'),
  grammarReader('abnf', ABNF, 'abnf'),
  grammarReader('ebnf', EBNF, 'ebnf'),
];
