import { u8aToBigInt, u8aToHex } from "@polkadot/util";
import { blake2AsHex } from "@polkadot/util-crypto";
import type { Emitted } from "../dialect.js";

/** One of the contract's events. `settled` is `Completed` or `Canceled`: only the escrow's state can say which. */
export interface Notice {
  readonly type: "initiated" | "funded" | "completed" | "cancelled" | "settled";
  readonly id: bigint;
}

/** ink! 5 hashes an event's name with its fields' types, spelt as the source spells them. */
const BY_SIGNATURE = new Map<string, Notice["type"]>([
  [blake2AsHex("Completed(u64)"), "completed"],
  [blake2AsHex("Canceled(u64)"), "cancelled"],
]);

/** A source that names `u64` or `Balance` by an alias has other signatures, but events of the same length. */
const BY_LENGTH = new Map<number, Notice["type"]>([
  [8 + 32 + 32 + 16, "initiated"],
  [8 + 16, "funded"],
  [8, "settled"],
]);

export function noticeOf({ topics, data }: Emitted): Notice | undefined {
  const [signature = "", topic] = topics;
  const id = data.subarray(0, 8);
  const shape = BY_LENGTH.get(data.length);
  // A topic that fits in 32 bytes is padded, not hashed.
  if (!shape || topic !== u8aToHex(id).padEnd(66, "0")) return undefined;
  return { type: shape === "settled" ? (BY_SIGNATURE.get(signature) ?? shape) : shape, id: u8aToBigInt(id) };
}
