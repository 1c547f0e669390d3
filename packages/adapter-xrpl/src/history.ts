import { lagging, type Node, pruned, unless } from "./node.js";
import type { Applied } from "./wire.js";

/** Transactions in one request. */
const PAGE = 200;

/** Where a whole history begins: a new network's, or mainnet's, whose earlier ledgers were lost. */
export const FIRST_LEDGERS = [1, 2, 32_570];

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

function ask(node: Node, account: string, range: Range): Promise<HistoryPage | undefined> {
  const { from = -1, to = -1, forward = true, marker } = range;
  const params = { account, ledger_index_min: from, ledger_index_max: to, forward, marker, limit: PAGE };
  const request = node.request<HistoryPage>("account_tx", params);
  return unless(request, "lgrIdxMalformed", "lgrIdxsInvalid", "invalidLgrRange", "lgrNotFound");
}

/** The first page from a ledger on, or `undefined` if the server cannot search that ledger. */
export async function pageFrom(node: Node, account: string, from: number): Promise<HistoryPage | undefined> {
  const page = await ask(node, account, { from });
  return page && page.ledger_index_min <= from ? page : undefined;
}

/** One page of an account's transactions. Throws unless the server can search all of the range. */
export async function pageOf(node: Node, account: string, range: Range): Promise<HistoryPage> {
  const { from, to } = range;
  const page = await ask(node, account, range);
  if (!page) throw from === undefined ? lagging() : await node.whyMissing(from);
  // Some servers narrow the range without a word.
  if (from !== undefined && page.ledger_index_min > from) throw pruned();
  if (to !== undefined && page.ledger_index_max < to) throw lagging();
  return page;
}

/** The server's first ledger. A history from there would be short if the account is older. */
export async function beginning(node: Node, party: string): Promise<number> {
  const { ledger_index_min: earliest } = await pageOf(node, party, {});
  if (await predates(node, party, earliest)) throw pruned();
  return earliest;
}

/** Whether an account may have transactions from before the server's first ledger. */
export async function predates(node: Node, account: string, earliest: number): Promise<boolean> {
  return !FIRST_LEDGERS.includes(earliest) && (await node.account(account, earliest)) !== undefined;
}

/** Every transaction of an account in a range of ledgers, oldest first. */
export async function* scan(node: Node, account: string, from: number, to: number): AsyncGenerator<Applied> {
  if (from > to) return;
  let marker: unknown;
  do {
    const page = await pageOf(node, account, { from, to, marker });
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
  /** The page holds every transaction up to the ledger that is being read. */
  readonly whole: boolean;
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
    this.whole = this.#covered >= height;
  }

  /** `happenedBy` must be false from the ledger `from` until the wanted transaction's, and true ever after. */
  async find(
    wanted: (applied: Applied) => boolean,
    happenedBy: (ledger: number) => Promise<boolean>,
    from = this.earliest,
  ): Promise<Applied | undefined> {
    const seen = this.page.transactions.find((each) => each.ledger_index <= this.height && wanted(each));
    if (seen || this.whole || !(await happenedBy(this.height))) return seen;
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
    if (from <= to && from < this.earliest) throw pruned();
    const last = Math.min(to, this.#covered);
    yield* this.page.transactions.filter(({ ledger_index: at }) => at >= from && at <= last);
    yield* scan(this.node, this.account, Math.max(from, last + 1), to);
  }
}
