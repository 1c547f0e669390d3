import type { Quote, Result } from "@crosshold/core";
import type { Case } from "../case.js";
import type { Client } from "../harness/client.js";
import { Deal } from "../harness/deal.js";
import { claims, RELEASES, type Wishes } from "../harness/draft.js";
import type { Harness } from "../harness/harness.js";
import { approvals, canceller, type Move, ripen } from "../harness/journeys.js";
import { check, same, succeeds } from "../verdict.js";

async function quote({ tap }: Client, what: string, estimate: () => Promise<Quote>): Promise<Quote> {
  const before = tap.signatures + tap.broadcasts.length;
  const quoted = await succeeds(estimate(), `Estimating ${what}`);
  check(tap.signatures + tap.broadcasts.length === before, `Estimating ${what} signed or sent something.`);
  return quoted;
}

function compare(
  harness: Harness,
  what: string,
  quoted: Quote,
  { transactions }: Result,
  hasSecret = false,
): void {
  const purposes = (list: readonly { purpose: string }[]) => list.map(({ purpose }) => purpose);
  same(purposes(quoted.transactions), purposes(transactions), `The transactions quoted for ${what}`);
  const tolerance = harness.options.estimateTolerance ?? 0.05;
  for (const [index, { fee, maxFee, simulated }] of quoted.transactions.entries()) {
    const paid = transactions[index]?.fee ?? 0n;
    check(paid <= maxFee, `The fee for ${what} was ${paid}, above the quoted maxFee of ${maxFee}.`);
    // Only a step that waits on an earlier one, or that holds a secret, has an excuse for a rough figure.
    if (!simulated && (index > 0 || hasSecret)) continue;
    check(
      Math.abs(Number(fee - paid)) <= tolerance * Number(paid),
      `The estimate for ${what} was ${fee}, but ${paid} was paid: more than ${tolerance * 100}% apart.`,
    );
  }
}

async function initiate(harness: Harness, wishes: Wishes, fund: boolean): Promise<Deal> {
  const buyer = harness.client("buyer");
  const drafted = await Deal.draft(harness, wishes);
  const input = { ...drafted.input, fund };
  const quoted = await quote(buyer, "initiate", () => buyer.backend.estimate("initiate", input));
  const result = await harness.write(buyer, "initiate", (options) => buyer.backend.initiate(input, options));
  compare(harness, "initiate", quoted, result);
  const deal = new Deal(harness, drafted, result.escrow.id);
  if (fund) deal.record("buyer", "deposit");
  return deal;
}

async function step(harness: Harness, deal: Deal, [role, verb]: Move): Promise<void> {
  const client = deal.client(role);
  const what = deal.describe(role, verb);
  const quoted = await quote(client, what, () => client.backend.estimate(verb, ...deal.arguments(verb)));
  const hasSecret = client.tap.lastDryRun?.exposesSecret;
  compare(harness, what, quoted, await deal.takeAndCheck(role, verb), hasSecret);
}

async function lifecycle(harness: Harness, wishes: Wishes): Promise<void> {
  if (!(await claims(harness, wishes))) return;
  const paid = await initiate(harness, wishes, false);
  await step(harness, paid, ["buyer", "deposit"]);
  await ripen(harness, paid);
  for (const move of approvals(paid)) await step(harness, paid, move);
  const refunded = await initiate(harness, wishes, true);
  await step(harness, refunded, [await canceller(harness, refunded), "cancel"]);
}

export const estimates: Case[] = [
  ...RELEASES.map((release) => ({
    rule: `estimates match the fees paid for a ${release} escrow`,
    run: (harness: Harness) => lifecycle(harness, { release }),
  })),
  {
    rule: "estimates match the fees paid for a token, its allowance included",
    run: (harness) => lifecycle(harness, { asset: harness.devnet.token ?? { kind: "token", id: "any" } }),
  },
  {
    rule: "estimates match the fees paid for a dispute and a ruling",
    async run(harness) {
      const wishes = { arbiters: ["arbiter"] } as const;
      if (!(await claims(harness, wishes))) return;
      const deal = await initiate(harness, wishes, true);
      await step(harness, deal, ["buyer", "dispute"]);
      await step(harness, deal, ["arbiter", "rule"]);
    },
  },
  {
    rule: "an estimate needs no key, and throws what the operation would",
    async run(harness) {
      const deal = await Deal.funded(harness);
      await ripen(harness, deal);
      const { reader } = harness;
      const as = (role: "seller" | "buyer") => ({ from: deal.client(role).address });
      await quote(reader, "with no key", () =>
        reader.backend.estimate("approve", ...deal.arguments("approve", as("seller"))),
      );
      await harness.refuses(reader, "Estimating a second deposit", "INVALID_STATE", () =>
        reader.backend.estimate("deposit", deal.id, as("buyer")),
      );
    },
  },
  {
    rule: "nothing is signed for more than the caller's maxFee",
    async run(harness) {
      const deal = await Deal.created(harness);
      const buyer = deal.client("buyer");
      const { fee } = await buyer.backend.estimate("deposit", deal.id);
      const deposit = () => buyer.backend.deposit(deal.id, { maxFee: fee / 2n });
      // A ledger that charges nothing is within any limit.
      if (fee === 0n) await succeeds(deposit(), "A free deposit");
      else await harness.refuses(buyer, "A deposit above maxFee", "FEE_TOO_HIGH", deposit);
    },
  },
];
