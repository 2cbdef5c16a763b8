// Callers write the same options again and again, mostly as a new literal each time. Checking them takes many times as
// long as comparing two words, so what was made of the last few is kept, and found by reading every field afresh.

/** Enough for the few kinds of call that one loop makes. */
const KEPT = 8;
/** A cutoff often follows a word's length or the best so far, so each kind of call keeps this many of them. */
const VARIES = 'maxDistance';
const KEPT_CUTOFFS = 256;

/** The fields of an object or array, and of those inside it, as they once were. */
class Snapshot {
  constructor(
    private readonly kind: unknown,
    private readonly keys: readonly string[],
    private readonly values: readonly unknown[],
  ) {}

  /** Undefined if a change could go unseen: in an instance of a class, a hidden field, or a matrix that is not frozen. */
  static of(object: object): Snapshot | undefined {
    const entries = Object.entries(object);
    const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(object) ?? {}) === null;
    if (!Array.isArray(object) && !(isPlain && Object.getOwnPropertyNames(object).length === entries.length))
      return undefined;
    const values: unknown[] = [];
    for (const [, value] of entries) {
      const isNested = typeof value === 'object' && value !== null && !('alphabet' in value && Object.isFrozen(value));
      const nested = isNested && !('alphabet' in value) && Snapshot.of(value);
      if (isNested && !nested) return undefined;
      values.push(nested || value);
    }
    return new Snapshot(object.constructor, Object.keys(object), values);
  }

  /** Whether all is as it was, but perhaps the cutoff. */
  matches(object: unknown): boolean {
    if (typeof object !== 'object' || object === null) return false;
    const { keys, values } = this;
    let at = 0;
    for (const key in object) {
      if (key !== keys[at]) return false;
      const now = object[key as keyof object];
      const then = values[at++];
      if (now !== then && key !== VARIES && !(then instanceof Snapshot && then.matches(now))) return false;
    }
    return at === keys.length && object.constructor === this.kind;
  }
}

/** One kind of call, with the cutoff that it had last. */
interface Entry<Prepared> {
  readonly snapshot: Snapshot;
  readonly byCutoff: Map<unknown, Prepared>;
  cutoff: unknown;
  prepared: Prepared;
}

const cutoffOf = (options: object): unknown => (options as { maxDistance?: unknown } | null)?.[VARIES];

/** `prepare`, run again only for options that it has not lately seen, or whose result `isReusable` turns down. */
export function remembering<Options extends object, Prepared>(
  prepare: (options?: Options) => Prepared,
  isReusable: (prepared: Prepared) => boolean,
): (options?: Options) => Prepared {
  const recent: Entry<Prepared>[] = [];
  let plain: Prepared | undefined;
  const renew = (options: Options, entry?: Entry<Prepared>): Prepared => {
    const cutoff = cutoffOf(options);
    const prepared = entry?.byCutoff.get(cutoff) ?? prepare(options);
    if (entry) {
      if (entry.byCutoff.size < KEPT_CUTOFFS) entry.byCutoff.set(cutoff, prepared);
      entry.cutoff = cutoff;
      entry.prepared = prepared;
      return prepared;
    }
    const snapshot = isReusable(prepared) && Snapshot.of(options);
    if (snapshot && recent.unshift({ snapshot, cutoff, prepared, byCutoff: new Map() }) > KEPT) recent.pop();
    return prepared;
  };
  const find = (options: Options): Prepared => {
    for (let at = 0; at < recent.length; at++) {
      const entry = recent[at];
      if (entry.snapshot.matches(options))
        return cutoffOf(options) === entry.cutoff ? entry.prepared : renew(options, entry);
    }
    return renew(options);
  };
  return (options) => {
    if (options !== undefined) return find(options);
    plain ??= prepare();
    return plain;
  };
}
