import type { Bench } from "../bench/bench.js";
import { Deal } from "../bench/deal.js";
import { claims } from "../bench/draft.js";
import { pay } from "../bench/journeys.js";
import { until } from "../bench/until.js";
import type { Case } from "../case.js";
import { fails, same } from "../verdict.js";

/** Starts `count` writes while no blocks are made, and lets them into one once the node holds them all. */
async function inOneBlock<T>(bench: Bench, count: number, start: () => Promise<T>[]): Promise<T[]> {
  const accepted = () => bench.client("buyer").tap.accepted + bench.client("seller").tap.accepted;
  const target = accepted() + count;
  const resume = await bench.pause();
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
async function checkAll(bench: Bench, deals: readonly Deal[], when: string): Promise<void> {
  if (bench.chargesStorage) await bench.books.rebase();
  for (const deal of deals) await deal.check(when);
}

export const concurrency: Case[] = [
  {
    rule: "one signer's operations can run at once, and one that fails holds up no other",
    async run(bench) {
      const buyer = bench.client("buyer");
      const drafted = await Deal.draft(bench);
      const { amount } = await buyer.backend.balance({ asset: drafted.terms.asset });
      const { escrow } = await bench.write(buyer, "an unfunded initiate", (options) =>
        buyer.backend.initiate({ ...drafted.input, amount: amount * 2n }, options),
      );
      const some = () => Array.from({ length: 4 }, () => Deal.initiate(bench, drafted, true));
      const [before, , after] = await Promise.all([
        Promise.all(some()),
        fails(buyer.backend.deposit(escrow.id), "INSUFFICIENT_FUNDS", "A deposit above the balance"),
        Promise.all(some()),
      ]);
      const deals = [...before, ...after];
      same(new Set(deals.map(({ id }) => id)).size, 8, "The number of escrows");
      await checkAll(bench, deals, "after eight were funded at once");
      await pay(bench, await Deal.funded(bench));
    },
  },
  {
    rule: "one signer's deposits of a token can run at once",
    async run(bench) {
      const wishes = { asset: bench.devnet.token ?? ({ kind: "token", id: "any" } as const) };
      if (!(await claims(bench, wishes))) return;
      const drafted = await Deal.draft(bench, wishes);
      const deals = await Promise.all([1, 2, 3].map(() => Deal.initiate(bench, drafted, true)));
      await checkAll(bench, deals, "after three were funded at once");
    },
  },
  {
    rule: "one signer's operations share a block",
    needs: "canPause",
    async run(bench) {
      const deals = [await Deal.created(bench), await Deal.created(bench), await Deal.created(bench)];
      const results = await inOneBlock(bench, 3, () => deals.map((deal) => deal.take("buyer", "deposit")));
      const heights = results.map(({ transactions }) => transactions.at(-1)?.height);
      same(new Set(heights).size, 1, "The number of blocks that they took");
      await checkAll(bench, deals, "after three deposits in one block");
    },
  },
  {
    rule: "two approvals in one block pay the seller",
    needs: "canPause",
    async run(bench) {
      const asset = bench.capabilities.assets.includes("token") ? bench.token : bench.usualAsset;
      const wishes = { release: "mutual", asset } as const;
      if (!(await claims(bench, wishes))) return;
      const deal = await Deal.funded(bench, wishes);
      const parties = ["buyer", "seller"] as const;
      await inOneBlock(bench, 2, () =>
        parties.map((role) =>
          bench.write(deal.client(role), `the ${role}'s approval`, (options) =>
            deal.call(deal.client(role), "approve", options),
          ),
        ),
      );
      for (const role of parties) deal.record(role, "approve");
      await checkAll(bench, [deal], "after both approved in one block");
    },
  },
];
