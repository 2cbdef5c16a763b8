// Short pairs that are nearly equal need no table. Any other pair gets undefined.
import type { Budget } from '../../base/budget';
import { isBytes } from '../../base/codes';
import { type End, EXTEND, LOCAL, type Path, type Prices, type Problem } from '../../base/problem';
import type { RunList } from '../../base/runs';
import type { Model } from '../../model/model';
import { foldingBits } from '../../sequence/fold';
import { backend } from '../../wasm/core/modules';
import { CLOSE_BYTES, CLOSE_LENGTH, ClosePair, suitsFronts } from '../../wasm/local/close';
import type { Forced } from '../forced';
import { StringKernels } from '../strings';

let shared: ClosePair | undefined;

function pairFor(m: number, n: number): ClosePair | undefined {
  if (m > CLOSE_LENGTH || n > CLOSE_LENGTH || backend() === 'js') return undefined;
  shared ??= new ClosePair();
  return shared;
}

const suits = (prices: Prices, budget: Budget): boolean => suitsFronts(prices) && budget.maxMemory >= CLOSE_BYTES;

export function closeEnd(problem: Problem, budget: Budget, forced: Forced): End | null | undefined {
  const { query, target, prices, free, limit } = problem;
  const applies = isBytes(query) && isBytes(target) && suits(prices, budget) && !forced.guided && !forced.laneBytes;
  const pair = applies && pairFor(query.length, target.length);
  if (!pair) return undefined;
  pair.query.set(query);
  pair.target.set(target);
  const cost = -pair.measure(query.length, target.length, prices, (free & LOCAL) > 0);
  if (cost === 0) return undefined;
  return cost <= limit ? { cost, row: pair.row, column: pair.column } : null;
}

export function closePath(problem: Problem, budget: Budget, forced: Forced): Path | null | undefined {
  const end = closeEnd(problem, budget, forced);
  if (!end) return end;
  const pair = shared as ClosePair;
  const list = pair.trace((problem.free & LOCAL) > 0);
  if (!list) return undefined;
  const runs: number[] = [];
  for (let at = list.from; at < list.to; at++) runs.push(list.runs[at]);
  return { cost: end.cost, row: pair.row, column: pair.column, runs };
}

/** Also takes a close pair of ASCII strings whose best local alignment or extension starts where both do. */
export class LocalStringKernels extends StringKernels {
  /** Present where the model suits that. */
  private readonly encoder: TextEncoder | undefined;
  private path: RunList | undefined;

  constructor(private readonly model: Model) {
    super(model);
    const { pricing, free, folding, iupac, bothStrands, circular, budget } = model;
    const isPlain = !iupac && !bothStrands && !circular && !foldingBits(folding) && typeof TextEncoder !== 'undefined';
    this.encoder = free & (LOCAL | EXTEND) && isPlain && suits(pricing.prices, budget) ? new TextEncoder() : undefined;
  }

  override measureClose(query: string, target: string): number | undefined {
    const { encoder, model } = this;
    if (!encoder) return super.measureClose(query, target);
    const pair = pairFor(query.length, target.length);
    if (!pair || !writeAscii(encoder, query, pair.query) || !writeAscii(encoder, target, pair.target)) return undefined;
    const isLocal = (model.free & LOCAL) > 0;
    const score = pair.measure(query.length, target.length, model.pricing.prices, isLocal);
    this.path = score > 0 ? pair.trace(isLocal) : undefined;
    return this.path && pair.row + pair.column === 0 ? -score : undefined;
  }

  override trace(m: number, n: number): RunList {
    return this.path ?? super.trace(m, n);
  }
}

function writeAscii(encoder: TextEncoder, text: string, room: Uint8Array): boolean {
  const { read, written } = encoder.encodeInto(text, room);
  return read === text.length && written === read;
}
