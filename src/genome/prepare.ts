// What an index's calls take, checked.
import type { Limits } from '../base/budget';
import { checkAmount, conflict, describe, wrongType } from '../base/check';
import { blamed, LimitError } from '../base/errors';
import type { Solver } from '../base/problem';
import { searchModel, searchPreparer } from '../compare/hits';
import { type Prepared, preparer } from '../compare/prepare';
import { solver } from '../compare/solvers';
import { INFIX, type Model, modelOf, optionKeys } from '../model/model';
import type { NucleotideOptions, SearchOptions } from '../model/options';
import { checkSequence } from '../sequence/symbols';
import type { Text } from '../sequence/text';
import { MOST_LETTERS } from '../wasm/genome/table';

export interface PlaceOptions extends NucleotideOptions, Limits {
  /** The most edits that the read may have. */
  maxDistance: number;
  /** False allows substitutions only. */
  gaps?: boolean;
}

const KEYS = /* @__PURE__ */ optionKeys('maxDistance', 'gaps', 'iupac', 'strand', 'circular');

function ignoringCase<Of extends Model>(model: Of, { ignoreCase }: SearchOptions): Of {
  if (ignoreCase === false) throw conflict('ignoreCase', 'an index always ignores case: drop ignoreCase');
  if (model.folding.graphemes) throw conflict('graphemes', 'an index compares single letters: drop graphemes');
  return { ...model, free: INFIX, folding: { ...model.folding, ignoreCase: true } };
}

function placeModel(options?: PlaceOptions): Model {
  if (options === undefined) throw wrongType('options', 'given, such as { maxDistance: 2 }', options);
  const model = modelOf(options, KEYS);
  checkAmount('maxDistance', options.maxDistance);
  return ignoringCase(model, options);
}

export const placePreparer = (of: Solver): ((options: PlaceOptions) => Prepared<Solver>) => preparer(placeModel, of);

export const preparePlace = /* @__PURE__ */ placePreparer(solver);
export const prepareFind = /* @__PURE__ */ searchPreparer(solver, (options) =>
  ignoringCase(searchModel(options), options as SearchOptions),
);

export function checkLetters(name: string, value: unknown): asserts value is Text {
  if (typeof value !== 'string' && !ArrayBuffer.isView(value)) {
    throw wrongType(name, 'a string or a typed array of letters', value);
  }
  checkSequence(name, value);
}

/** Returns how many letters there are in all. */
export function checkTargets(targets: readonly Text[]): number {
  if (!Array.isArray(targets)) throw wrongType('targets', "an array of sequences, such as ['ACGT']", targets);
  let length = 0;
  for (let at = 0; at < targets.length; at++) {
    checkLetters(`targets[${at}]`, targets[at]);
    length += targets[at].length;
  }
  if (length <= MOST_LETTERS) return length;
  const message = `targets has ${length} letters in all, but an index holds ${MOST_LETTERS}: divide them among several`;
  throw Object.assign(blamed(new LimitError(message), 'targets'), { allowed: MOST_LETTERS });
}

/** -1 if there is none. */
export function firstNotAscii(text: Text): number {
  return typeof text === 'string' ? text.search(/[\x80-\uffff]/) : text.findIndex((code) => code > 127);
}

export function checkAscii(targets: readonly Text[]): void {
  for (const [at, target] of targets.entries()) {
    const position = firstNotAscii(target);
    if (position < 0) continue;
    const actual = describe(
      typeof target === 'string' ? [...target.slice(position, position + 2)][0] : target[position],
    );
    const message = `targets[${at}] has ${actual} at position ${position}, but an index holds ASCII letters only`;
    throw blamed(new RangeError(message), `targets[${at}]`, { position, actual });
  }
}
