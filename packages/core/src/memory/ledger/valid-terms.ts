import { formatAsset } from "../../model/asset.js";
import { refusal } from "../../model/refusal.js";
import type { Terms } from "../../model/terms.js";
import { accountsOf, enforceTerms, fundsOf } from "../../model/valid-terms.js";
import type { ChainState } from "./state.js";
import { isAddress } from "./wire.js";

/** The model's rules for new terms, and this chain's: its addresses and its assets. */
export function checkTerms(terms: Terms, state: ChainState, now: number): void {
  const payable = (account: string) => isAddress(account) && !state.contracts.has(account);
  if (!accountsOf(terms).every(payable)) throw refusal("INVALID_TERMS");
  enforceTerms(terms, now);
  for (const { asset, amount } of fundsOf(terms)) {
    const info = state.assets.get(formatAsset(asset));
    if (!info) throw refusal("INVALID_TERMS");
    if (amount > info.maxAmount) throw refusal("INVALID_AMOUNT");
  }
}
