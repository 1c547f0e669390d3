import { CrossholdError, type Json } from "@crosshold/core";
import type { AdapterContext, Instruction, Signed, Signer } from "@crosshold/core/adapter";
import { ed25519 } from "@noble/curves/ed25519.js";
import { parse } from "superjson";

/** What is signed. The chain's id and the nonce keep it from being used elsewhere, or twice. */
export type Message = { chain: string; nonce: number; call: Instruction };

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const bytes = (digits: string) => Buffer.from(digits, "hex");

/** Keys, addresses (Ed25519 public keys) and refs are all 32 bytes in hex. */
export function hex32(text: string, code: "INVALID_CONFIG" | "INVALID_ADDRESS" | "INVALID_ID"): string {
  if (/^[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  throw new CrossholdError(code, "On this ledger a key, an address and an id's last part are 64 hex digits.");
}

export const addressOf = (key: string) => hex(ed25519.getPublicKey(bytes(key)));

export function signerOf(signer: NonNullable<AdapterContext["signer"]>): Signer {
  const key = hex32(signer.kind === "key" ? signer.key.reveal() : "", "INVALID_CONFIG");
  const sign = (payload: Json) => hex(ed25519.sign(Buffer.from(String(payload)), bytes(key))) + payload;
  return { address: addressOf(key), sign: async ({ payload }) => decode(sign(payload)) };
}

/** A signed transaction is its signature, which serves as its hash too, and then its message. */
export function decode(raw: string): Signed & Message {
  const message = parse<Message>(raw.slice(128));
  const marks = { from: message.call.from, nonce: message.nonce };
  return { ...message, raw, hash: raw.slice(0, 128), marks };
}

export const isAuthentic = ({ raw, hash, call }: Signed & Message) =>
  /^[0-9a-f]{128}$/.test(hash) &&
  ed25519.verify(bytes(hash), Buffer.from(raw.slice(128)), bytes(call.from), { zip215: false });
