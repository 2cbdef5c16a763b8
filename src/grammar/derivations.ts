// Lists derivations one at a time, as an odometer over the choices of a walk in preorder.
import type { Forest, Step } from './forest';
import { NONE } from './rules';

/** What V8 spends on a step, its choice and its node of the tree, rounded up. */
export const STEP_BYTES = 512;

/** The spans still to derive, leftmost first. The list is never changed, so a choice can return to it. */
interface Pending {
  readonly symbol: number;
  readonly start: number;
  readonly end: number;
  readonly rest: Pending | undefined;
}

interface Choice {
  readonly span: Pending;
  readonly first: Step;
  step: Step;
  others?: Iterator<Step, void>;
  /** How many detours the choices up to this one take. */
  detours: number;
}

function pendingAfter({ step: { rule, start, split, end }, span }: Choice): Pending | undefined {
  const rest = rule.right === NONE ? span.rest : { symbol: rule.right, start: split, end, rest: span.rest };
  return rule.left === NONE ? rest : { symbol: rule.left, start, end: split, rest };
}

/** Derives what is pending by first steps. */
function complete(forest: Forest, choices: Choice[], pending: Pending | undefined): void {
  const detours = choices.at(-1)?.detours ?? 0;
  for (let span = pending; span; span = pendingAfter(choices[choices.length - 1])) {
    const first = forest.firstStep(span.symbol, span.start, span.end);
    forest.require(STEP_BYTES * choices.push({ span, first, step: first, detours }));
    forest.pace();
  }
}

/** Moves the last choice that can move on to its next step. False when none can. */
function advance(forest: Forest, choices: Choice[], isDetour: (step: Step) => boolean, allowed: number): boolean {
  while (choices.length > 0) {
    forest.pace();
    const choice = choices[choices.length - 1];
    choice.others ??= forest.steps(choice.span.symbol, choice.span.start, choice.span.end);
    const { value: step } = choice.others.next();
    if (!step) {
      choices.pop();
    } else if (step.rule !== choice.first.rule || step.split !== choice.first.split) {
      choice.step = step;
      choice.detours = (choices.at(-2)?.detours ?? 0) + Number(isDetour(step));
      if (choice.detours > allowed) continue;
      complete(forest, choices, pendingAfter(choice));
      return true;
    }
  }
  return false;
}

/**
 * Every derivation once, as its steps in preorder. In a grammar with a cycle, a step that is not the first choice
 * and hands its whole span to one child is a detour. Finitely many derivations take any given number of detours, so
 * listing them by that number reaches each one in the end.
 */
export function* derivations(forest: Forest): Generator<Step[], void> {
  const hasCycle = forest.form.hasCycle();
  const isDetour = ({ rule, start, split, end }: Step): boolean =>
    hasCycle && rule.left !== NONE && (split === start || split === end);
  for (let detours = 0, found = forest.isAccepted; found && (hasCycle || detours === 0); detours++) {
    const choices: Choice[] = [];
    complete(forest, choices, { symbol: 0, start: 0, end: forest.length, rest: undefined });
    found = false;
    do {
      if (choices[choices.length - 1].detours < detours) continue;
      found = true;
      yield choices.map(({ step }) => step);
    } while (advance(forest, choices, isDetour, detours));
  }
}
