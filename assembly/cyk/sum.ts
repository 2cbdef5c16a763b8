// The sum over all trees of a span: over routes from A to some X, rules X -> B C and splits k, of
//
//   route * rule * sum(B, i, k) * sum(C, k, j)
//
// Every value is factor * 2^-cost with a whole cost of its own, so nothing underflows however long the input is and
// however far two symbols lie apart. One pass over the splits finds the least cost, and a second adds up the
// factors, each scaled by a power of two that is built from its bits.
import { leastSum } from './best';
import { enlist, Job, listed, MEETING, Meeting, routesOf, Tallies, TERM, Term, tallyOf } from './table';

const BIAS: f64 = 1023;
/** 2^52: adding it leaves a small whole number in the low bits. */
const WHOLE: f64 = 4503599627370496;

/** 2^exponent for whole exponents up to 0, or 0 where that is too small to matter. */
function powers(exponents: v128): v128 {
  return i64x2.shl(f64x2.pmax(f64x2.add(exponents, f64x2.splat(WHOLE + BIAS)), f64x2.splat(WHOLE)), 52);
}

function power(exponent: f64): f64 {
  return f64x2.extract_lane(inline.always(powers(f64x2.splat(exponent))), 0);
}

/** The sum of the products over the splits, in units of 2^-cost. */
function scaledSum(meeting: Meeting, cost: f64): f64 {
  const left = meeting.left;
  const right = meeting.right;
  const leftFactors = left + meeting.leftGap;
  const rightFactors = right + meeting.rightGap;
  const bytes = meeting.bytes;
  const costs = f64x2.splat(cost);
  let sums = f64x2.splat(0);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) {
    const scales = inline.always(powers(f64x2.sub(costs, f64x2.add(v128.load(left + at), v128.load(right + at)))));
    sums = f64x2.add(sums, f64x2.mul(scales, f64x2.mul(v128.load(leftFactors + at), v128.load(rightFactors + at))));
  }
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  if (at === bytes) return sum;
  const scale = inline.always(power(cost - (load<f64>(left + at) + load<f64>(right + at))));
  return sum + scale * load<f64>(leftFactors + at) * load<f64>(rightFactors + at);
}

/** Adds factor * 2^-cost, times each term's weight, to the tally of that term's head. */
function spread(tallies: Tallies, terms: usize, termsEnd: usize, cost: f64, factor: f64): void {
  for (let next = terms; next < termsEnd; next += TERM) {
    const term = changetype<Term>(next);
    const tally = tallyOf(tallies, term.head);
    const added = cost + term.cost;
    const rise = tally.cost - added;
    if (rise <= 0) {
      tally.factor += factor * term.factor * inline.always(power(rise));
    } else {
      if (rise === Infinity) enlist(tallies, term.head);
      tally.factor = factor * term.factor + tally.factor * inline.always(power(-rise));
      tally.cost = added;
    }
  }
}

/** The terminal rules from `rules` up to `rulesEnd` match the span, and so do the meetings. */
export function sumSpan(job: Job, rules: usize, rulesEnd: usize, meetingsEnd: usize): void {
  spread(job.own, rules, rulesEnd, 0, 1);
  for (let at = job.meetings; at < meetingsEnd; at += MEETING) {
    const meeting = changetype<Meeting>(at);
    const cost = inline.always(leastSum(false, 0, meeting));
    if (cost === Infinity) continue;
    const factor = inline.always(scaledSum(meeting, cost));
    spread(job.own, meeting.rules, meeting.rulesEnd, cost, factor);
  }
  for (let at: usize = 0; at < job.own.count; at++) {
    const symbol = listed(job.own, at);
    const own = tallyOf(job.own, symbol);
    spread(job.total, routesOf(job, symbol), routesOf(job, symbol + 1), own.cost, own.factor);
  }
  for (let at: usize = 0; at < job.total.count; at++) {
    const total = tallyOf(job.total, listed(job.total, at));
    const exponent = <i64>(reinterpret<u64>(total.factor) >> 52) - <i64>BIAS;
    total.cost -= <f64>exponent;
    total.factor = reinterpret<f64>(reinterpret<i64>(total.factor) - (exponent << 52));
  }
}
