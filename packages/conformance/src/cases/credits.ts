import type { Role } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import type { Bench } from "../bench/bench.js";
import { Deal } from "../bench/deal.js";
import { approvals, pay, ripen } from "../bench/journeys.js";
import type { Case } from "../case.js";
import { check, same } from "../verdict.js";

/** Settles a deal whose seller cannot be paid. */
async function settleToCredit(bench: Bench, deal: Deal): Promise<void> {
  await ripen(bench, deal);
  for (const [role, verb] of approvals(deal)) {
    const client = deal.client(role);
    await bench.write(client, "an approval for a blocked payee", (options) =>
      deal.call(client, verb, options),
    );
  }
  const { state, credits } = await bench.reader.backend.query(deal.id);
  const { asset, amount } = deal.terms;
  same(
    { state, credits },
    { state: "completed", credits: [{ party: "seller", asset, amount }] },
    "The escrow",
  );
  await bench.books.check("after a payout that could not be delivered");
}

async function withdraw(bench: Bench, deal: Deal, role: Role, to?: string): Promise<void> {
  const [client, seller] = [deal.client(role), deal.client("seller")];
  const { escrow } = await bench.write(client, `the ${role}'s withdraw`, (options) =>
    client.backend.withdraw(deal.id, to, options),
  );
  same(escrow.credits, [], "The credits after withdraw");
  bench.books.move(to ?? seller.address, deal.terms.asset, deal.terms.amount);
  await bench.books.check("after withdraw");
  await deal.refuse("seller", "withdraw");
  await deal.force("seller", "withdraw", { to: bench.client("stranger").address });
  await bench.books.check("after a second withdraw");
}

export const credits: Case[] = [
  {
    rule: "a payout that cannot be delivered becomes a credit, which only its owner collects, once",
    async run(bench) {
      if (!bench.capabilities.credits) return (await Deal.funded(bench)).refuse("seller", "withdraw");
      const blocked = await bench.options.blockPayee?.(bench.devnet, bench.account("other seller"));
      check(blocked, "The backend claims credits, so the suite needs the `blockPayee` option.");
      let restored: Promise<void> | undefined;
      const restore = () => {
        restored ??= blocked.restore();
        return restored;
      };
      bench.afterwards(restore);

      const asset = blocked.asset === "token" ? bench.token : NATIVE;
      const wishes = { asset, seller: "other seller" } as const;
      const [first, second] = [await Deal.funded(bench, wishes), await Deal.funded(bench, wishes)];
      const third = await Deal.funded(bench, wishes);
      for (const deal of [first, second, third]) await settleToCredit(bench, deal);
      await pay(bench, await Deal.funded(bench, { asset }));

      for (const role of ["buyer", "stranger"] as const) {
        await first.refuse(role, "withdraw");
        await first.force(role, "withdraw");
        await bench.books.check(`after the ${role} tried to withdraw the seller's credit`);
      }
      await withdraw(bench, first, "seller", bench.client("stranger").address);

      // Lifting the block may cost the payee a fee.
      await restore();
      await bench.books.rebase();
      await withdraw(bench, second, "seller");
      await withdraw(bench, third, "stranger", third.terms.seller);
    },
  },
];
