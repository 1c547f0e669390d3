import type { EventType } from "@crosshold/core";
import type { ChainEvent } from "@crosshold/core/adapter";
import type { Emitted } from "../dialect.js";

const NAMED: readonly EventType[] = ["approved", "ruled", "withdrawn"];
const TYPES: readonly EventType[] = ["initiated", "funded", "disputed", "completed", "cancelled", ...NAMED];

/** The attributes of one of the contract's own events. */
export function fieldsOf({ type, attributes }: Emitted): Readonly<Record<string, string>> {
  return type === "wasm-crosshold"
    ? Object.fromEntries(attributes.map(({ key, value }) => [key, value]))
    : {};
}

/** The event, if it is one that `watch` tells and its escrow is `party`'s. */
export function eventOf(emitted: Emitted & { readonly height: number }, party: string): ChainEvent[] {
  const { action, id, buyer, seller, by } = fieldsOf(emitted);
  const type = TYPES.find((each) => each === action);
  if (!type || !id || (party !== buyer && party !== seller)) return [];
  return [{ type, ref: id, height: emitted.height, ...(NAMED.includes(type) && { by }) }];
}
