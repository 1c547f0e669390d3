import { Recent } from "@crosshold/core/adapter";
import { isApproval } from "./approvals.js";
import type { Applied } from "./wire.js";

const MOST_ACCOUNTS = 20;
/** Approvals that are kept of one account. */
const MOST_APPROVALS = 1_000;

/** Every approval that an account sent in a run of ledgers. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly approvals: readonly Applied[];
}

/** Remembers what the search for one escrow's approval passed, so that the party's next escrow need not scan it. */
export class ApprovalIndex {
  readonly #stretches = new Recent<Stretch>(MOST_ACCOUNTS);

  /**
   * An account's transactions from `from` to `to`, less some that are known to be no approval. `scan` gives
   * all of them, from a ledger up to `to`.
   */
  async *between(
    account: string,
    from: number,
    to: number,
    scan: (from: number) => AsyncIterable<Applied>,
  ): AsyncGenerator<Applied> {
    const kept = this.#stretches.get(account);
    const known =
      kept && kept.from <= from && from <= kept.to + 1 ? kept : { from, to: from - 1, approvals: [] };
    yield* known.approvals.filter(({ ledger_index: at }) => at >= from && at <= to);
    if (known.to >= to) return;

    const approvals = [...known.approvals];
    let whole = known.to;
    try {
      for await (const applied of scan(known.to + 1)) {
        whole = applied.ledger_index - 1;
        if (isApproval(applied, account)) approvals.push(applied);
        yield applied;
      }
      whole = to;
    } finally {
      // The reader may stop within a ledger, and only whole ones can be vouched for.
      const within = approvals.filter(({ ledger_index: at }) => at <= whole);
      this.#keep(account, { from: known.from, to: whole, approvals: within });
    }
  }

  #keep(account: string, stretch: Stretch): void {
    const kept = this.#stretches.get(account);
    if (kept && kept.from <= stretch.from && kept.to >= stretch.to) return;
    if (stretch.approvals.length > MOST_APPROVALS) this.#stretches.delete(account);
    else this.#stretches.set(account, stretch);
  }
}
