// Short targets, scanned many at a time. Starting a scan costs as much as some 20,000 letters do, and a match in one of
// the targets is also one, with the same end, in all of them laid end to end.
import type { Solver } from '../base/problem';
import type { Prepared } from '../compare/prepare';
import type { Text } from '../sequence/text';
import type { Locator } from '../wasm/genome/locator';

const LETTERS_AT_ONCE = 2 ** 17;
/** Those that pass are scanned again, so fewer than this are not worth sifting. */
const FEWEST_TARGETS = 4;

/** For one read, and for linear targets that are asked about in order. */
export class Sieve {
  /** The target after those last scanned, and which of those passed, if they were sifted. */
  private next = 0;
  private passed?: Set<number>;

  constructor(private readonly locator: Locator) {}

  /** False only if the target has no match within the limit. */
  passes(target: number, prepared: Prepared<Solver>, read: Text): boolean {
    if (target >= this.next) this.sift(target, prepared, read);
    return this.passed?.has(target) ?? true;
  }

  private sift(first: number, { model, encoder, solver }: Prepared<Solver>, read: Text): void {
    const { locator } = this;
    const start = locator.startOf(first);
    const fits = (end: number): boolean =>
      end <= locator.table.count && locator.startOf(end) - start <= LETTERS_AT_ONCE;
    this.next = first + 1;
    this.passed = undefined;
    // Under such a limit even an empty target may match.
    if (model.limit >= read.length) return;
    while (fits(this.next + 1)) this.next++;
    if (this.next - first < FEWEST_TARGETS) return;

    const passed = new Set<number>();
    encoder.withPair(read, locator.lettersOf(first, this.next, model.budget), ({ problems }) => {
      for (const problem of problems) {
        let target = first;
        const pass = (column: number): void => {
          while (locator.startOf(target + 1) < start + column) target++;
          passed.add(target);
        };
        model.budget.stage(0, 0, () => solver.scan(problem, model.budget, pass));
      }
    });
    this.passed = passed;
  }
}
