import { randomUUID } from "node:crypto";
import { parseId } from "@crosshold/core";
import type { Case } from "../case.js";
import type { Client } from "../harness/client.js";
import { Deal } from "../harness/deal.js";
import { claims, type Draft } from "../harness/draft.js";
import { force } from "../harness/force.js";
import type { Harness } from "../harness/harness.js";
import { pay } from "../harness/journeys.js";
import { check, fails, same, succeeds } from "../verdict.js";

/** Terms with a new key. There are none where the backend has no idempotency: it must then refuse a key. */
async function keyed(harness: Harness): Promise<Draft | undefined> {
  const drafted = await Deal.draft(harness, { key: `order ${randomUUID()} é` });
  if (harness.capabilities.idempotency !== "none") return drafted;
  const buyer = harness.client("buyer");
  await harness.refuses(buyer, "A key", "UNSUPPORTED", () => buyer.backend.initiate(drafted.input));
  return undefined;
}

const newBuyer = (harness: Harness) => harness.newClient(harness.devnet.config(harness.account("buyer")));

async function repeat(harness: Harness, deal: Deal, fund: boolean, when: string): Promise<void> {
  const buyer = await newBuyer(harness);
  const again = await succeeds(
    buyer.backend.initiate({ ...deal.draft.input, fund }),
    `Initiating again ${when}`,
  );
  same(again.escrow.id, deal.id, `The id from initiating again ${when}`);
  same(buyer.tap.signatures, 0, `The number of signatures for initiating again ${when}`);
  if (harness.capabilities.idempotency === "enforced") {
    await force(harness, buyer, { verb: "initiate", from: buyer.address, terms: deal.terms, fund });
  }
  await deal.check(`after initiating again ${when}`);
}

export const idempotency: Case[] = [
  {
    rule: "the same buyer, terms and key give the same escrow, from any process and at any stage",
    async run(harness) {
      const drafted = await keyed(harness);
      if (!drafted) return;
      const deal = await Deal.initiate(harness, drafted, false);
      await repeat(harness, deal, false, "before the deposit");
      const funded = await Deal.initiate(harness, drafted, true);
      same(funded.id, deal.id, "The id from initiating again with `fund`");
      await repeat(harness, funded, true, "once funded");
      await pay(harness, funded);
      await repeat(harness, funded, true, "once settled");
    },
  },
  {
    rule: "two processes that initiate with one key at once get one escrow, where the chain enforces keys",
    async run(harness) {
      const drafted = await keyed(harness);
      if (!drafted) return;
      const [one, other] = [await newBuyer(harness), await newBuyer(harness)];
      const initiate = ({ backend }: Client) =>
        succeeds(backend.initiate({ ...drafted.input, fund: true }), "Initiating from two processes");
      const first = initiate(one);
      // A search can find only what has landed.
      if (harness.capabilities.idempotency === "best-effort") await first;
      const [{ escrow }, second] = await Promise.all([first, initiate(other)]);
      same(second.escrow.id, escrow.id, "The second process's id");
      same([escrow.state, second.escrow.state], ["funded", "funded"], "The state in each process");
    },
  },
  {
    rule: "another key, other terms or no key give another escrow",
    async run(harness) {
      const plain = await Deal.draft(harness);
      const drafts = [plain, plain];
      const drafted = await keyed(harness);
      if (drafted) {
        const changed = (change: object) => ({
          ...drafted,
          input: { ...drafted.input, ...change },
          terms: { ...drafted.terms, ...change },
        });
        drafts.push(drafted, changed({ key: randomUUID() }), changed({ amount: drafted.terms.amount * 2n }));
      }
      const ids = new Set<string>();
      for (const each of drafts) ids.add((await Deal.initiate(harness, each, true)).id);
      same(ids.size, drafts.length, "The number of escrows");
      await harness.books.check("after funding each");
    },
  },
  {
    rule: "a stranger who copies the terms first does not take the escrow",
    async run(harness) {
      const wishes = harness.capabilities.releases.includes("hashlock")
        ? ({ release: "hashlock" } as const)
        : {};
      const key = harness.capabilities.idempotency === "none" ? undefined : randomUUID();
      if (!(await claims(harness, wishes))) return;
      const real = await Deal.draft(harness, { ...wishes, key });
      const terms = { ...real.terms, buyer: harness.client("stranger").address };
      const copy = await Deal.initiate(harness, { ...real, buyer: "stranger", terms }, true);
      const deal = await Deal.initiate(harness, real, true);
      check(deal.id !== copy.id, "The buyer got the stranger's escrow.");
      await pay(harness, deal);
      await copy.check("after the real escrow was settled");
    },
  },
  {
    rule: "an escrow that was never made is not found",
    async run(harness) {
      const { id, terms } = await Deal.funded(harness);
      const { connection } = harness.reader.tap;
      const ref = await connection.locate?.({ ...terms, key: randomUUID() });
      const { idempotency, unfundedCancel } = harness.capabilities;
      check(
        ref || idempotency !== "enforced",
        "`locate` must give a ref where the chain derives it from the terms.",
      );
      if (!ref || unfundedCancel === "off-chain") return;
      const unmade = id.slice(0, -parseId(id).ref.length) + ref;
      await fails(harness.reader.backend.query(unmade), "NOT_FOUND", "A query");
      const buyer = harness.client("buyer");
      await harness.refuses(buyer, "A deposit", "NOT_FOUND", () => buyer.backend.deposit(unmade));
    },
  },
];
