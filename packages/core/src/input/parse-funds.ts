import { CrossholdError } from "../errors.js";
import { type AmountInput, formatAmount, parseAmount } from "../model/amount.js";
import type { Asset, AssetInfo } from "../model/asset.js";
import type { Job } from "../runtime/session.js";
import { describeAsset } from "./describe-asset.js";
import type { Faults } from "./faults.js";

/** The `asset` and `amount` of a deposit or a price. `prefix` is where they stand in the terms. */
export async function parseFunds(
  job: Job,
  input: Record<string, unknown>,
  prefix: string,
  faults: Faults,
): Promise<{ asset: Asset; amount: bigint } | undefined> {
  const info = await describeAsset(job, input.asset).catch((error: unknown) =>
    faults.note(`${prefix}asset`, error),
  );
  return (
    info &&
    faults.check(`${prefix}amount`, () => ({ asset: info.asset, amount: amountOf(info, input.amount) }))
  );
}

function amountOf({ asset, decimals, maxAmount }: AssetInfo, input: unknown): bigint {
  const invalid = (message: string) => new CrossholdError("INVALID_AMOUNT", message);
  if (asset.kind === "nft") {
    if (input === undefined || parseAmount(input as AmountInput, 0) === 1n) return 1n;
    throw invalid("An NFT's amount is 1. Leave it out.");
  }
  const amount = parseAmount(input as AmountInput, decimals);
  if (amount === 0n) throw invalid("The amount must be more than zero.");
  if (amount > maxAmount) {
    throw invalid(
      `That is more than one escrow can hold on this chain, ${formatAmount(maxAmount, decimals)}.`,
    );
  }
  return amount;
}
