import { formatAmount } from "../model/amount.js";
import type { Asset, Currency } from "../model/asset.js";
import type { Credit, State } from "../model/escrow.js";
import { quoted } from "../model/quoted.js";
import type { Terms } from "../model/terms.js";

/** An amount of an asset, in base units. */
export interface Funds {
  readonly asset: Asset;
  readonly amount: bigint;
}

/** Such as `1.5 ETH`, for a message. A token chooses its own symbol, so that is escaped. */
export function formatFunds(amount: bigint, { decimals, symbol }: Currency): string {
  return `${formatAmount(amount, decimals)} ${quoted(symbol).slice(1, -1)}`;
}

/** A cost's warning, where the dry run shows that a payout would fail. */
export const CREDIT_WARNING =
  "A payee cannot receive this payout, so it would become a credit that they must collect with withdraw.";

/** An escrow's credits, from what each party is owed. The buyer of a completed swap is owed its price. */
export function creditsOf(
  { asset, release }: Terms,
  state: State,
  owed: { readonly buyer: bigint; readonly seller: bigint },
): Credit[] {
  const buyerAsset = release.kind === "payment" && state === "completed" ? release.asset : asset;
  const credits: Credit[] = [
    { party: "seller", asset, amount: owed.seller },
    { party: "buyer", asset: buyerAsset, amount: owed.buyer },
  ];
  return credits.filter(({ amount }) => amount > 0n);
}
