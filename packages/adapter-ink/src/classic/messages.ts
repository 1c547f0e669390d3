import { bnToU8a, u8aConcat, u8aEq } from "@polkadot/util";
import { blake2AsU8a } from "@polkadot/util-crypto";

/** The largest `u64`. The counter overflows before it gives this id out, so no escrow has it. */
export const UNUSED_ID = 2n ** 64n - 1n;

/** The messages whose one argument is an escrow's id. */
export type IdMessage = "deposit_assets" | "complete_escrow" | "cancel_escrow" | "get_escrow";

/** ink!'s default selector: the first four bytes of the BLAKE2b-256 of the message's name. */
const selector = (name: string) => blake2AsU8a(name).subarray(0, 4);

export function message(name: IdMessage, id: bigint): Uint8Array {
  return u8aConcat(selector(name), bnToU8a(id, { bitLength: 64 }));
}

export function initiateMessage(seller: Uint8Array, amount: bigint): Uint8Array {
  return u8aConcat(selector("initiate_escrow"), seller, bnToU8a(amount, { bitLength: 128 }));
}

/** The contract's `Error`, in the order of its variants. */
const FAULTS = [
  "Unauthorized",
  "InvalidState",
  "InvalidAmount",
  "AlreadyApproved",
  "InvalidParticipants",
  "TransferFailed",
  "NotFound",
  "IdOverflow",
] as const;

export type Fault = (typeof FAULTS)[number];

/** Reads `Ok(Err(fault))`: the outer `Result` is ink!'s own, and the inner one the message's. */
export function faultOf(output: Uint8Array): Fault | undefined {
  return FAULTS.find((_, index) => u8aEq(output, Uint8Array.of(0, 1, index)));
}
