import type { Currency } from "@crosshold/core";
import { nodeUrl, optionsSchema } from "@crosshold/core/adapter";
import * as v from "valibot";

/** The fields of a backend's config that belong to the CosmWasm adapter. */
export interface Options {
  /** The node's CometBFT RPC, over `http(s)`. */
  readonly url: string;
  /** What the chain's addresses start with, such as `"wasm"` or `"kujira"`. */
  readonly prefix: string;
  /** Such as `"0.025ustake"`. Its denom is the backend's native coin. */
  readonly gasPrice: string;
  /** The escrow contract's address. Only `deploy` works without it. */
  readonly contract?: string;
  /** Whose messages the contract speaks: Crosshold's (the default), or Plasma OTC's. */
  readonly dialect: "crosshold" | "plasma";
  /** The symbol and decimals of bank denoms. They win over the chain's own metadata. */
  readonly denoms: Readonly<Record<string, Currency>>;
  /** The signed gas limit over the simulated gas. All of the limit is paid for. Default: 1.1. */
  readonly gasMultiplier: number;
  /** Which key a mnemonic makes. Default: `"m/44'/118'/0'/0/0"`. */
  readonly hdPath: string;
}

/** The Cosmos SDK's rule for a denom. */
export const DENOM = /^[a-zA-Z][a-zA-Z0-9/:._-]{2,127}$/;
/** A price's whole part, its fraction and its denom. */
export const GAS_PRICE = /^(\d{1,30})(?:\.(\d{1,18}))?([a-zA-Z][a-zA-Z0-9/:._-]{2,127})$/;

const text = (pattern: RegExp, message: string) =>
  v.pipe(v.string(message), v.trim(), v.regex(pattern, message));

const DECIMALS = "Give a whole number from 0 to 38.";
const MULTIPLIER = "Give a number from 1 to 10, such as 1.3.";

/** A `Uint128` has 39 digits. */
export const decimals = v.pipe(
  v.number(DECIMALS),
  v.integer(DECIMALS),
  v.minValue(0, DECIMALS),
  v.maxValue(38, DECIMALS),
);

const fields = optionsSchema({
  url: v.pipe(nodeUrl, v.regex(/^(?!wss?:)/i, "Give the node's RPC address with http or https.")),
  prefix: text(/^[a-z][a-z0-9]{0,29}$/, 'Give the start of the chain\'s addresses, such as "wasm".'),
  gasPrice: text(GAS_PRICE, 'Give a price and its denom, such as "0.025ustake".'),
  contract: v.optional(text(/^[a-z0-9]{39,100}$/i, "Give the escrow contract's bech32 address.")),
  dialect: v.optional(v.picklist(["crosshold", "plasma"], 'Give "crosshold" or "plasma".'), "crosshold"),
  denoms: v.optional(
    v.record(
      text(DENOM, 'Give a bank denom, such as "uatom".'),
      optionsSchema({
        symbol: text(/^[^\p{C}]{1,32}$/u, "Give a symbol of at most 32 characters."),
        decimals,
      }),
      'Give each denom its symbol and decimals: { "uatom": { "symbol": "ATOM", "decimals": 6 } }.',
    ),
    {},
  ),
  gasMultiplier: v.optional(
    v.pipe(v.number(MULTIPLIER), v.minValue(1, MULTIPLIER), v.maxValue(10, MULTIPLIER)),
    1.1,
  ),
  hdPath: v.optional(
    text(/^m(\/\d{1,9}'?){1,10}$/, "Give a path such as \"m/44'/118'/0'/0/0\"."),
    "m/44'/118'/0'/0/0",
  ),
});

export const options: v.GenericSchema<unknown, Options> = v.pipe(
  fields,
  v.forward(
    v.partialCheck(
      [["contract"], ["prefix"]],
      ({ contract, prefix }) => contract?.toLowerCase().startsWith(`${prefix}1`) ?? true,
      "This address does not start with the backend's prefix. Correct one of them.",
    ),
    ["contract"],
  ),
);
