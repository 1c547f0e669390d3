import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { claims, RELEASES, WINDOW, type Wishes } from "../harness/draft.js";
import type { Harness } from "../harness/harness.js";
import { approvals, type Move } from "../harness/journeys.js";
import { check, same } from "../verdict.js";

/** A moment at which the rules change, and the steps that it decides. */
interface Boundary {
  readonly name: string;
  readonly wishes: Wishes;
  prepare(harness: Harness, wishes: Wishes): Promise<Deal>;
  at(deal: Deal): number | undefined;
  /** Those that are forbidden at the time are forced. Then the first that is allowed is taken. */
  readonly moves: readonly Move[];
}

const CANCELS: Move[] = [
  ["stranger", "cancel"],
  ["buyer", "cancel"],
];

const BOUNDARIES: Boundary[] = [
  ...RELEASES.map(
    (release): Boundary => ({
      name: `the deadline of a ${release} escrow`,
      wishes: { release, lifetime: 2 * WINDOW },
      async prepare(harness, wishes) {
        const deal = await Deal.funded(harness, wishes);
        for (const move of approvals(deal).slice(0, -1)) await deal.take(...move);
        return deal;
      },
      at: (deal) => deal.deadline,
      moves: [["seller", "approve"], ...CANCELS],
    }),
  ),
  {
    name: "the deadline for a deposit",
    wishes: { lifetime: WINDOW },
    prepare: Deal.created,
    at: (deal) => deal.deadline,
    moves: [["buyer", "deposit"]],
  },
  {
    name: "a release time",
    wishes: { release: "time" },
    prepare: Deal.funded,
    at: ({ terms: { release } }) => (release.kind === "time" ? release.after : undefined),
    moves: [["stranger", "approve"]],
  },
  {
    name: "the deadline for a dispute",
    wishes: { arbiters: ["arbiter"], lifetime: WINDOW },
    prepare: Deal.funded,
    at: (deal) => deal.deadline,
    moves: [["seller", "dispute"], ...CANCELS],
  },
  {
    name: "the end of a ruling period",
    wishes: { arbiters: ["arbiter"] },
    async prepare(harness, wishes) {
      const deal = await Deal.funded(harness, wishes);
      await deal.take("buyer", "dispute");
      return deal;
    },
    at: (deal) => deal.deadline,
    moves: [["arbiter", "rule"], ...CANCELS],
  },
];

async function around(harness: Harness, boundary: Boundary, offsets: readonly number[]): Promise<void> {
  if (!(await claims(harness, boundary.wishes))) return;
  for (const offset of offsets) {
    const deal = await boundary.prepare(harness, boundary.wishes);
    const moment = boundary.at(deal);
    check(moment, "The escrow has lost its deadline.");
    await harness.setTime(moment + offset);
    if (harness.options.exactClock !== false)
      same(harness.now, moment + offset, "The devnet's time after setTime");

    const when = `${offset} s from ${boundary.name}`;
    await deal.check(when);
    const allowed = boundary.moves.filter((move) => "position" in deal.expected(...move));
    for (const move of boundary.moves.filter((each) => !allowed.includes(each))) {
      await deal.refuse(...move);
      await deal.forceInVain(...move);
    }
    await deal.check(when);
    if (allowed[0]) await deal.takeAndCheck(...allowed[0]);
  }
}

export const deadlines: Case[] = BOUNDARIES.flatMap((boundary): Case[] => [
  {
    rule: `${boundary.name} holds a minute to each side`,
    run: (harness) => around(harness, boundary, [-60, 60]),
  },
  {
    rule: `${boundary.name} holds to the second`,
    needs: "exactClock",
    run: (harness) => around(harness, boundary, [-1, 0, 1]),
  },
]);
