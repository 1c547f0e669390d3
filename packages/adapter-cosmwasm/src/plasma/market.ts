import { CrossholdError, type WaitOptions } from "@crosshold/core";
import { type EscrowRecord, refusal, type Scope } from "@crosshold/core/adapter";
import type { Finder, Found } from "./finder.js";
import { parseCursor } from "./list.js";
import type { Vesting } from "./messages.js";
import { PAGE_SIZE } from "./queries.js";
import { afterFees, toRecord } from "./record.js";
import type { Fees } from "./replies.js";

/** A deal on the market: its escrow, and what only Plasma knows of it. The maker is the buyer. */
export interface Deal extends EscrowRecord {
  /** Works with every verb, and with `query`. */
  readonly id: string;
  /** What the contract, and Plasma's own app, call it. */
  readonly number: number;
  /** A `DealType`, unless other software made a kind whose rules are not published. */
  readonly type: string;
  /** Anyone may have written the title and description: escape them before you show them. */
  readonly title?: string;
  readonly description?: string;
  readonly vesting?: Vesting;
  /** How much of the price takers have paid, in base units. */
  readonly paid: bigint;
}

/** `market` takes these. */
export interface MarketOptions extends WaitOptions {
  /** Include the deals that are over. Default: only open ones, expired or not. */
  readonly all?: boolean;
  /** At most 20 (the default). */
  readonly limit?: number;
  readonly cursor?: string;
}

/** One page of the market, newest first. */
export interface MarketPage {
  readonly deals: readonly Deal[];
  /** Set while there are more. */
  readonly cursor?: string;
}

export async function readDeal(finder: Finder, scope: Scope, id: unknown): Promise<Deal> {
  const ref = scope.refOf(id);
  const [found, fees] = await scope.ask(() => Promise.all([finder.find(ref), finder.queries.fees()]));
  return toDeal(finder, scope.idOf(ref), found, fees);
}

/** Deals are listed by number, which needs no search of their makers. */
export async function readMarket(finder: Finder, scope: Scope, options: MarketOptions): Promise<MarketPage> {
  const { all = false, limit = PAGE_SIZE } = options;
  if (!Number.isInteger(limit) || limit < 1 || limit > PAGE_SIZE) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `A page holds 1 to ${PAGE_SIZE} deals. Use the cursor for more.`,
    );
  }
  if (typeof all !== "boolean") throw new CrossholdError("INVALID_INPUT", '"all" is true or false.');
  const paging = { after: parseCursor(options.cursor), limit, oldestFirst: false };
  const [{ deals, more, head }, fees] = await scope.ask(() =>
    Promise.all([finder.queries.market(!all, paging), finder.queries.fees()]),
  );
  return {
    deals: deals.map((deal) => toDeal(finder, scope.idOf(String(deal.number)), { deal, head }, fees)),
    ...(more && { cursor: String(deals.at(-1)?.number) }),
  };
}

function toDeal({ queries }: Finder, id: string, found: Found, fees: Fees): Deal {
  const record = toRecord(queries.chain, found);
  if (!record || !found.deal) throw refusal("NOT_FOUND");
  const { number, type, title, description, vesting, paid } = found.deal;
  return { id, number, type, title, description, vesting, paid, ...afterFees(record, fees) };
}
