import { open, transition } from "@crosshold/core/adapter";
import { describeConformance } from "../src/index.js";
import { alteredChain, refuse, unsupported } from "./altered-chain.js";

// Sound adapters with fewer capabilities. They run the branches of the suite that a full one never reaches.

const BARE = { arbiters: false, credits: false, deploy: false };
const sequences = { runs: 6 };
const expired = ({ expiresAt }, now) => now > expiresAt;

const planning = (inner, plan = (operation) => inner.plan(operation)) => ({
  plan: async (operation) =>
    ["dispute", "rule", "withdraw"].includes(operation.verb) ? unsupported() : plan(operation),
});

/** A best-effort `locate` finds only an escrow that exists. */
const searching = (inner) => ({
  async locate(terms) {
    const ref = await inner.locate(terms);
    return (await inner.read(ref, { final: false })).escrow && ref;
  },
});

describeConformance(
  alteredChain({
    name: "a ledger with required deadlines and gaps",
    sequences,
    capabilities: {
      ...BARE,
      releases: ["mutual", "hashlock", "time"],
      assets: ["native", "token"],
      expiry: "required",
      revocable: "never",
      sellerCancels: false,
      unfundedCancel: "buyer",
      idempotency: "best-effort",
      gaps: [
        {
          verb: "approve",
          by: ["buyer", "stranger"],
          state: "funded",
          release: "mutual",
          approvedBy: "buyer",
          outcome: "completed",
          description: "Once the buyer has approved, anyone can pay the seller.",
        },
        {
          verb: "deposit",
          by: ["buyer"],
          state: "created",
          outcome: "cancelled",
          description: "A late deposit ends the escrow.",
        },
      ],
    },
    members: (inner) => ({ ...planning(inner), ...searching(inner) }),
    rules(escrow, action, now) {
      const { verb, from } = action;
      if (verb === "deposit" && from === escrow.buyer && escrow.state === "created" && expired(escrow, now))
        return transition(escrow, { verb: "cancel", from }, now);
      if (verb === "cancel" && escrow.state === "created" && from !== escrow.buyer)
        return refuse("UNAUTHORIZED");
      if (verb === "cancel" && escrow.state === "funded" && !expired(escrow, now)) return refuse("TOO_EARLY");
      if (verb !== "approve" || escrow.release.kind !== "mutual") return transition(escrow, action, now);
      // An approval that does not count is a memo: it succeeds, and changes nothing.
      const result = transition(escrow, escrow.approvals.buyer ? { verb, from: escrow.seller } : action, now);
      return result.ok ? result : { ok: true, escrow, transfers: [] };
    },
  }),
);

describeConformance(
  alteredChain({
    name: "a contract with no deadlines and no keys",
    sequences,
    capabilities: {
      ...BARE,
      releases: ["mutual"],
      assets: ["native"],
      expiry: "never",
      revocable: "always",
      idempotency: "none",
      gaps: [
        {
          verb: "cancel",
          by: ["buyer", "seller"],
          state: "cancelled",
          outcome: "cancelled",
          description: "A party can cancel twice.",
        },
      ],
    },
    members: (inner) => ({
      locate: undefined,
      // A key that nobody chose stands in for the contract's counter.
      ...planning(inner, (operation) =>
        inner.plan(
          operation.terms
            ? { ...operation, terms: { ...operation.terms, key: crypto.randomUUID() } }
            : operation,
        ),
      ),
    }),
    rules: (escrow, action, now) =>
      action.verb === "cancel" &&
      escrow.state === "cancelled" &&
      [escrow.buyer, escrow.seller].includes(action.from)
        ? { ok: true, escrow, transfers: [] }
        : transition(escrow, action, now),
  }),
);

// Stands in for an id that carries its terms.
const drafts = new Map();

describeConformance(
  alteredChain({
    name: "a market with nothing on chain before the deposit",
    sequences,
    capabilities: {
      ...BARE,
      releases: ["payment"],
      assets: ["native", "token"],
      revocable: "always",
      sellerCancels: false,
      unfundedCancel: "off-chain",
      idempotency: "best-effort",
    },
    members: (inner) => ({
      ...searching(inner),
      async read(ref, options) {
        const { escrow, head } = await inner.read(ref, options);
        return { escrow: escrow ?? (drafts.has(ref) ? open(drafts.get(ref)) : undefined), head };
      },
      ...planning(inner, async (operation) => {
        const { verb, from, ref, terms, fund } = operation;
        if (verb === "initiate" && !fund) {
          const draft = await inner.locate(terms);
          drafts.set(draft, terms);
          return { steps: [], ref: draft };
        }
        if (operation.escrow?.state !== "created") return inner.plan(operation);
        if (verb !== "deposit") unsupported();
        return inner.plan({ verb: "initiate", from, terms: drafts.get(ref), fund: true });
      }),
    }),
    rules: (escrow, action, now) =>
      action.verb === "cancel" && action.from === escrow.seller && !expired(escrow, now)
        ? refuse("UNAUTHORIZED")
        : transition(escrow, action, now),
  }),
);

describeConformance(
  alteredChain({ name: "a node with a running clock", sequences, exactClock: false, canPause: false }),
);
