// Callers write the same options again and again, mostly as a new literal each time. Checking them takes many times as
// long as comparing two words, so what was made of the last few is kept, and found by reading every field afresh.

/** Enough for the few kinds of call that one loop makes. */
const KEPT = 8;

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

  matches(object: unknown): boolean {
    if (typeof object !== 'object' || object === null) return false;
    const { keys, values } = this;
    let at = 0;
    for (const key in object) {
      if (key !== keys[at]) return false;
      const now = object[key as keyof object];
      const then = values[at++];
      if (now !== then && !(then instanceof Snapshot && then.matches(now))) return false;
    }
    return at === keys.length && object.constructor === this.kind;
  }
}

/** `prepare`, run again only for options that it has not lately seen, or whose result `isReusable` turns down. */
export function remembering<Options extends object, Prepared>(
  prepare: (options?: Options) => Prepared,
  isReusable: (prepared: Prepared) => boolean,
): (options?: Options) => Prepared {
  const recent: { snapshot: Snapshot; prepared: Prepared }[] = [];
  let plain: Prepared | undefined;
  const find = (options: Options): Prepared => {
    for (let at = 0; at < recent.length; at++) if (recent[at].snapshot.matches(options)) return recent[at].prepared;
    const prepared = prepare(options);
    const snapshot = isReusable(prepared) && Snapshot.of(options);
    if (snapshot && recent.unshift({ snapshot, prepared }) > KEPT) recent.pop();
    return prepared;
  };
  return (options) => {
    if (options !== undefined) return find(options);
    plain ??= prepare();
    return plain;
  };
}
