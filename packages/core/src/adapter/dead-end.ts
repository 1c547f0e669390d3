import { CrossholdError } from "../errors.js";
import type { Terms } from "../model/terms.js";

/** The fault in paying `payee`, if it is the escrow contract or the contract of one of the terms' assets. */
export function deadEnd(
  contract: string,
  { asset, release }: Terms,
  payee: string,
): CrossholdError | undefined {
  const assets = release.kind === "payment" ? [asset, release.asset] : [asset];
  const isAsset = assets.some((each) => each.kind !== "native" && each.id === payee);
  if (!isAsset && payee !== contract) return undefined;
  return new CrossholdError(
    "INVALID_ADDRESS",
    `${payee} is the ${isAsset ? "asset's" : "escrow"} contract, and what is sent there is lost. Give the account's own address.`,
  );
}
