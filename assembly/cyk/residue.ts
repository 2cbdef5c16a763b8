// The number of trees over a span, modulo a prime: the recurrence of sum.ts where every rule weighs 1, and a route's
// factor is the number of ways to take it. A cell holds a residue of at most about half the prime either way, and
// the prime is small enough for a whole run of products to add up exactly in a double.
import { enlist, Job, listed, MEETING, Meeting, routesOf, Tallies, TERM, Term, tallyOf } from './table';

function reduce(value: f64, prime: f64, inverse: f64): f64 {
  return value - prime * nearest(value * inverse);
}

function dot(meeting: Meeting): f64 {
  let left = meeting.left;
  let right = meeting.right;
  const end = left + meeting.bytes;
  let sums = f64x2.splat(0);
  for (; left + 56 < end; left += 64, right += 64) {
    const a = f64x2.mul(v128.load(left), v128.load(right));
    const b = f64x2.mul(v128.load(left, 16), v128.load(right, 16));
    const c = f64x2.mul(v128.load(left, 32), v128.load(right, 32));
    const d = f64x2.mul(v128.load(left, 48), v128.load(right, 48));
    sums = f64x2.add(sums, f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
  }
  for (; left + 8 < end; left += 16, right += 16) sums = f64x2.add(sums, f64x2.mul(v128.load(left), v128.load(right)));
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  return left < end ? sum + load<f64>(left) * load<f64>(right) : sum;
}

/** A tally gathers its residue in `factor`. */
function add(tallies: Tallies, symbol: usize, residue: f64): void {
  const tally = tallyOf(tallies, symbol);
  if (tally.cost === Infinity) enlist(tallies, symbol);
  tally.cost = 0;
  tally.factor += residue;
}

/** The terminal rules from `rules` up to `rulesEnd` match the span, and so do the meetings. */
export function countSpan(job: Job, rules: usize, rulesEnd: usize, meetingsEnd: usize): void {
  const prime = job.parameter;
  const inverse = 1 / prime;
  const own = job.own;
  for (let next = rules; next < rulesEnd; next += TERM) add(own, changetype<Term>(next).head, 1);
  for (let at = job.meetings; at < meetingsEnd; at += MEETING) {
    const meeting = changetype<Meeting>(at);
    const residue = reduce(inline.always(dot(meeting)), prime, inverse);
    if (residue === 0) continue;
    for (let next = meeting.rules; next < meeting.rulesEnd; next += TERM) {
      const head = changetype<Term>(next).head;
      inline.always(add(own, head, residue));
    }
  }
  for (let at: usize = 0; at < own.count; at++) {
    const symbol = listed(own, at);
    const residue = reduce(tallyOf(own, symbol).factor, prime, inverse);
    for (let next = routesOf(job, symbol), last = routesOf(job, symbol + 1); next < last; next += TERM) {
      const route = changetype<Term>(next);
      add(job.total, route.head, reduce(residue * reduce(route.factor, prime, inverse), prime, inverse));
    }
  }
  for (let at: usize = 0; at < job.total.count; at++) {
    const total = tallyOf(job.total, listed(job.total, at));
    total.cost = reduce(total.factor, prime, inverse);
  }
}
