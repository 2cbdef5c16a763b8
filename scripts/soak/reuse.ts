// One options object for a whole run, changed in place between calls. What the library remembers of it must never
// outlive a change, however deep.
import type { Options } from '../../src';
import { gapwise, reference } from './built';
import { drawPair, drawSetting } from './models';
import type { Kind, Trial } from './trial';

type Fields = Record<string, unknown>;

const reused: Fields = {};

/** Matrices are frozen, and so are replaced whole. */
const isOpen = (value: unknown): value is Fields => typeof value === 'object' && !Object.isFrozen(value);

/** Makes `object` equal to `wanted`, and keeps the objects within it where it can. */
function rewrite(object: Fields, wanted: Fields): void {
  for (const key in object) if (!(key in wanted)) delete object[key];
  if (Array.isArray(object)) object.length = wanted.length as number;
  for (const [key, value] of Object.entries(wanted)) {
    const old = object[key];
    if (isOpen(old) && isOpen(value)) rewrite(old, value);
    else object[key] = value;
  }
}

/** One small change. */
function nudge(trial: Trial, options: Options): void {
  const prices = options.costs ?? options.scoring;
  const place = trial.pick<unknown>([prices, prices, prices?.gap, prices?.longGap]);
  if (isOpen(place)) {
    const keys = Object.keys(place).filter((key) => typeof place[key] === 'number');
    if (keys.length > 0) place[trial.pick(keys)] = trial.between(1, 6);
  } else if (options.freeEnds) (options.freeEnds as string[])[trial.below(options.freeEnds.length + 1)] = 'targetEnd';
  else if (options.ignoreCase) delete options.ignoreCase;
  else options.ignoreCase = true;
}

function reuse(trial: Trial): void {
  const setting = drawSetting(trial, trial.pick(['unit', 'costs', 'scoring']));
  const pair = drawPair(trial, setting, trial.below(16));
  rewrite(reused, setting.options as Fields);
  const options: Options = reused;
  const name = options.scoring ? 'score' : 'distance';
  for (let round = 0; round < 4; round++) {
    // Options with a timeout are never remembered.
    const fresh = { ...options, timeout: 1e9 };
    const exact = reference.align(...pair, fresh);
    trial.agree(trial.call(gapwise, 'align', pair, options), exact);
    trial.agree(trial.call(gapwise, name, pair, options), exact?.[name] ?? (options.scoring ? -Infinity : Infinity));
    nudge(trial, options);
  }
}

export const REUSE_KINDS: Kind[] = [{ name: 'reusedOptions', weight: 25, run: reuse }];
