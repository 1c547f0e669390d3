import type { Traffic } from "@crosshold/conformance/proxy";

const BROADCAST = /^(?:eth_sendRawTransaction|submit|author_submit\w+|broadcast_tx_\w+)$/;

interface Message {
  readonly id?: unknown;
  readonly method?: string;
  /** The XRP Ledger's word for a method. */
  readonly command?: string;
}

/**
 * The longest run of requests, each sent after the reply to the one before, that is answered before the first
 * broadcast leaves. Requests that overlap count once.
 */
export function roundTripsBeforeBroadcast(traffic: readonly Traffic[]): number {
  const depths = new Map<unknown, number>();
  let answered = 0;
  for (const { direction, body } of traffic) {
    for (const { id, method, command } of [JSON.parse(body)].flat() as Message[]) {
      if (direction === "reply") answered = Math.max(answered, depths.get(id) ?? 0);
      else if (BROADCAST.test(method ?? command ?? "")) return answered;
      else depths.set(id, answered + 1);
    }
  }
  throw new Error("Nothing was broadcast.");
}
