import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { claims, RULING_PERIOD, type Wishes } from "../harness/draft.js";
import type { Actor, Harness } from "../harness/harness.js";
import { same } from "../verdict.js";

const PANEL: Wishes = { arbiters: ["arbiter", "second arbiter", "third arbiter"], threshold: 2 };

async function disputed(harness: Harness, wishes: Wishes): Promise<Deal> {
  const deal = await Deal.funded(harness, wishes);
  await deal.takeAndCheck("buyer", "dispute");
  return deal;
}

async function vote(harness: Harness, { id }: Deal, actor: Actor, sellerShare: bigint) {
  const arbiter = harness.client(actor);
  const { escrow } = await harness.write(arbiter, `the ${actor}'s ruling`, (options) =>
    arbiter.backend.rule(id, { sellerShare }, options),
  );
  return escrow;
}

export const arbitration: Case[] = [
  {
    rule: "a split is paid only once the threshold of arbiters agree on it",
    async run(harness) {
      if (!(await claims(harness, PANEL))) return;
      const deal = await disputed(harness, PANEL);
      const { share } = deal;
      await vote(harness, deal, "second arbiter", share * 2n);
      const escrow = await vote(harness, deal, "arbiter", share);
      await deal.check("after two arbiters ruled different splits");
      const rulings = [
        { arbiter: harness.client("arbiter").address, sellerShare: share },
        { arbiter: harness.client("second arbiter").address, sellerShare: share * 2n },
      ];
      same(escrow.dispute?.rulings, rulings, "The rulings");

      const arbiter = deal.client("arbiter");
      await harness.refuses(arbiter, "The same ruling again", "ALREADY_APPROVED", () =>
        deal.call(arbiter, "rule"),
      );
      await deal.forceInVain("arbiter", "rule", {});
      await deal.check("after one arbiter ruled the same split twice");

      await vote(harness, deal, "second arbiter", share);
      deal.record("arbiter", "rule");
      await deal.check("after an arbiter changed their ruling to agree");
    },
  },
  {
    rule: "a ruling that an arbiter has changed no longer counts",
    async run(harness) {
      if (!(await claims(harness, PANEL))) return;
      const deal = await disputed(harness, PANEL);
      await vote(harness, deal, "arbiter", deal.share);
      await vote(harness, deal, "arbiter", 0n);
      await vote(harness, deal, "second arbiter", deal.share);
      await deal.check("after an arbiter agreed with a ruling that had been changed");
      await vote(harness, deal, "third arbiter", 0n);
      deal.record("arbiter", "rule", "refunded");
      await deal.check("after the arbiters gave the seller nothing");
    },
  },
  {
    rule: "a ruling cannot give away more than the deposit",
    async run(harness) {
      const wishes: Wishes = { arbiters: ["arbiter"] };
      if (!(await claims(harness, wishes))) return;
      // With another deposit in the contract, there is more to give away.
      await Deal.funded(harness);
      const deal = await disputed(harness, wishes);
      const arbiter = deal.client("arbiter");
      const split = { sellerShare: deal.terms.amount + 1n };
      await harness.refuses(arbiter, "A ruling above the deposit", "INVALID_AMOUNT", () =>
        arbiter.backend.rule(deal.id, split),
      );
      await deal.forceInVain("arbiter", "rule", split);
      deal.share = deal.terms.amount;
      await deal.takeAndCheck("arbiter", "rule");
    },
  },
  {
    rule: "a dispute outlasts the ordinary deadline, and never ends before it",
    async run(harness) {
      const soon: Wishes = { arbiters: ["arbiter"], lifetime: 3_600 };
      if (!(await claims(harness, soon))) return;
      const short = await disputed(harness, soon);
      const long = await disputed(harness, { ...soon, lifetime: 3 * RULING_PERIOD });
      for (const [deal, time] of [
        [short, harness.now + 7_200],
        [long, harness.now + 2 * RULING_PERIOD],
      ] as const) {
        await harness.setTime(time);
        await deal.refuse("buyer", "cancel");
        await deal.forceInVain("buyer", "cancel");
        await deal.takeAndCheck("arbiter", "rule");
      }
    },
  },
];
