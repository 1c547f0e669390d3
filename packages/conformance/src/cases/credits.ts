import type { Role } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import type { Harness } from "../harness/harness.js";
import { approvals, pay, ripen } from "../harness/journeys.js";
import { check, same } from "../verdict.js";

/** Settles a deal whose seller cannot be paid. */
async function settleToCredit(harness: Harness, deal: Deal): Promise<void> {
  await ripen(harness, deal);
  for (const [role, verb] of approvals(deal)) {
    const client = deal.client(role);
    await harness.write(client, "an approval for a blocked payee", (options) =>
      deal.call(client, verb, options),
    );
  }
  const { state, credits } = await harness.reader.backend.query(deal.id);
  const { asset, amount } = deal.terms;
  same(
    { state, credits },
    { state: "completed", credits: [{ party: "seller", asset, amount }] },
    "The escrow",
  );
  await harness.books.check("after a payout that could not be delivered");
}

async function withdraw(harness: Harness, deal: Deal, role: Role, to?: string): Promise<void> {
  const [client, seller] = [deal.client(role), deal.client("seller")];
  const { escrow } = await harness.write(client, `the ${role}'s withdraw`, (options) =>
    client.backend.withdraw(deal.id, to, options),
  );
  same(escrow.credits, [], "The credits after withdraw");
  harness.books.move(to ?? seller.address, deal.terms.asset, deal.terms.amount);
  await harness.books.check("after withdraw");
  await deal.refuse("seller", "withdraw");
  await deal.force("seller", "withdraw", { to: harness.client("stranger").address });
  await harness.books.check("after a second withdraw");
}

export const credits: Case[] = [
  {
    rule: "a payout that cannot be delivered becomes a credit, which only its owner collects, once",
    async run(harness) {
      if (!harness.capabilities.credits) return (await Deal.funded(harness)).refuse("seller", "withdraw");
      const blocked = await harness.options.blockPayee?.(harness.devnet, harness.account("other seller"));
      check(blocked, "The backend claims credits, so the suite needs the `blockPayee` option.");
      let restored: Promise<void> | undefined;
      const restore = () => {
        restored ??= blocked.restore();
        return restored;
      };
      harness.afterwards(restore);

      const asset = blocked.asset === "token" ? harness.token : NATIVE;
      const wishes = { asset, seller: "other seller" } as const;
      const [first, second] = [await Deal.funded(harness, wishes), await Deal.funded(harness, wishes)];
      const third = await Deal.funded(harness, wishes);
      for (const deal of [first, second, third]) await settleToCredit(harness, deal);
      await pay(harness, await Deal.funded(harness, { asset }));

      for (const role of ["buyer", "stranger"] as const) {
        await first.refuse(role, "withdraw");
        await first.force(role, "withdraw");
        await harness.books.check(`after the ${role} tried to withdraw the seller's credit`);
      }
      await withdraw(harness, first, "seller", harness.client("stranger").address);

      // Lifting the block may cost the payee a fee.
      await restore();
      await harness.books.rebase();
      await withdraw(harness, second, "seller");
      await withdraw(harness, third, "stranger", third.terms.seller);
    },
  },
];
