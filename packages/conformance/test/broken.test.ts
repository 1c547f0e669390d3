import { CrossholdError } from "@crosshold/core";
import { transition } from "@crosshold/core/adapter";
import { describe, expect, test } from "vitest";
import { runCase } from "../src/case.js";
import { CASES } from "../src/cases/index.js";
import { Harness } from "../src/harness/harness.js";
import { alteredChain, refuse, unsupported } from "./altered-chain.js";

/** Rules that are sound except where `when` holds. */
const except = (when, instead) => (escrow, action, now) =>
  (when(escrow, action, now) ? instead : transition)(escrow, action, now);
const verb = (name) => (_, action) => action.verb === name;
const asSeller = (escrow, action, now) => transition(escrow, { ...action, from: escrow.seller }, now);

/** Rules whose accepted steps move other money than they should. */
const paying = (change) => (escrow, action, now) => {
  const result = transition(escrow, action, now);
  return result.ok ? { ...result, transfers: change(result.transfers, escrow) } : result;
};
const quoting = (change) => (inner) => ({
  dryRun: async (step, earlier) => change(await inner.dryRun(step, earlier), step),
});

const NO_ACCESS_CONTROL = (escrow, action, now) =>
  [action.from, escrow.buyer, escrow.seller]
    .map((from) => transition(escrow, { ...action, from }, now))
    .find(({ ok }) => ok) ?? refuse("INVALID_STATE");

const TABLE = "each step does what the table says, in core and on the chain: ";
const GAP = {
  verb: "cancel",
  by: ["stranger"],
  state: "funded",
  outcome: "cancelled",
  description: "Anyone cancels",
};

/** What is wrong with an adapter, the rule that it breaks, and what the message must go on to say. */
const BROKEN = {
  "has no access control": {
    rules: NO_ACCESS_CONTROL,
    rule: `${TABLE}mutual, created`,
    says: "after the chain accepted the seller's deposit (created), which it must refuse",
  },
  "hides its lack of access control behind checks in plan": {
    rules: NO_ACCESS_CONTROL,
    members: (inner) => ({
      async plan(operation) {
        const sound =
          !operation.escrow || transition(operation.escrow, operation, (await inner.head()).time).ok;
        return sound ? inner.plan(operation) : unsupported();
      },
    }),
    rule: `${TABLE}mutual, funded`,
    says: "plan must encode the stranger's approve",
  },
  "lets a stranger cancel": {
    rules: except((escrow, { verb, from }) => verb === "cancel" && from !== escrow.buyer, asSeller),
    rule: `${TABLE}hashlock, funded`,
    says: "after the chain accepted the stranger's cancel (hashlocked)",
  },
  "lets the buyer revoke during a dispute": {
    rules: except((escrow, { verb }) => verb === "cancel" && escrow.revocable, asSeller),
    rule: `${TABLE}revocable with arbiters, disputed`,
    says: "the buyer's cancel (disputed)",
  },
  "pays twice, out of other deposits": {
    rules: except(
      (escrow, { verb }) => verb === "cancel" && escrow.state === "completed",
      (escrow) => {
        const { buyer: account, asset, amount } = escrow;
        return { ok: true, escrow, transfers: [{ direction: "out", account, asset, amount }] };
      },
    ),
    rule: "an escrow pays out once, and never from another's deposit",
    says: "The buyer's native balance should have moved by",
  },
  "keeps one base unit": {
    rules: paying((transfers) =>
      transfers.map((each) => (each.direction === "out" ? { ...each, amount: each.amount - 1n } : each)),
    ),
    rule: "a token can be deposited, refunded and paid out",
    says: "token:usd balance should have moved by 100007, but moved by 100006",
  },
  "never collects the price": {
    rules: paying((transfers, escrow) => transfers.filter(({ asset }) => asset.kind === escrow.asset.kind)),
    rule: "a token can be the price, and reaches the buyer",
    says: "The buyer's token:usd balance should have moved by 300007, but moved by 0",
  },
  "expires a second late": {
    rules: except(verb("approve"), (escrow, action, now) => transition(escrow, action, now - 1)),
    rule: "the deadline of a hashlock escrow holds to the second",
    says: "after the chain accepted the seller's approve (lock expired)",
  },
  "refunds a second early": {
    rules: except(verb("cancel"), (escrow, action, now) => transition(escrow, action, now + 1)),
    rule: "the deadline of a mutual escrow holds to the second",
    says: "after the chain accepted the stranger's cancel (buyer approved)",
  },
  "opens a hashlock for any secret": {
    rules: except(verb("approve"), (escrow, action, now) => {
      const result = transition({ ...escrow, release: { kind: "time", after: 0 } }, action, now);
      return result.ok ? { ...result, escrow: { ...result.escrow, release: escrow.release } } : result;
    }),
    rule: "a secret of any length but 32 bytes opens nothing, though its hash fits",
    says: "after a secret of 0 bytes was sent",
  },
  "counts one arbiter's vote twice": {
    rules: except(
      ({ dispute }, { verb, from }) =>
        verb === "rule" && dispute.rulings.some(({ arbiter }) => arbiter === from),
      (escrow, action, now) => transition(escrow, { ...action, from: escrow.arbitration.arbiters[2] }, now),
    ),
    rule: "a split is paid only once the threshold of arbiters agree on it",
    says: "after the chain accepted the arbiter's rule (disputed)",
  },
  "gives a credit to whoever asks": {
    rules: except(verb("withdraw"), asSeller),
    rule: "a payout that cannot be delivered becomes a credit, which only its owner collects, once",
    says: "after the buyer tried to withdraw the seller's credit",
  },
  "quotes a constant": {
    members: quoting((cost) => ({ ...cost, fee: 30_000n, maxFee: 1_000_000n })),
    rule: "estimates match the fees paid for a mutual escrow",
    says: "more than 5% apart",
  },
  "charges more than its maxFee": {
    members: quoting((cost) => ({ ...cost, maxFee: cost.fee - 1n })),
    rule: `${TABLE}mutual, created`,
    says: "above its maxFee",
  },
  "leaks the secret in a quote, in base64": {
    members: quoting((cost, { call: { secret } }) => ({
      ...cost,
      warnings: [Buffer.from(`{"secret":"${secret?.reveal()}"}`).toString("base64")],
    })),
    rule: "a secret first leaves the process in the signed broadcast",
    says: "The secret is in a quote",
  },
  "claims arbiters that it lacks": {
    rules: except(verb("dispute"), () => refuse("INVALID_STATE")),
    rule: `${TABLE}with arbiters, disputed`,
    says: "the seller's dispute (arbitrable) should succeed",
  },
  "does not declare that the seller can cancel": {
    capabilities: { sellerCancels: false },
    rule: `${TABLE}mutual, funded`,
    says: "after the chain accepted the seller's cancel (mutual)",
  },
  "declares a gap that is not there": {
    capabilities: { gaps: [GAP] },
    rule: "each declared gap is real, and ends as declared",
    says: '"Anyone cancels" is no gap',
  },
  "declares a gap in no step at all": {
    capabilities: { gaps: [{ ...GAP, by: ["seller"] }] },
    rule: "each declared gap is real, and ends as declared",
    says: "matches no step forbidden to the seller",
  },
  "ignores the idempotency key": {
    members: () => ({ locate: async () => undefined }),
    rule: "the same buyer, terms and key give the same escrow, from any process and at any stage",
    says: "Initiating again before the deposit should succeed",
  },
  "takes an escrow for no amount": {
    members: (inner) => ({
      plan: (operation) =>
        inner.plan(
          operation.terms?.amount === 0n
            ? { ...operation, terms: { ...operation.terms, amount: 1n } }
            : operation,
        ),
    }),
    rule: "terms with an amount of zero are refused",
    says: "The chain accepted terms with an amount of zero",
  },
  "takes a slow transaction for a dead one": {
    members: (inner) => ({
      async status(trace) {
        const status = await inner.status(trace);
        return status.kind === "pending"
          ? { kind: "dead", error: new CrossholdError("DROPPED", "Gone.") }
          : status;
      },
    }),
    rule: "a write that lands after its timeout is unknown, not failed, and another process can settle it",
    says: "should fail with OUTCOME_UNKNOWN, but failed with DROPPED",
  },
  "skips an escrow between pages": {
    members: (inner) => ({
      list: (query) => inner.list({ ...query, cursor: query.cursor && String(Number(query.cursor) + 1) }),
    }),
    rule: "list gives each of a party's escrows once, oldest first, over several pages",
    says: "The list in pages of two should be",
  },
  "loses events": {
    members: (inner) => ({
      async events(query) {
        const { events, to } = await inner.events(query);
        return { events: events.filter(({ type }) => type !== "cancelled"), to };
      },
    }),
    rule: "watch follows one party's escrows, and resumes from any cursor",
    says: "The party's events should be",
  },
};

/** The message that a rule's case fails with, on a chain that is altered so. */
async function failure(rule, alteration) {
  const found = Object.values(CASES)
    .flat()
    .find((each) => each.rule === rule);
  const harness = await Harness.start(alteredChain(alteration));
  try {
    return await runCase(found, harness).then(
      () => "The suite did not notice.",
      (error) => error.message,
    );
  } finally {
    await harness.stop();
  }
}

describe("the suite catches an adapter that", () => {
  test.for(Object.entries(BROKEN))("%s", async ([, { rule, says, ...alteration }]) => {
    const message = await failure(rule, alteration);
    expect(message).toContain(`Broken rule: ${rule}.`);
    expect(message).toContain(says);
  });
});

test("a failing sequence is shrunk to the steps that matter", async () => {
  const rules = paying((transfers, { approvals }) => (approvals.buyer || approvals.seller ? [] : transfers));
  const message = await failure("random sequences of steps follow the table and conserve money", { rules });
  expect(message).toContain("Money is out of place");
  expect(message.match(/^ {2}\d+\. escrow/gm).length).toBeLessThanOrEqual(3);
});
