import { Deal } from "./harness/deal.js";
import { claims, type Wishes } from "./harness/draft.js";
import type { Harness } from "./harness/harness.js";
import { canceller, lapse, type Move, ripen } from "./harness/journeys.js";

/** A step, a wait for the deadline or the release time, or a refund by whichever way the backend has. */
type Leg = Move | "lapse" | "ripen" | "refund";

/** Terms, and the way from `created` to one position under them. */
export interface Scenario {
  readonly name: string;
  readonly wishes: Wishes;
  readonly path: readonly Leg[];
}

const DEPOSIT: Move = ["buyer", "deposit"];
const BUYER: Move = ["buyer", "approve"];
const SELLER: Move = ["seller", "approve"];
const DISPUTE: Move = ["seller", "dispute"];

const UNDER_EVERY_RULE = {
  created: [],
  "created and expired": ["lapse"],
  "cancelled before funding": [["buyer", "cancel"]],
  funded: [DEPOSIT],
  "funded and expired": [DEPOSIT, "lapse"],
  refunded: [DEPOSIT, "refund"],
} as const;

const under = (terms: string, wishes: Wishes, paths: Record<string, readonly Leg[]>): Scenario[] =>
  Object.entries(paths).map(([stage, path]) => ({ name: `${terms}, ${stage}`, wishes, path }));

export const SCENARIOS: readonly Scenario[] = [
  ...under(
    "mutual",
    { release: "mutual" },
    {
      ...UNDER_EVERY_RULE,
      "approved by the buyer": [DEPOSIT, BUYER],
      "approved by the seller": [DEPOSIT, SELLER],
      "approved by the buyer and expired": [DEPOSIT, BUYER, "lapse"],
      "approved by the seller and expired": [DEPOSIT, SELLER, "lapse"],
      completed: [DEPOSIT, BUYER, SELLER],
    },
  ),
  ...under("hashlock", { release: "hashlock" }, { ...UNDER_EVERY_RULE, completed: [DEPOSIT, SELLER] }),
  ...under(
    "time",
    { release: "time" },
    { ...UNDER_EVERY_RULE, "past its time": [DEPOSIT, "ripen"], completed: [DEPOSIT, "ripen", SELLER] },
  ),
  ...under("payment", { release: "payment" }, { ...UNDER_EVERY_RULE, completed: [DEPOSIT, SELLER] }),
  ...under(
    "with arbiters",
    { arbiters: ["second arbiter", "arbiter"] },
    {
      ...UNDER_EVERY_RULE,
      "approved by the buyer": [DEPOSIT, BUYER],
      "approved by the seller": [DEPOSIT, SELLER],
      disputed: [DEPOSIT, DISPUTE],
      "disputed and approved by the buyer": [DEPOSIT, BUYER, DISPUTE],
      "disputed and approved by the seller": [DEPOSIT, DISPUTE, SELLER],
      "disputed and past the ruling period": [DEPOSIT, DISPUTE, "lapse"],
      "split by a ruling": [DEPOSIT, DISPUTE, ["arbiter", "rule"]],
    },
  ),
  ...under("revocable", { revocable: true }, { funded: [DEPOSIT] }),
  ...under(
    "revocable with arbiters",
    { revocable: true, arbiters: ["arbiter"] },
    { disputed: [DEPOSIT, DISPUTE] },
  ),
  ...under("with no deadline", { lifetime: false }, { funded: [DEPOSIT] }),
];

/**
 * A new escrow at the end of a scenario's path. There is none where the backend does not claim the terms or a
 * step on the way; it must then refuse them.
 */
export async function reach(harness: Harness, { wishes, path }: Scenario): Promise<Deal | undefined> {
  const needsDeadline = path.includes("lapse") && harness.capabilities.expiry === "never";
  const terms = needsDeadline ? { ...wishes, lifetime: 3_600 } : wishes;
  if (!(await claims(harness, terms))) return undefined;

  const fund = path[0] === DEPOSIT;
  const deal = await Deal.initiate(harness, await Deal.draft(harness, terms), fund);
  for (const leg of path.slice(fund ? 1 : 0)) {
    if (leg === "lapse") await lapse(harness, deal);
    else if (leg === "ripen") await ripen(harness, deal);
    else if (leg === "refund") await deal.take(await canceller(harness, deal), "cancel");
    else if ("position" in deal.expected(...leg)) await deal.take(...leg);
    else return deal.refuse(...leg).then(() => undefined);
  }
  return deal;
}
