import { historyUnavailable, type Node, unless } from "./node.js";
import type { Applied } from "./wire.js";

/** Transactions in one request. */
const PAGE = 200;

export interface HistoryPage {
  readonly transactions: readonly Applied[];
  readonly ledger_index_min: number;
  readonly ledger_index_max: number;
  readonly marker?: unknown;
}

interface Range {
  /** Default: as far as the server's history goes. */
  readonly from?: number;
  readonly to?: number;
  readonly forward?: boolean;
  readonly marker?: unknown;
}

/** One page of an account's transactions, or `undefined` if the range is beyond what the server holds. */
export async function pageOf(node: Node, account: string, range: Range): Promise<HistoryPage | undefined> {
  const { from = -1, to = -1, forward = true, marker } = range;
  const params = { account, ledger_index_min: from, ledger_index_max: to, forward, marker, limit: PAGE };
  const request = node.request<HistoryPage>("account_tx", params);
  const page = await unless(request, "lgrIdxMalformed", "lgrIdxsInvalid", "lgrNotFound");
  // Some servers narrow the range without a word.
  return page && (from < 0 || page.ledger_index_min <= from) && page.ledger_index_max >= to
    ? page
    : undefined;
}

/** Every transaction of an account in a range of ledgers, oldest first. */
export async function* scan(node: Node, account: string, from: number, to: number): AsyncGenerator<Applied> {
  if (from > to) return;
  let marker: unknown;
  do {
    const page = await pageOf(node, account, { from, to, marker });
    if (!page) throw historyUnavailable();
    yield* page.transactions;
    ({ marker } = page);
  } while (marker);
}

/**
 * Finds transactions in one account's history. A quiet account's is all in its first page. Past that page,
 * the ledger's state is bisected, so that the cost does not grow with how busy the account is.
 */
export class Search {
  /** The first ledger that can be searched. */
  readonly earliest: number;
  /** The last ledger that the page holds whole. */
  readonly #covered: number;

  constructor(
    private readonly node: Node,
    private readonly account: string,
    private readonly page: HistoryPage,
    private readonly height: number,
  ) {
    this.earliest = page.ledger_index_min;
    const last = page.transactions.at(-1)?.ledger_index ?? this.earliest;
    this.#covered = page.marker ? last - 1 : page.ledger_index_max;
  }

  /** `happenedBy` must be false from the ledger `from` until the wanted transaction's, and true ever after. */
  async find(
    wanted: (applied: Applied) => boolean,
    happenedBy: (ledger: number) => Promise<boolean>,
    from = this.earliest,
  ): Promise<Applied | undefined> {
    const seen = this.page.transactions.find((each) => each.ledger_index <= this.height && wanted(each));
    if (seen || this.#covered >= this.height || !(await happenedBy(this.height))) return seen;
    let [low, high] = [Math.max(from, this.#covered + 1), this.height];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (await happenedBy(middle)) high = middle;
      else low = middle + 1;
    }
    for await (const applied of scan(this.node, this.account, high, high))
      if (wanted(applied)) return applied;
    return undefined;
  }

  /** The transactions of the account from `from` to `to`. */
  async *between(from: number, to: number): AsyncGenerator<Applied> {
    const last = Math.min(to, this.#covered);
    yield* this.page.transactions.filter(({ ledger_index: at }) => at >= from && at <= last);
    yield* scan(this.node, this.account, Math.max(from, last + 1), to);
  }
}
