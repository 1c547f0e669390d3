import { CrossholdError, type EventType } from "@crosshold/core";
import type { ChainEvent } from "@crosshold/core/adapter";
import type { Dialect, Emitted } from "../dialect.js";
import type { Finder } from "./finder.js";
import { ACTIONS } from "./guesses.js";
import { NUMBER } from "./list.js";
import { isFilled } from "./record.js";
import type { Stored } from "./replies.js";

/** What an event says was done, and to which deal. */
export function noticeOf({ attributes }: Emitted): { action: string; number: number } | undefined {
  const [action, id = ""] = ["action", "id"].map((name) => attributes.find(({ key }) => key === name)?.value);
  return action !== undefined && NUMBER.test(id) ? { action, number: Number(id) } : undefined;
}

/** Every party's events: who a public deal belongs to changes when it is taken, and their order must not. */
export async function events(
  finder: Finder,
  { from, to }: Parameters<Dialect["events"]>[0],
): ReturnType<Dialect["events"]> {
  const { queries } = finder;

  async function typesOf(action: string, deal: Stored, height: number): Promise<EventType[]> {
    if (action === "create") return ["initiated", "funded"];
    if (action === ACTIONS.refund) return ["cancelled"];
    if (action !== ACTIONS.take || !isFilled(deal)) return [];
    const then = deal.type === "Standard" ? deal : await queries.dealAt(deal.number, height);
    return then?.status === "Completed" ? ["completed"] : [];
  }

  const emitted = await queries.chain.emitted(queries.contract(), from, to);
  // Several fills in the block that completes a deal fall on one key.
  const found = new Map<string, ChainEvent>();
  for (const { height, ...event } of emitted.events) {
    const notice = noticeOf(event);
    if (!notice) continue;
    const { deal, head } = await queries.deal(notice.number);
    if (head.height < height)
      throw new CrossholdError("NETWORK", "The node is behind its own events. Try again.");
    if (!deal) continue;
    const ref = await finder.refOf(deal);
    for (const type of await typesOf(notice.action, deal, height))
      found.set(`${type} ${ref}`, { type, ref, height });
  }
  return { events: [...found.values()], to: emitted.to };
}
