import type { WaitOptions } from "@crosshold/core";
import type { Context } from "./context.js";
import { swapId } from "./protocol/deal.js";
import { badMessage } from "./protocol/envelope.js";
import {
  type Acceptance,
  formatAcceptance,
  formatOffer,
  offerDigest,
  parseMessage,
} from "./protocol/message.js";
import { newRecord, swapLock, toSwap } from "./record.js";
import type { Swap } from "./swap.js";
import { price } from "./trade/price.js";
import { receiveAcceptance, receiveOffer, seenBefore } from "./trade/receive.js";
import { checkTrade, giveAndGet } from "./trade/trade.js";

/** Commits this desk as the taker of an offer. It locks nothing. */
export async function accept(
  context: Context,
  text: string,
  options: WaitOptions = {},
): Promise<{ swap: Swap; acceptance: string }> {
  const message = parseMessage(text);
  if (message.kind !== "offer")
    throw badMessage("This is an acceptance, not an offer. Give it to `confirm`.");
  const { offer } = message;
  const { repeats, ...proposal } = await receiveOffer(context, offer, options);
  const trade = await checkTrade(context, proposal, options);
  await price(trade, options);
  const { deal } = proposal;
  const { hash, note, validUntil } = offer;
  const id = swapId(hash);
  const record = newRecord({
    id,
    hash,
    side: "taker",
    offer: formatOffer(offer),
    deal,
    note,
    validUntil,
    ...giveAndGet(trade),
  });
  if (!repeats && !(await context.store.insert(record))) throw seenBefore(id);
  const addresses = { payee: deal.maker.payee, payer: deal.taker.payer };
  return {
    swap: toSwap(repeats ?? record),
    acceptance: formatAcceptance({ swap: id, offer: offerDigest(offer), ...addresses }),
  };
}

/** Commits this desk as the maker whose offer was accepted. It locks nothing. */
export async function confirm(
  context: Context,
  text: string,
  options: WaitOptions = {},
): Promise<{ swap: Swap }> {
  const message = parseMessage(text);
  if (message.kind !== "acceptance")
    throw badMessage(
      "This is an offer, not an acceptance. Ask the taker for the text that starts with chdaccept1.",
    );
  const { acceptance } = message;
  const work = (lost: AbortSignal) => commit(context, acceptance, lost, options);
  return context.store.lock(swapLock(acceptance.swap), work, { signal: options.signal });
}

async function commit(context: Context, acceptance: Acceptance, lost: AbortSignal, options: WaitOptions) {
  const { record: offered, ...proposal } = await receiveAcceptance(context, acceptance, options);
  const trade = await checkTrade(context, proposal, options);
  await price(trade, options);
  const { id, hash, side, offer, note, createdAt } = offered;
  const { validUntil } = trade.offer;
  const record = {
    ...newRecord({ id, hash, side, offer, note, validUntil, deal: proposal.deal, ...giveAndGet(trade) }),
    createdAt,
  };
  lost.throwIfAborted();
  await context.store.update(record);
  return { swap: toSwap(record) };
}
