import type { Asset } from "./asset.js";
import type { EscrowVerb, Party, Role, State } from "./escrow.js";
import type { Release } from "./terms.js";

/** A step that Crosshold refuses but the chain does not: other software can take it. */
export interface Gap {
  readonly verb: EscrowVerb;
  readonly by: readonly Role[];
  /** The state that the step starts from. */
  readonly state: State;
  /** Set where the gap exists only under this release rule. */
  readonly release?: Release["kind"];
  /** Set where the gap opens only once this party has approved. */
  readonly approvedBy?: Party;
  /** The state that the chain is left in. */
  readonly outcome: State;
  readonly description: string;
}

/** What a backend can enforce. Terms beyond it are refused with `UNSUPPORTED`; nothing is emulated. */
export interface Capabilities {
  readonly releases: readonly Release["kind"][];
  readonly assets: readonly Asset["kind"][];
  readonly expiry: "optional" | "required" | "never";
  readonly revocable: "optional" | "always" | "never";
  /** Whether the seller can hand a deposit back before it expires. */
  readonly sellerCancels: boolean;
  /** Who can cancel an unfunded escrow. `off-chain`: nobody needs to, since nothing is on chain yet. */
  readonly unfundedCancel: "either" | "buyer" | "off-chain";
  readonly arbiters: boolean;
  /** Whether a payout that fails becomes a credit for `withdraw`. */
  readonly credits: boolean;
  /** Whether a seller can have a destination tag. */
  readonly tags: boolean;
  /** Whether the seller of a `payment` escrow can be `"anyone"`. Default: no. */
  readonly publicDeals?: boolean;
  /** Whether `deploy` can put a contract on the chain. */
  readonly deploy: boolean;
  /** Whether `prepare` takes `fund`. It cannot where the deposit needs an id that the chain has yet to give. */
  readonly preparesFunded: boolean;
  /** Who keeps a `key` from making two escrows: the chain, a search by the adapter, or nobody. */
  readonly idempotency: "enforced" | "best-effort" | "none";
  readonly gaps: readonly Gap[];
}

/** The whole model, with every rule enforced by the chain: what Crosshold's own contracts offer. */
export const FULL_CAPABILITIES: Capabilities = Object.freeze({
  releases: ["mutual", "hashlock", "time", "payment"],
  assets: ["native", "token", "nft"],
  expiry: "optional",
  revocable: "optional",
  sellerCancels: true,
  unfundedCancel: "either",
  arbiters: true,
  credits: true,
  tags: false,
  deploy: true,
  preparesFunded: true,
  idempotency: "enforced",
  gaps: [],
} as const);
