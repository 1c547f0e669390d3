import type { WaitOptions } from "@crosshold/core";
import type { Context } from "./context.js";
import type { OfferInput, SwapQuote } from "./desk.js";
import { swapId } from "./protocol/deal.js";
import { formatOffer, parseMessage } from "./protocol/message.js";
import type { NewLeg } from "./record.js";
import type { Leg } from "./swap.js";
import { draft } from "./trade/draft.js";
import { price } from "./trade/price.js";
import { ownOffer, receiveAcceptance, receiveOffer } from "./trade/receive.js";
import { checkTrade, giveAndGet, type Proposal } from "./trade/trade.js";

/** Makes every check that `offer`, `accept` or `confirm` would, and stores nothing. */
export async function quote(
  context: Context,
  subject: string | OfferInput,
  options: WaitOptions = {},
): Promise<SwapQuote> {
  const trade = await checkTrade(context, await propose(context, subject, options), options);
  const { give, get } = giveAndGet(trade);
  const { note } = trade.offer;
  return {
    side: trade.side,
    give: unlocked(give),
    get: unlocked(get),
    ...(note && { note }),
    ...(await price(trade, options)),
  };
}

async function propose(
  context: Context,
  subject: string | OfferInput,
  options: WaitOptions,
): Promise<Proposal> {
  if (typeof subject !== "string") return draft(context, subject, options);
  const message = parseMessage(subject);
  if (message.kind === "acceptance") return receiveAcceptance(context, message.acceptance, options);
  const { offer } = message;
  const known = await context.store.read(swapId(offer.hash));
  const own = known?.state === "offered" && known.offer === formatOffer(offer);
  return (own ? ownOffer : receiveOffer)(context, offer, options);
}

const unlocked = ({ since, ...leg }: NewLeg): Leg => ({ ...leg, state: "unlocked", fees: 0n });
