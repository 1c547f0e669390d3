import { CrossholdError } from "@crosshold/core";
import { type Funds, formatFunds, quoted } from "@crosshold/core/adapter";
import type { Call } from "./call.js";
import type { Cosmos } from "./chain.js";
import { sumCoins } from "./messages.js";

/** What a call takes of an asset, and what its sender has. */
export interface Holding extends Funds {
  readonly held: bigint;
}

/** The sender's holdings of all that a call spends. The native coin is always there, since it pays the fee. */
export function holdings(chain: Cosmos, from: string, { messages, spends }: Call): Promise<Holding[]> {
  const coins = sumCoins(messages.flatMap((message) => ("funds" in message && message.funds) || []));
  if (!coins.some(({ denom }) => denom === chain.denom)) coins.push({ denom: chain.denom, amount: 0n });
  const funds = coins.map(({ denom, amount }): Funds => ({ asset: chain.assetOf(denom), amount }));
  return Promise.all(
    [...(spends ? [spends] : []), ...funds].map(async ({ asset, amount }) => ({
      asset,
      amount,
      held: await chain.assets.balance(from, asset),
    })),
  );
}

/** Throws for the first holding that falls short. Without `fee`, only the least fee is counted. */
export async function checkFunds(chain: Cosmos, from: string, all: readonly Holding[], fee?: bigint) {
  const short = all.find(
    ({ asset, amount, held }) => held < amount + (asset.kind === "native" ? (fee ?? 1n) : 0n),
  );
  if (!short) return;
  const { asset, amount, held } = short;
  if (asset.kind === "nft") {
    const message = `${from} does not own NFT ${quoted(asset.tokenId)} of ${asset.id}. Check the token id.`;
    throw new CrossholdError("INSUFFICIENT_FUNDS", message);
  }
  const currency = await chain.describe(asset);
  const figure = (value: bigint) => formatFunds(value, currency);
  const needs = [
    ...(amount > 0n ? [figure(amount)] : []),
    ...(asset.kind === "native" ? [`${fee === undefined ? "enough" : figure(fee)} for the fee`] : []),
  ];
  throw new CrossholdError(
    "INSUFFICIENT_FUNDS",
    `${from} has ${figure(held)}. It needs ${needs.join(" and ")}. Add funds, and try again.`,
  );
}
