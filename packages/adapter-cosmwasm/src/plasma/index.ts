import { type Capabilities, CrossholdError, type Gap } from "@crosshold/core";
import type { OpenDialect } from "../dialect.js";
import { formatDraft, parseDraft, toDraft } from "./draft.js";
import { explain } from "./errors.js";
import { events, noticeOf } from "./events.js";
import { Finder } from "./finder.js";
import { list, NUMBER } from "./list.js";
import { plan } from "./plan.js";
import { Queries } from "./queries.js";
import { afterFees, toRecord } from "./record.js";

const secondDeposit = (state: Gap["state"]): Gap => ({
  verb: "deposit",
  by: ["buyer"],
  state,
  outcome: state,
  description: `The contract takes a second deposit for a ${state} deal. It makes another deal, which has a number of its own and must be refunded by it.`,
});

const CAPABILITIES: Capabilities = Object.freeze({
  releases: ["payment"],
  assets: ["native", "token"],
  expiry: "optional",
  revocable: "always",
  sellerCancels: false,
  unfundedCancel: "off-chain",
  arbiters: false,
  credits: false,
  tags: false,
  publicDeals: true,
  deploy: true,
  preparesFunded: true,
  idempotency: "best-effort",
  gaps: (["funded", "completed", "cancelled"] as const).map(secondDeposit),
} as const);

/** Drives Plasma OTC, or any contract that speaks its messages. */
export const openPlasma: OpenDialect = (chain, contract) => {
  const queries = new Queries(chain, contract);
  const finder = new Finder(queries);

  return {
    capabilities: CAPABILITIES,
    extension: finder,
    async recognise() {
      await Promise.all([queries.fees(), queries.market(false, { limit: 1, oldestFirst: false })]);
    },
    parseRef(text) {
      if (NUMBER.test(text)) return String(Number(text));
      if (parseDraft(chain, text)) return text;
      throw new CrossholdError(
        "INVALID_ID",
        /^d(?!1\.)\d+\./.test(text)
          ? "This draft is in a newer format than this version of Crosshold reads. Upgrade it."
          : "A Plasma id ends in a deal's number, or in a draft's terms and their checksum. Copy the whole id.",
      );
    },
    checkTerms: async (terms) => void toDraft(chain, terms),
    async read(ref) {
      const [found, fees] = await Promise.all([finder.find(ref), queries.fees()]);
      const escrow = toRecord(chain, found);
      return { escrow: escrow && afterFees(escrow, fees), head: found.head };
    },
    // Every draft can be read, so one counts as there only once it is funded: until then its terms are checked anew.
    async locate(terms) {
      const ref = formatDraft(toDraft(chain, terms));
      return (await finder.find(ref)).deal && ref;
    },
    list: (query) => list(finder, query),
    events: (query) => events(finder, query),
    plan: (operation) => plan(finder, operation),
    explain,
    refOf: (emitted) =>
      emitted
        .map(noticeOf)
        .find((notice) => notice?.action === "create")
        ?.number.toString(),
  };
};
