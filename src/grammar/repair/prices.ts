// What mending costs in a grammar, whatever the input.
import { EDIT, TOO_FAR } from '../../wasm/cyk/costs';
import { type Form, type Link, linksIn } from '../form';
import { type Cheapest, cheapest, NONE } from '../rules';
import { exampleOf } from '../terminal';

export class Prices {
  /** Each symbol's shortest sentence, which is what it costs to insert. */
  readonly shortest: Cheapest;
  /** One terminal for each symbol that has any. */
  readonly examples = new Map<number, string>();
  /** Every link, since any sibling can be inserted. */
  readonly links: readonly Link[];

  constructor(readonly form: Form) {
    this.shortest = cheapest(form, ({ terminal }) => (terminal ? 1 : 0));
    this.links = form.rules.flatMap(linksIn);
    for (const { head, terminal } of form.rules) {
      if (terminal && !this.examples.has(head)) this.examples.set(head, exampleOf(terminal));
    }
  }

  insertion(symbol: number): number {
    return symbol === NONE ? 0 : Math.min(EDIT * this.shortest.prices[symbol], TOO_FAR);
  }
}
