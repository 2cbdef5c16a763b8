// The weighted chart, one end at a time. Ends run from left to right and starts from right to left, so both parts of
// every split are final. Unit and empty rules come folded into routes, which are applied once a span.
import { bestOfMany, bestOfOne } from './best';
import { countSpan } from './residue';
import { sumSpan } from './sum';
import { clear, Job, keep, meet } from './table';

const BEST: usize = 0;
const SUM: usize = 1;

/**
 * Fills in the spans to `end` that start from `first` and before `before`, given the terminal rules that match the
 * last symbol. Returns `first`, or the `before` to go on from once there is room up to `job.wanted`. An end that is
 * done again, for its columns, does not keep its rows.
 */
export function cykWeighEnd(
  job: Job,
  end: usize,
  first: usize,
  before: usize,
  rules: usize,
  rulesEnd: usize,
  keepsRows: bool,
): usize {
  if (before === end) job.openCount = 0;
  for (let left = before; left > first; left--) {
    const start = left - 1;
    const meetingsEnd = meet(job, start);
    const matchesEnd = left === end ? rulesEnd : rules;
    if (job.kind === BEST) {
      if (left === end) bestOfOne(job, rules, rulesEnd);
      else bestOfMany(job, meetingsEnd);
    } else if (job.kind === SUM) sumSpan(job, rules, matchesEnd, meetingsEnd);
    else countSpan(job, rules, matchesEnd, meetingsEnd);
    const isKept = keep(job, start, end, keepsRows);
    clear(job.own);
    clear(job.total);
    if (!isKept) return left;
  }
  return first;
}
