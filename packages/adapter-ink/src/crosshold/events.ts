import type { EventType } from "@crosshold/core";
import type { Abi } from "@polkadot/api-contract/Abi";
import type { Chain, Emitted } from "../dialect.js";
import { onChain } from "./terms.js";

/** One of the contract's events. */
export interface Notice {
  readonly type: EventType;
  readonly ref: string;
  readonly parties: readonly string[];
  readonly by?: string;
}

const TYPES: Record<string, EventType> = {
  Initiated: "initiated",
  Funded: "funded",
  Approved: "approved",
  Disputed: "disputed",
  Ruled: "ruled",
  Completed: "completed",
  Cancelled: "cancelled",
  Withdrawn: "withdrawn",
};

/** ink! 5 names an event by its first topic, not by its place in the metadata. An unknown one is skipped. */
export function noticeOf(
  abi: Abi,
  chain: Pick<Chain, "address" | "accountId">,
  { topics, data }: Emitted,
): Notice | undefined {
  const event = abi.events.find(({ signatureTopic }) => signatureTopic === topics[0]);
  const type = TYPES[event?.identifier.split("::").at(-1) ?? ""];
  if (!event || !type) return undefined;
  const [id, buyer, seller, by] = event.fromU8a(data).args;
  const account = (field: unknown) => onChain(chain, String(field));
  const named = type === "approved" || type === "ruled" || type === "withdrawn";
  return {
    type,
    ref: id?.toHex() ?? "",
    parties: [buyer, seller].map(account),
    ...(named && { by: account(by) }),
  };
}
