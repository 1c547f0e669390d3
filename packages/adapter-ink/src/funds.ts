import { CrossholdError, type Currency, type Terms } from "@crosshold/core";
import { type Funds, formatFunds } from "@crosshold/core/adapter";
import type { Assets } from "./assets.js";
import type { Substrate } from "./chain.js";

/** The native coin that a transaction needs its sender to have. */
export interface Needs {
  readonly value: bigint;
  /** The most that the fee and the storage deposit can come to, where a dry run got far enough to tell. */
  readonly costs?: bigint;
  readonly mustRemain: bigint;
}

const insufficient = (message: string) => new CrossholdError("INSUFFICIENT_FUNDS", message);

export function shortOfCoin(
  account: string,
  free: bigint,
  { value, costs, mustRemain }: Needs,
  coin: Currency,
) {
  const parts = [
    ...(value > 0n ? [`${formatFunds(value, coin)} to send`] : []),
    `${costs === undefined ? "enough" : `up to ${formatFunds(costs, coin)}`} for the fee and the storage deposit`,
  ];
  return insufficient(
    `${account} has ${formatFunds(free, coin)}. It needs ${parts.join(", ")}, and ${formatFunds(mustRemain, coin)} that must stay so that the account is not reaped. Add funds, and try again.`,
  );
}

export async function shortOfToken(assets: Assets, account: string, { asset, amount }: Funds, held: bigint) {
  if (asset.kind === "nft") {
    return insufficient(`${account} does not own NFT ${asset.tokenId} of ${asset.id}. Check the token id.`);
  }
  const token = await assets.describe(asset);
  return insufficient(
    `${account} has ${formatFunds(held, token)} and needs ${formatFunds(amount, token)}. Add funds, and try again.`,
  );
}

/** A payout under the existential deposit cannot open an account. */
export async function checkPayout(
  chain: Substrate,
  coin: Currency,
  { asset, amount, seller }: Terms,
): Promise<void> {
  const { existentialDeposit } = chain.runtimes.current;
  if (asset.kind !== "native" || amount >= existentialDeposit) return;
  const { account } = await chain.blocks.account(seller);
  if (account.free + amount >= existentialDeposit) return;
  throw new CrossholdError(
    "INVALID_AMOUNT",
    `The seller has no account yet, and it takes ${formatFunds(existentialDeposit, coin)} to open one. Lock at least that, or have the account funded first.`,
  );
}
