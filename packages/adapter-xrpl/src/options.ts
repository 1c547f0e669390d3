import type { SecretSource } from "@crosshold/core";
import { nodeUrl, optionsSchema, secretSource } from "@crosshold/core/adapter";
import * as v from "valibot";

/** The fields of a backend's config that belong to the XRPL adapter. */
export interface Options {
  /** The server's WebSocket: `ws(s)`. */
  readonly url: string;
  /** The account that the signer's key is the regular key of. Default: the key's own account. */
  readonly account?: string;
  /** What the buyer's approval of a `mutual` escrow is derived from. Default: the signer's seed. */
  readonly approvalSecret?: SecretSource;
  /** How many keys sign for a multi-signed account. Each adds a base fee. Default: 0. */
  readonly signers: number;
  /** How many ledgers back `initiate` looks for an escrow with the same key. Default: 25,000, about a day. */
  readonly keyWindow: number;
  /** How many ledgers a prepared transaction stays valid for. Default: 150,000, about a week. */
  readonly preparedWindow: number;
}

function count(least: number, most: number) {
  const advice = `Give a whole number from ${least} to ${most}.`;
  return v.pipe(v.number(advice), v.integer(advice), v.minValue(least, advice), v.maxValue(most, advice));
}

export const options: v.GenericSchema<unknown, Options> = optionsSchema({
  url: v.pipe(nodeUrl, v.regex(/^ws/i, "Give the server's WebSocket URL, starting with ws:// or wss://.")),
  account: v.optional(v.pipe(v.string("Give the account's address."), v.trim())),
  approvalSecret: v.optional(secretSource),
  signers: v.optional(count(0, 32), 0),
  keyWindow: v.optional(count(1, 100_000_000), 25_000),
  preparedWindow: v.optional(count(1, 100_000_000), 150_000),
});
