import { type AssetInfo, type Backend, CrossholdError, formatAsset, type WaitOptions } from "@crosshold/core";
import { formatTime, quoted } from "@crosshold/core/adapter";
import type { Context } from "../context.js";
import { type Deal, type Offer, otherSide } from "../protocol/deal.js";
import { unsafeDeadlines } from "../protocol/safety.js";
import type { NewLeg } from "../record.js";
import type { Side } from "../swap.js";

/** An offer, with this desk's backend for each leg. */
export interface Proposal {
  readonly side: Side;
  readonly offer: Offer;
  /** Present once the taker is known. */
  readonly deal?: Deal;
  readonly backends: Readonly<Record<Side, Backend>>;
}

/** A proposal that has been checked against the chains and this desk's rules. */
export interface Trade extends Proposal {
  readonly legs: Readonly<Record<Side, NewLeg>>;
}

/** Does the same for both legs at once. */
export async function bothLegs<T>(work: (side: Side) => Promise<T>): Promise<Record<Side, T>> {
  const [maker, taker] = await Promise.all([work("maker"), work("taker")]);
  return { maker, taker };
}

export const giveAndGet = ({ side, legs }: Trade) => ({ give: legs[side], get: legs[otherSide(side)] });

/** The account and contract that a backend would swap with. One that cannot hold a safe lock is refused. */
export function swapAccount({ name, address, contract, capabilities }: Backend) {
  const unfit = (reason: string) =>
    new CrossholdError("UNSUPPORTED", `Backend ${quoted(name)} ${reason}, so it cannot swap. Use another.`);
  if (!capabilities.releases.includes("hashlock")) throw unfit("has no hashlocks");
  if (capabilities.revocable === "always") throw unfit("lets a payer take a lock back at any time");
  if (capabilities.expiry === "never") throw unfit("has no deadlines");
  if (capabilities.idempotency === "none") throw unfit("has nowhere to keep a lock's key");
  if (contract === undefined)
    throw new CrossholdError("INVALID_CONFIG", `Backend ${quoted(name)} names no contract. Set "contract".`);
  if (address === undefined)
    throw new CrossholdError("NO_SIGNER", `Backend ${quoted(name)} has no account. Give it a signer.`);
  return { address, contract };
}

export async function checkTrade(
  { safety }: Context,
  proposal: Proposal,
  options: WaitOptions,
): Promise<Trade> {
  const { side, offer, backends } = proposal;
  const [legs, now] = await Promise.all([
    bothLegs((each) => describeLeg(proposal, each, options)),
    bothLegs(async (each) => (await backends[each].head(options)).time),
  ]);
  if (now.maker > offer.validUntil)
    throw new CrossholdError(
      "EXPIRED",
      `The offer ended at ${formatTime(offer.validUntil)}. It takes a new one.`,
    );
  const danger = unsafeDeadlines(offer, side, now, safety);
  if (danger)
    throw new CrossholdError("INVALID_DEADLINE", `${danger} It takes an offer with other deadlines.`);
  return { ...proposal, legs };
}

/** How an amount is shown comes from this desk's own backend, never from the other party. */
async function describeLeg(
  { offer, deal, backends }: Proposal,
  side: Side,
  options: WaitOptions,
): Promise<NewLeg> {
  const backend = backends[side];
  const terms: Offer[Side] & { payer?: string; payee?: string } = (deal ?? offer)[side];
  const [info, { height }] = await Promise.all([
    backend.describe(terms.asset, options),
    backend.head({ ...options, final: true }),
    ...[terms.payer, terms.payee].map((address) => address && requireCanonical(backend, address, options)),
  ]);
  requireLockable(terms, info);
  return {
    ...terms,
    backend: backend.name,
    asset: info.asset,
    symbol: info.symbol,
    decimals: info.decimals,
    amount: BigInt(terms.amount),
    netAmount: BigInt(terms.netAmount),
    feeCurrency: backend.feeCurrency,
    since: height,
  };
}

/** A chain reports a lock in its own spelling. Under any other, the lock would not match its commitment. */
async function requireCanonical(backend: Backend, address: string, options: WaitOptions): Promise<void> {
  if (address === backend.address) return;
  const canonical = (await backend.balance({ ...options, address })).address;
  if (canonical !== address) throw misspelt("INVALID_ADDRESS", address, canonical);
}

function requireLockable(terms: Offer[Side], { asset, maxAmount }: AssetInfo): void {
  if (formatAsset(asset) !== terms.asset) throw misspelt("INVALID_ASSET", terms.asset, formatAsset(asset));
  if (BigInt(terms.amount) > (asset.kind === "nft" ? 1n : maxAmount)) {
    throw new CrossholdError(
      "INVALID_AMOUNT",
      `That is more of ${quoted(terms.asset)} than one escrow on ${terms.chain} can hold. It takes a smaller offer.`,
    );
  }
}

const misspelt = (code: "INVALID_ADDRESS" | "INVALID_ASSET", written: string, canonical: string) =>
  new CrossholdError(
    code,
    `The message has ${quoted(written)} where a desk writes ${quoted(canonical)}. Ask for a new one.`,
  );
