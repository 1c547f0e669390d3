import type { Actor, Bench } from "../bench/bench.js";
import { Deal } from "../bench/deal.js";
import { claims, RULING_PERIOD, type Wishes } from "../bench/draft.js";
import type { Case } from "../case.js";
import { same } from "../verdict.js";

const PANEL: Wishes = { arbiters: ["arbiter", "second arbiter", "third arbiter"], threshold: 2 };

async function disputed(bench: Bench, wishes: Wishes): Promise<Deal> {
  const deal = await Deal.funded(bench, wishes);
  await deal.takeAndCheck("buyer", "dispute");
  return deal;
}

async function vote(bench: Bench, { id }: Deal, actor: Actor, sellerShare: bigint) {
  const arbiter = bench.client(actor);
  const { escrow } = await bench.write(arbiter, `the ${actor}'s ruling`, (options) =>
    arbiter.backend.rule(id, { sellerShare }, options),
  );
  return escrow;
}

export const arbitration: Case[] = [
  {
    rule: "a split is paid only once the threshold of arbiters agree on it",
    async run(bench) {
      if (!(await claims(bench, PANEL))) return;
      const deal = await disputed(bench, PANEL);
      const { share } = deal;
      await vote(bench, deal, "second arbiter", share * 2n);
      const escrow = await vote(bench, deal, "arbiter", share);
      await deal.check("after two arbiters ruled different splits");
      const rulings = [
        { arbiter: bench.client("arbiter").address, sellerShare: share },
        { arbiter: bench.client("second arbiter").address, sellerShare: share * 2n },
      ];
      same(escrow.dispute?.rulings, rulings, "The rulings");

      const arbiter = deal.client("arbiter");
      await bench.refuses(arbiter, "The same ruling again", "ALREADY_APPROVED", () =>
        deal.call(arbiter, "rule"),
      );
      await deal.forceInVain("arbiter", "rule", {});
      await deal.check("after one arbiter ruled the same split twice");

      await vote(bench, deal, "second arbiter", share);
      deal.record("arbiter", "rule");
      await deal.check("after an arbiter changed their ruling to agree");
    },
  },
  {
    rule: "a ruling that an arbiter has changed no longer counts",
    async run(bench) {
      if (!(await claims(bench, PANEL))) return;
      const deal = await disputed(bench, PANEL);
      await vote(bench, deal, "arbiter", deal.share);
      await vote(bench, deal, "arbiter", 0n);
      await vote(bench, deal, "second arbiter", deal.share);
      await deal.check("after an arbiter agreed with a ruling that had been changed");
      await vote(bench, deal, "third arbiter", 0n);
      deal.record("arbiter", "rule", "refunded");
      await deal.check("after the arbiters gave the seller nothing");
    },
  },
  {
    rule: "a ruling cannot give away more than the deposit",
    async run(bench) {
      const wishes: Wishes = { arbiters: ["arbiter"] };
      if (!(await claims(bench, wishes))) return;
      // With another deposit in the contract, there is more to give away.
      await Deal.funded(bench);
      const deal = await disputed(bench, wishes);
      const arbiter = deal.client("arbiter");
      const split = { sellerShare: deal.terms.amount + 1n };
      await bench.refuses(arbiter, "A ruling above the deposit", "INVALID_AMOUNT", () =>
        arbiter.backend.rule(deal.id, split),
      );
      await deal.forceInVain("arbiter", "rule", split);
      deal.share = deal.terms.amount;
      await deal.takeAndCheck("arbiter", "rule");
    },
  },
  {
    rule: "a dispute outlasts the ordinary deadline, and never ends before it",
    async run(bench) {
      const soon: Wishes = { arbiters: ["arbiter"], lifetime: 3_600 };
      if (!(await claims(bench, soon))) return;
      const short = await disputed(bench, soon);
      const long = await disputed(bench, { ...soon, lifetime: 3 * RULING_PERIOD });
      for (const [deal, time] of [
        [short, bench.now + 7_200],
        [long, bench.now + 2 * RULING_PERIOD],
      ] as const) {
        await bench.setTime(time);
        await deal.refuse("buyer", "cancel");
        await deal.forceInVain("buyer", "cancel");
        await deal.takeAndCheck("arbiter", "rule");
      }
    },
  },
];
