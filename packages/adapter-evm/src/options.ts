import { nodeUrl, optionsSchema } from "@crosshold/core/adapter";
import * as v from "valibot";

/** The part of ethers' `JsonRpcProvider`, `WebSocketProvider` and `BrowserProvider` that the adapter uses. */
export interface Provider {
  send(method: string, params: unknown[]): Promise<unknown>;
}

/** When a block is final: once this many blocks, itself included, are on the chain, or once the node says so. */
export type Confirmations = number | "safe" | "finalized";

/** The fields of a backend's config that belong to the EVM adapter. */
export interface Options {
  /** The node: `http(s)` or `ws(s)`. Give this or `provider`. */
  readonly url?: string;
  /** Your own ethers provider. It is never closed for you. */
  readonly provider?: Provider;
  /** The escrow contract's address. Only `deploy` works without it. */
  readonly contract?: string;
  /** When a block is final: `"finalized"` (the default), `"safe"`, or a number of blocks. */
  readonly confirmations: Confirmations;
  /** The native coin's symbol. Default: `"ETH"`. */
  readonly symbol: string;
}

const isConfirmations = (value: unknown) =>
  typeof value === "number"
    ? Number.isInteger(value) && value >= 1 && value <= 10_000
    : value === "safe" || value === "finalized";

const CONTRACT = "Give the escrow contract's address: 0x and 40 hex digits.";
const SYMBOL = 'Give the native coin\'s symbol, such as "POL".';

export const options: v.GenericSchema<unknown, Options> = v.pipe(
  optionsSchema({
    url: v.optional(nodeUrl),
    provider: v.optional(
      v.custom<Provider>(
        (value) => typeof (value as Partial<Provider> | null)?.send === "function",
        "Give an ethers provider that has `send`, such as a JsonRpcProvider or a BrowserProvider.",
      ),
    ),
    contract: v.optional(v.pipe(v.string(CONTRACT), v.trim(), v.regex(/^(0x)?[0-9a-f]{40}$/i, CONTRACT))),
    confirmations: v.optional(
      v.custom<Confirmations>(isConfirmations, 'Give a whole number from 1 to 10000, "safe" or "finalized".'),
      "finalized",
    ),
    symbol: v.optional(v.pipe(v.string(SYMBOL), v.regex(/^[\w.-]{1,16}$/, SYMBOL)), "ETH"),
  }),
  v.forward(
    v.partialCheck(
      [["url"], ["provider"]],
      ({ url, provider }) => (url === undefined) !== (provider === undefined),
      "Give the node's url, or an ethers provider, but not both.",
    ),
    ["url"],
  ),
);
