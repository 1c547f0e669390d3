import { type Capabilities, CrossholdError } from "@crosshold/core";
import type { OpenDialect } from "../dialect.js";
import { explain } from "./errors.js";
import { events } from "./events.js";
import { list } from "./list.js";
import { UNUSED_ID } from "./messages.js";
import { noticeOf } from "./notice.js";
import { plan } from "./plan.js";
import { reader } from "./read.js";
import { recognise } from "./recognise.js";

const CAPABILITIES: Capabilities = Object.freeze({
  releases: ["mutual"],
  assets: ["native"],
  expiry: "never",
  revocable: "always",
  sellerCancels: true,
  unfundedCancel: "either",
  arbiters: false,
  credits: false,
  tags: false,
  deploy: false,
  preparesFunded: false,
  idempotency: "none",
  gaps: [
    {
      verb: "cancel",
      by: ["buyer", "seller"],
      state: "cancelled",
      outcome: "cancelled",
      description: "A party can cancel a cancelled escrow again. It emits another event, and moves no money.",
    },
  ],
} as const);

/** Drives any build of the escrow that ink! tutorials teach, by its interface alone. */
export const openClassic: OpenDialect = (chain, contract) => ({
  capabilities: CAPABILITIES,
  recognise: () => recognise(chain, contract()),
  parseRef,
  read: reader(chain, contract),
  list: (query) => list(chain, contract(), query),
  events: (query) => events(chain, contract(), query),
  plan: async (operation) => plan(chain, contract(), operation),
  explain,
  refOf: (emitted) =>
    emitted
      .map(noticeOf)
      .find((notice) => notice?.type === "initiated")
      ?.id.toString(),
});

function parseRef(text: string): string {
  if (/^\d{1,20}$/.test(text) && BigInt(text) <= UNUSED_ID) return BigInt(text).toString();
  throw new CrossholdError(
    "INVALID_ID",
    "A classic escrow's id ends in its number, in decimal and below 2^64. Copy the whole id.",
  );
}
