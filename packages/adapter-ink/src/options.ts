import type { SecretSource } from "@crosshold/core";
import { nodeUrl, optionsSchema, secretSource } from "@crosshold/core/adapter";
import * as v from "valibot";

/** The part of polkadot.js's `ApiPromise` that the adapter uses: `rpc`, called as a function. */
export interface Api {
  readonly rpc: object;
  readonly isReadyOrError: Promise<unknown>;
}

/** The fields of a backend's config that belong to the ink! adapter. */
export interface Options {
  /** The node: `ws(s)` or `http(s)`. Give this or `api`. */
  readonly url?: string;
  /** Your own `ApiPromise`. It is never disconnected for you. */
  readonly api?: Api;
  /** The escrow contract's address. Only `deploy` works without it. */
  readonly contract?: string;
  /** Whose contract it is: Crosshold's (the default), or the one that ink! tutorials teach. */
  readonly dialect: "crosshold" | "classic";
  /** The kind of key that a secret URI or mnemonic makes. Default: `"sr25519"`. */
  readonly keyType: "sr25519" | "ed25519" | "ecdsa";
  /** Unlocks a signer's key that is a JSON keystore. */
  readonly password?: SecretSource;
  /** When a write is done: once its block is `"finalized"` (the default), or as soon as it is `"included"`. */
  readonly finality: "finalized" | "included";
}

const CONTRACT = "Give the escrow contract's SS58 address.";

export const options: v.GenericSchema<unknown, Options> = v.pipe(
  optionsSchema({
    url: v.optional(nodeUrl),
    api: v.optional(
      v.custom<Api>(
        (value) => typeof value === "object" && value !== null && "isReadyOrError" in value,
        "Give an ApiPromise from @polkadot/api.",
      ),
    ),
    contract: v.optional(v.pipe(v.string(CONTRACT), v.trim(), v.regex(/^\w{46,66}$/, CONTRACT))),
    dialect: v.optional(v.picklist(["crosshold", "classic"], 'Give "crosshold" or "classic".'), "crosshold"),
    keyType: v.optional(
      v.picklist(["sr25519", "ed25519", "ecdsa"], 'Give "sr25519", "ed25519" or "ecdsa".'),
      "sr25519",
    ),
    password: v.optional(secretSource),
    finality: v.optional(
      v.picklist(["finalized", "included"], 'Give "finalized" or "included".'),
      "finalized",
    ),
  }),
  v.forward(
    v.partialCheck(
      [["url"], ["api"]],
      ({ url, api }) => (url === undefined) !== (api === undefined),
      "Give the node's url, or an ApiPromise as api, but not both.",
    ),
    ["url"],
  ),
);
