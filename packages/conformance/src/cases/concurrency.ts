import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { claims } from "../harness/draft.js";
import type { Harness } from "../harness/harness.js";
import { pay } from "../harness/journeys.js";
import { until } from "../harness/until.js";
import { fails, same } from "../verdict.js";

/** Starts `count` writes while no blocks are made, and lets them into one once the node holds them all. */
async function inOneBlock<T>(harness: Harness, count: number, start: () => Promise<T>[]): Promise<T[]> {
  const accepted = () => harness.client("buyer").tap.accepted + harness.client("seller").tap.accepted;
  const target = accepted() + count;
  const resume = await harness.pause();
  const work = Promise.all(start());
  let failed = false;
  work.catch(() => {
    failed = true;
  });
  await until(`${count} transactions to be in the pool at once`, () => failed || accepted() >= target);
  await resume();
  return work;
}

/** A storage deposit follows its quote only when no other transaction comes between. */
async function checkAll(harness: Harness, deals: readonly Deal[], when: string): Promise<void> {
  if (harness.chargesStorage) await harness.books.rebase();
  for (const deal of deals) await deal.check(when);
}

export const concurrency: Case[] = [
  {
    rule: "one signer's operations can run at once, and one that fails holds up no other",
    async run(harness) {
      const buyer = harness.client("buyer");
      const drafted = await Deal.draft(harness);
      const { amount } = await buyer.backend.balance({ asset: drafted.terms.asset });
      const { escrow } = await harness.write(buyer, "an unfunded initiate", (options) =>
        buyer.backend.initiate({ ...drafted.input, amount: amount * 2n }, options),
      );
      const some = () => Array.from({ length: 4 }, () => Deal.initiate(harness, drafted, true));
      const [before, , after] = await Promise.all([
        Promise.all(some()),
        fails(buyer.backend.deposit(escrow.id), "INSUFFICIENT_FUNDS", "A deposit above the balance"),
        Promise.all(some()),
      ]);
      const deals = [...before, ...after];
      same(new Set(deals.map(({ id }) => id)).size, 8, "The number of escrows");
      await checkAll(harness, deals, "after eight were funded at once");
      await pay(harness, await Deal.funded(harness));
    },
  },
  {
    rule: "one signer's deposits of a token can run at once",
    async run(harness) {
      const wishes = { asset: harness.devnet.token ?? ({ kind: "token", id: "any" } as const) };
      if (!(await claims(harness, wishes))) return;
      const drafted = await Deal.draft(harness, wishes);
      const deals = await Promise.all([1, 2, 3].map(() => Deal.initiate(harness, drafted, true)));
      await checkAll(harness, deals, "after three were funded at once");
    },
  },
  {
    rule: "one signer's operations share a block",
    needs: "canPause",
    async run(harness) {
      const deals = [await Deal.created(harness), await Deal.created(harness), await Deal.created(harness)];
      const results = await inOneBlock(harness, 3, () => deals.map((deal) => deal.take("buyer", "deposit")));
      const heights = results.map(({ transactions }) => transactions.at(-1)?.height);
      same(new Set(heights).size, 1, "The number of blocks that they took");
      await checkAll(harness, deals, "after three deposits in one block");
    },
  },
  {
    rule: "two approvals in one block pay the seller",
    needs: "canPause",
    async run(harness) {
      const asset = harness.capabilities.assets.includes("token") ? harness.token : harness.usualAsset;
      const wishes = { release: "mutual", asset } as const;
      if (!(await claims(harness, wishes))) return;
      const deal = await Deal.funded(harness, wishes);
      const parties = ["buyer", "seller"] as const;
      await inOneBlock(harness, 2, () =>
        parties.map((role) =>
          harness.write(deal.client(role), `the ${role}'s approval`, (options) =>
            deal.call(deal.client(role), "approve", options),
          ),
        ),
      );
      for (const role of parties) deal.record(role, "approve");
      await checkAll(harness, [deal], "after both approved in one block");
    },
  },
];
