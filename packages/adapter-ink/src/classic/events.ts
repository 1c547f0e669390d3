import type { ChainEvent } from "@crosshold/core/adapter";
import type { Chain, Dialect } from "../dialect.js";
import { type Notice, noticeOf } from "./notice.js";
import { getPastEscrow, isParty } from "./stored.js";

/** No topic names a party, so each event's escrow is read to see whose it is. */
export async function events(
  chain: Chain,
  contract: string,
  { party, from, to }: Parameters<Dialect["events"]>[0],
): ReturnType<Dialect["events"]> {
  const escrowAt = async (id: bigint, height: number) =>
    getPastEscrow(chain, contract, id, (await chain.blockAt(height)).hash);

  async function eventOf({ type, id }: Notice, height: number): Promise<ChainEvent | undefined> {
    const escrow = await escrowAt(id, height);
    if (!escrow || !isParty(escrow, party)) return undefined;
    const where = { ref: String(id), height };
    if (type === "initiated" || type === "funded" || type === "completed") return { type, ...where };
    if (escrow.state === "completed") return { type: "completed", ...where };
    // Cancelling again succeeds and emits again, though nothing happens.
    const isNew = escrow.state === "cancelled" && (await escrowAt(id, height - 1))?.state !== "cancelled";
    return isNew ? { type: "cancelled", ...where } : undefined;
  }

  const emitted = await chain.emitted(contract, from, to);
  // Each thing happens to an escrow once, so a second cancellation in one block falls on the first one's key.
  const found = new Map<string, ChainEvent>();
  for (const each of emitted.events) {
    const notice = noticeOf(each);
    const event = notice && (await eventOf(notice, each.height));
    if (event) found.set(`${event.type} ${event.ref}`, event);
  }
  return { events: [...found.values()], to: emitted.to };
}
