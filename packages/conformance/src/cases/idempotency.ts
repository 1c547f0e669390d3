import { randomUUID } from "node:crypto";
import { parseId } from "@crosshold/core";
import type { Bench } from "../bench/bench.js";
import type { Client } from "../bench/client.js";
import { Deal } from "../bench/deal.js";
import { claims, type Draft } from "../bench/draft.js";
import { force } from "../bench/force.js";
import { pay } from "../bench/journeys.js";
import type { Case } from "../case.js";
import { check, fails, same, succeeds } from "../verdict.js";

/** Terms with a new key. There are none where the backend has no idempotency: it must then refuse a key. */
async function keyed(bench: Bench): Promise<Draft | undefined> {
  const drafted = await Deal.draft(bench, { key: `order ${randomUUID()} é` });
  if (bench.capabilities.idempotency !== "none") return drafted;
  const buyer = bench.client("buyer");
  await bench.refuses(buyer, "A key", "UNSUPPORTED", () => buyer.backend.initiate(drafted.input));
  return undefined;
}

const newBuyer = (bench: Bench) => bench.newClient(bench.devnet.config(bench.account("buyer")));

async function repeat(bench: Bench, deal: Deal, fund: boolean, when: string): Promise<void> {
  const buyer = await newBuyer(bench);
  const again = await succeeds(
    buyer.backend.initiate({ ...deal.draft.input, fund }),
    `Initiating again ${when}`,
  );
  same(again.escrow.id, deal.id, `The id from initiating again ${when}`);
  same(buyer.tap.signatures, 0, `The number of signatures for initiating again ${when}`);
  if (bench.capabilities.idempotency === "enforced") {
    await force(bench, buyer, { verb: "initiate", from: buyer.address, terms: deal.terms, fund });
  }
  await deal.check(`after initiating again ${when}`);
}

export const idempotency: Case[] = [
  {
    rule: "the same buyer, terms and key give the same escrow, from any process and at any stage",
    async run(bench) {
      const drafted = await keyed(bench);
      if (!drafted) return;
      const deal = await Deal.initiate(bench, drafted, false);
      await repeat(bench, deal, false, "before the deposit");
      const funded = await Deal.initiate(bench, drafted, true);
      same(funded.id, deal.id, "The id from initiating again with `fund`");
      await repeat(bench, funded, true, "once funded");
      await pay(bench, funded);
      await repeat(bench, funded, true, "once settled");
    },
  },
  {
    rule: "two processes that initiate with one key at once get one escrow, where the chain enforces keys",
    async run(bench) {
      const drafted = await keyed(bench);
      if (!drafted) return;
      const [one, other] = [await newBuyer(bench), await newBuyer(bench)];
      const initiate = ({ backend }: Client) =>
        succeeds(backend.initiate({ ...drafted.input, fund: true }), "Initiating from two processes");
      const first = initiate(one);
      // A search can find only what has landed.
      if (bench.capabilities.idempotency === "best-effort") await first;
      const [{ escrow }, second] = await Promise.all([first, initiate(other)]);
      same(second.escrow.id, escrow.id, "The second process's id");
      same([escrow.state, second.escrow.state], ["funded", "funded"], "The state in each process");
    },
  },
  {
    rule: "another key, other terms or no key give another escrow",
    async run(bench) {
      const plain = await Deal.draft(bench);
      const drafts = [plain, plain];
      const drafted = await keyed(bench);
      if (drafted) {
        const changed = (change: object) => ({
          ...drafted,
          input: { ...drafted.input, ...change },
          terms: { ...drafted.terms, ...change },
        });
        drafts.push(drafted, changed({ key: randomUUID() }), changed({ amount: drafted.terms.amount * 2n }));
      }
      const ids = new Set<string>();
      for (const each of drafts) ids.add((await Deal.initiate(bench, each, true)).id);
      same(ids.size, drafts.length, "The number of escrows");
      await bench.books.check("after funding each");
    },
  },
  {
    rule: "a stranger who copies the terms first does not take the escrow",
    async run(bench) {
      const wishes = bench.capabilities.releases.includes("hashlock")
        ? ({ release: "hashlock" } as const)
        : {};
      const key = bench.capabilities.idempotency === "none" ? undefined : randomUUID();
      if (!(await claims(bench, wishes))) return;
      const real = await Deal.draft(bench, { ...wishes, key });
      const terms = { ...real.terms, buyer: bench.client("stranger").address };
      const copy = await Deal.initiate(bench, { ...real, buyer: "stranger", terms }, true);
      const deal = await Deal.initiate(bench, real, true);
      check(deal.id !== copy.id, "The buyer got the stranger's escrow.");
      await pay(bench, deal);
      await copy.check("after the real escrow was settled");
    },
  },
  {
    rule: "an escrow that was never made is not found",
    async run(bench) {
      const { id, terms } = await Deal.funded(bench);
      const { connection } = bench.reader.tap;
      const ref = await connection.locate?.({ ...terms, key: randomUUID() });
      const { idempotency, unfundedCancel } = bench.capabilities;
      check(
        ref || idempotency !== "enforced",
        "`locate` must give a ref where the chain derives it from the terms.",
      );
      if (!ref || unfundedCancel === "off-chain") return;
      const unmade = id.slice(0, -parseId(id).ref.length) + ref;
      await fails(bench.reader.backend.query(unmade), "NOT_FOUND", "A query");
      const buyer = bench.client("buyer");
      await bench.refuses(buyer, "A deposit", "NOT_FOUND", () => buyer.backend.deposit(unmade));
    },
  },
];
