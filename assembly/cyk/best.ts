// The cost of the best tree over a span: the least, over routes from A to some X, rules X -> B C and splits k, of
//
//   ((route + rule) + cost(B, i, k)) + cost(C, k, j)
//
// rounded in just that order, since rounding decides between trees that are equally probable. The best split of a
// pair (B, C) is found once for all its rules and routes, which rounds differently. That is only used to choose
// candidates: whatever comes within the error of a few roundings of the least is added up again in the right order.
import { enlist, Job, listed, MEETING, Meeting, routesOf, Tally, TERM, Term, tallyOf } from './table';

/** 2^-46: several times the relative error of three additions. */
const TOLERANCE: f64 = 1.4210854715202004e-14;

@unmanaged
class Candidate {
  cost: f64;
  rule: Term;
  meeting: Meeting;
}

/** Where `hasBase` is a constant, the addition that is not needed is compiled away. */
function sums(hasBase: bool, bases: v128, lefts: v128, rights: v128): v128 {
  return f64x2.add(hasBase ? f64x2.add(bases, lefts) : lefts, rights);
}

/** The least (base + left) + right over the splits. The last vector may overlap the one before it. */
export function leastSum(hasBase: bool, base: f64, meeting: Meeting): f64 {
  let left = meeting.left;
  let right = meeting.right;
  if (meeting.bytes === 8) return base + load<f64>(left) + load<f64>(right);
  const bases = f64x2.splat(base);
  const last = left + meeting.bytes - 16;
  let least = inline.always(sums(hasBase, bases, v128.load(last), v128.load(right + last - left)));
  for (; left + 48 < last; left += 64, right += 64) {
    const a = inline.always(sums(hasBase, bases, v128.load(left), v128.load(right)));
    const b = inline.always(sums(hasBase, bases, v128.load(left, 16), v128.load(right, 16)));
    const c = inline.always(sums(hasBase, bases, v128.load(left, 32), v128.load(right, 32)));
    const d = inline.always(sums(hasBase, bases, v128.load(left, 48), v128.load(right, 48)));
    least = f64x2.pmin(least, f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)));
  }
  for (; left < last; left += 16, right += 16) {
    least = f64x2.pmin(least, inline.always(sums(hasBase, bases, v128.load(left), v128.load(right))));
  }
  return f64x2.extract_lane(f64x2.pmin(least, i64x2.shuffle(least, least, 1, 0)), 0);
}

/** The most that a cost can be and still turn out no more than `cost`, once a route is added and all is rounded. */
function reach(job: Job, cost: f64): f64 {
  return cost + (cost + job.parameter) * TOLERANCE;
}

/** Gives each head of a route its least rough cost, and in `factor` the reach of that. In `own` it is the reverse. */
function followRoutes(job: Job): void {
  for (let at: usize = 0; at < job.own.count; at++) {
    const symbol = listed(job.own, at);
    const own = tallyOf(job.own, symbol).factor;
    for (let next = routesOf(job, symbol), last = routesOf(job, symbol + 1); next < last; next += TERM) {
      const route = changetype<Term>(next);
      const total = tallyOf(job.total, route.head);
      const cost = route.cost + own;
      if (cost >= total.cost) continue;
      if (total.cost === Infinity) enlist(job.total, route.head);
      total.cost = cost;
      total.factor = reach(job, cost);
    }
  }
}

/** A span of one symbol, which the terminal rules from `rules` up to `rulesEnd` match. */
export function bestOfOne(job: Job, rules: usize, rulesEnd: usize): void {
  for (let next = rules; next < rulesEnd; next += TERM) {
    const rule = changetype<Term>(next);
    const own = tallyOf(job.own, rule.head);
    if (own.cost === Infinity) enlist(job.own, rule.head);
    own.cost = min(own.cost, rule.cost);
    own.factor = own.cost;
  }
  followRoutes(job);
}

/** Lists the rules that were within reach of their head's least when they were met, and returns the list's end. */
function findCandidates(job: Job, meetingsEnd: usize): usize {
  const cells = job.own.cells;
  let last = job.candidates;
  for (let at = job.meetings; at < meetingsEnd; at += MEETING) {
    const meeting = changetype<Meeting>(at);
    const children = inline.always(leastSum(false, 0, meeting));
    if (children === Infinity) continue;
    for (let next = meeting.rules, end = meeting.rulesEnd; next < end; next += TERM) {
      const rule = changetype<Term>(next);
      const own = changetype<Tally>(cells + 16 * rule.head);
      const cost = rule.cost + children;
      if (cost > own.cost) continue;
      if (own.cost === Infinity) enlist(job.own, rule.head);
      if (own.cost === Infinity || cost < own.factor) {
        own.cost = reach(job, cost);
        own.factor = cost;
      }
      const candidate = changetype<Candidate>(last);
      candidate.cost = cost;
      candidate.rule = rule;
      candidate.meeting = meeting;
      last += offsetof<Candidate>();
    }
  }
  return last;
}

export function bestOfMany(job: Job, meetingsEnd: usize): void {
  const candidatesEnd = findCandidates(job, meetingsEnd);
  followRoutes(job);
  for (let at: usize = 0; at < job.total.count; at++) tallyOf(job.total, listed(job.total, at)).cost = Infinity;
  for (let at = job.candidates; at < candidatesEnd; at += offsetof<Candidate>()) {
    const candidate = changetype<Candidate>(at);
    const symbol = candidate.rule.head;
    if (candidate.cost > tallyOf(job.own, symbol).cost) continue;
    for (let next = routesOf(job, symbol), last = routesOf(job, symbol + 1); next < last; next += TERM) {
      const route = changetype<Term>(next);
      const total = tallyOf(job.total, route.head);
      if (route.cost + candidate.cost > total.factor) continue;
      const base = route.cost + candidate.rule.cost;
      const meeting = candidate.meeting;
      const cost = base === 0 ? candidate.cost : inline.always(leastSum(true, base, meeting));
      if (cost < total.cost) total.cost = cost;
    }
  }
}
