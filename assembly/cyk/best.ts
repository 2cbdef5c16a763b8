// The cost of the best tree over a span: the least, over routes from A to some X, rules X -> B C and splits k, of
//
//   ((route + rule) + cost(B, i, k)) + cost(C, k, j)
//
// rounded in just that order, since rounding decides between trees that are equally probable. The best split of a
// pair (B, C) is found once for all its rules and routes, which rounds differently. That is only used to choose
// candidates: whatever comes within the error of a few roundings of the least is added up again in the right order.
import { enlist, Job, listed, MEETING, Meeting, routesOf, TERM, Term, tallyOf } from './table';

/** 2^-46: several times the relative error of three additions. */
const TOLERANCE: f64 = 1.4210854715202004e-14;

@unmanaged
class Candidate {
  cost: f64;
  rule: Term;
  meeting: Meeting;
}

function pairSums(base: v128, left: usize, right: usize): v128 {
  return f64x2.add(f64x2.add(base, v128.load(left)), v128.load(right));
}

/** The least (base + left) + right over the splits. The last vector may overlap the one before it. */
export function leastSum(base: f64, meeting: Meeting): f64 {
  let left = meeting.left;
  let right = meeting.right;
  if (meeting.bytes === 8) return base + load<f64>(left) + load<f64>(right);
  const bases = f64x2.splat(base);
  const last = left + meeting.bytes - 16;
  let least = inline.always(pairSums(bases, last, right + last - left));
  for (; left + 48 < last; left += 64, right += 64) {
    const a = f64x2.add(f64x2.add(bases, v128.load(left)), v128.load(right));
    const b = f64x2.add(f64x2.add(bases, v128.load(left, 16)), v128.load(right, 16));
    const c = f64x2.add(f64x2.add(bases, v128.load(left, 32)), v128.load(right, 32));
    const d = f64x2.add(f64x2.add(bases, v128.load(left, 48)), v128.load(right, 48));
    least = f64x2.pmin(least, f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)));
  }
  for (; left < last; left += 16, right += 16) least = f64x2.pmin(least, inline.always(pairSums(bases, left, right)));
  return f64x2.extract_lane(f64x2.pmin(least, i64x2.shuffle(least, least, 1, 0)), 0);
}

/** The most that a cost can be and still turn out no more than `cost`, once a route is added and all is rounded. */
function reach(job: Job, cost: f64): f64 {
  return cost + (cost + job.parameter) * TOLERANCE;
}

/** Gives each head of a route its least rough cost, and in `factor` the reach of that. */
function followRoutes(job: Job): void {
  for (let at: usize = 0; at < job.own.count; at++) {
    const symbol = listed(job.own, at);
    const own = tallyOf(job.own, symbol).cost;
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
  }
  followRoutes(job);
}

/** Lists the rules that were within reach of their head's least when they were met, and returns the list's end. */
function findCandidates(job: Job, meetingsEnd: usize): usize {
  const tallies = job.own;
  let last = job.candidates;
  for (let at = job.meetings; at < meetingsEnd; at += MEETING) {
    const meeting = changetype<Meeting>(at);
    const children = inline.always(leastSum(0, meeting));
    if (children === Infinity) continue;
    for (let next = meeting.rules; next < meeting.rulesEnd; next += TERM) {
      const rule = changetype<Term>(next);
      const own = tallyOf(tallies, rule.head);
      const cost = rule.cost + children;
      if (cost < own.cost) {
        if (own.cost === Infinity) enlist(tallies, rule.head);
        own.cost = cost;
        own.factor = reach(job, cost);
      } else if (cost > own.factor) continue;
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
    if (candidate.cost > tallyOf(job.own, symbol).factor) continue;
    for (let next = routesOf(job, symbol), last = routesOf(job, symbol + 1); next < last; next += TERM) {
      const route = changetype<Term>(next);
      const total = tallyOf(job.total, route.head);
      if (route.cost + candidate.cost > total.factor) continue;
      const cost = leastSum(route.cost + candidate.rule.cost, candidate.meeting);
      if (cost < total.cost) total.cost = cost;
    }
  }
}
