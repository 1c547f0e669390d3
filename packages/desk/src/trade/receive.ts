import { CrossholdError, type WaitOptions } from "@crosshold/core";
import { type Context, findBackend } from "../context.js";
import { type Deal, type Offer, swapId, type TakerAddresses, toDeal } from "../protocol/deal.js";
import { type Acceptance, formatOffer, offerDigest, parseOffer } from "../protocol/message.js";
import type { SwapRecord } from "../record.js";
import { bothLegs, type Proposal, swapAccount } from "./trade.js";

type Agreed = Proposal & { readonly deal: Deal };

/** Claiming one swap publishes its secret, which would open any other under the same hash. */
export const seenBefore = (id: string) =>
  new CrossholdError(
    "INVALID_STATE",
    `This desk already has swap ${id} under that offer's hash, and a hash is safe only once. Ask for a new offer.`,
  );

const hasTaker = ({ deal }: SwapRecord, { payee, payer }: TakerAddresses) =>
  deal?.maker.payee === payee && deal.taker.payer === payer;

const awaitsMaker = ({ side, state, get }: SwapRecord) =>
  side === "taker" && state === "open" && get?.state === "unlocked";

/** Another desk's offer, with this one as its taker. `repeats` is its swap, if it is accepted and not yet locked. */
export async function receiveOffer(
  context: Context,
  offer: Offer,
  options: WaitOptions,
): Promise<Agreed & { readonly repeats?: SwapRecord }> {
  const id = swapId(offer.hash);
  const repeats = await context.store.read(id);
  if (repeats && !(awaitsMaker(repeats) && repeats.offer === formatOffer(offer))) throw seenBefore(id);
  const backends = await bothLegs((side) => findBackend(context, offer[side], options));
  const addresses = {
    payee: swapAccount(backends.maker).address,
    payer: swapAccount(backends.taker).address,
  };
  if (repeats && !hasTaker(repeats, addresses)) throw seenBefore(id);
  return { side: "taker", offer, deal: toDeal(offer, addresses), backends, repeats };
}

/** The answer to one of this desk's offers. Every term but the taker's addresses comes from the store. */
export async function receiveAcceptance(
  context: Context,
  acceptance: Acceptance,
  options: WaitOptions,
): Promise<Agreed & { readonly record: SwapRecord }> {
  const record = await context.store.read(acceptance.swap);
  if (record?.side !== "maker")
    throw new CrossholdError(
      "NOT_FOUND",
      "This accepts no offer of this desk's. Give it to the desk that made the offer.",
    );
  if (record.state === "abandoned" && !record.deal)
    throw new CrossholdError("EXPIRED", `The offer for swap ${record.id} has ended. Make a new one.`);
  if (record.state !== "offered" || record.offer === undefined)
    throw new CrossholdError(
      "INVALID_STATE",
      hasTaker(record, acceptance)
        ? `This desk has that taker's acceptance already, and swap ${record.id} is ${record.state}.`
        : `Another taker has accepted swap ${record.id} already. Make a new offer for this one.`,
    );
  const offer = parseOffer(record.offer);
  if (acceptance.offer !== offerDigest(offer)) {
    throw new CrossholdError(
      "INVALID_TERMS",
      "The taker accepted terms that this desk did not offer: the offer was altered. Make a new one.",
    );
  }
  return { ...(await ownOffer(context, offer, options)), deal: toDeal(offer, acceptance), record };
}

/** An offer that this desk made, with the backends that act as the accounts in it. */
export async function ownOffer(context: Context, offer: Offer, options: WaitOptions): Promise<Proposal> {
  const accounts = { maker: offer.maker.payer, taker: offer.taker.payee };
  const backends = await bothLegs((side) =>
    findBackend(context, { ...offer[side], address: accounts[side] }, options),
  );
  return { side: "maker", offer, backends };
}
