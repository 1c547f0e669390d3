import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as v from "valibot";
import { CrossholdError } from "../../errors.js";
import type { Terms } from "../../model/terms.js";

/** What a transaction asks the chain to do. */
export type Call =
  | { readonly verb: "deploy" }
  | ({ readonly contract: string } & (
      | { readonly verb: "initiate"; readonly terms: Terms; readonly fund: boolean }
      | { readonly verb: "deposit" | "cancel" | "dispute"; readonly ref: string }
      | { readonly verb: "approve"; readonly ref: string; readonly secret?: string }
      | { readonly verb: "rule"; readonly ref: string; readonly sellerShare: bigint }
      | { readonly verb: "withdraw"; readonly ref: string; readonly to: string }
    ));

/** A transaction, without its signature. */
export interface Message {
  readonly chain: string;
  readonly from: string;
  readonly nonce: number;
  readonly gasLimit: bigint;
  readonly call: Call;
}

const text = v.string();
const integer = v.pipe(v.number(), v.safeInteger());
const big = v.pipe(
  text,
  v.regex(/^-?\d{1,100}$/),
  v.transform((digits) => BigInt(digits)),
);

const asset = v.variant("kind", [
  v.object({ kind: v.literal("native") }),
  v.object({ kind: v.literal("token"), id: text }),
  v.object({ kind: v.literal("nft"), id: text, tokenId: text }),
]);

const terms = v.object({
  buyer: text,
  seller: text,
  sellerTag: v.optional(integer),
  asset,
  amount: big,
  release: v.variant("kind", [
    v.object({ kind: v.literal("mutual") }),
    v.object({ kind: v.literal("hashlock"), hash: text }),
    v.object({ kind: v.literal("time"), after: integer }),
    v.object({ kind: v.literal("payment"), asset, amount: big }),
  ]),
  expiresAt: v.optional(integer),
  revocable: v.boolean(),
  arbitration: v.optional(v.object({ arbiters: v.array(text), threshold: integer, rulingPeriod: integer })),
  key: text,
});

const target = { contract: text, ref: text };
const call = v.variant("verb", [
  v.object({ verb: v.literal("deploy") }),
  v.object({ verb: v.literal("initiate"), contract: text, terms, fund: v.boolean() }),
  v.object({ verb: v.picklist(["deposit", "cancel", "dispute"]), ...target }),
  v.object({ verb: v.literal("approve"), ...target, secret: v.optional(text) }),
  v.object({ verb: v.literal("rule"), ...target, sellerShare: big }),
  v.object({ verb: v.literal("withdraw"), ...target, to: text }),
]);

const message = v.object({ chain: text, from: text, nonce: integer, gasLimit: big, call });
const signed = v.pipe(text, v.parseJson(), v.object({ message, signature: text }));

/** JSON with its keys in order and its `bigint`s as strings, so that equal values have equal hashes. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_key, part) => {
    if (typeof part === "bigint") return part.toString();
    if (typeof part !== "object" || part === null || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** The SHA-256 of a value's encoding, in hex. */
export const digest = (value: unknown): string => bytesToHex(sha256(utf8ToBytes(encode(value))));

export const addressOf = (seed: unknown): string => `mem${digest(seed).slice(0, 40)}`;
export const isAddress = (address: string): boolean => /^mem[0-9a-f]{40}$/.test(address);

/**
 * A keyed hash stands in for a signature. Only the key can make one, which is all that a test needs, but
 * the ledger must hold the key to check it. No real chain could work so.
 */
export function signatureOf(message: Message, key: string): string {
  return bytesToHex(hmac(sha256, utf8ToBytes(key), utf8ToBytes(encode(message))));
}

/** The bytes to broadcast. */
export function sign(message: Message, key: string): string {
  return encode({ message, signature: signatureOf(message, key) });
}

export function parseMessage(payload: unknown): Message {
  return parse(message, payload, "Give the `unsigned` field of a prepared transaction.");
}

export function parseSigned(raw: string): { message: Message; signature: string; hash: string } {
  const transaction = parse(signed, raw, "Give what the chain's `sign` returned.");
  return { ...transaction, hash: digest(transaction) };
}

function parse<T>(schema: v.GenericSchema<unknown, T>, input: unknown, advice: string): T {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  // Valibot's issues repeat the input, which may hold a secret.
  throw new CrossholdError("INVALID_INPUT", `That is not a memory chain's transaction. ${advice}`);
}
