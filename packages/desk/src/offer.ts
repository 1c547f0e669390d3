import type { WaitOptions } from "@crosshold/core";
import type { Context } from "./context.js";
import type { OfferInput } from "./desk.js";
import { swapId } from "./protocol/deal.js";
import { formatOffer } from "./protocol/message.js";
import { newRecord, toSwap } from "./record.js";
import type { Swap } from "./swap.js";
import { draft } from "./trade/draft.js";
import { price } from "./trade/price.js";
import { seenBefore } from "./trade/receive.js";
import { checkTrade, giveAndGet } from "./trade/trade.js";

/** Stores a new offer that this desk could honour now, and returns its text. */
export async function offer(
  context: Context,
  input: OfferInput,
  options: WaitOptions = {},
): Promise<{ swap: Swap; offer: string }> {
  const trade = await checkTrade(context, await draft(context, input, options), options);
  await price(trade, options);
  const { hash, note, validUntil } = trade.offer;
  const text = formatOffer(trade.offer);
  const record = newRecord({
    id: swapId(hash),
    hash,
    side: "maker",
    offer: text,
    note,
    validUntil,
    ...giveAndGet(trade),
  });
  if (!(await context.store.insert(record))) throw seenBefore(record.id);
  return { swap: toSwap(record), offer: text };
}
