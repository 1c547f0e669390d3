import fc from "fast-check";
import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { draft, isSupported, RELEASES, type Wishes } from "../harness/draft.js";
import type { Harness } from "../harness/harness.js";
import { lapse, type Move, refund, ripen } from "../harness/journeys.js";
import { VERBS } from "../table.js";

/** What a turn does is chosen by `pick` from what is possible by then, so that any part of a sequence can run. */
const turn = fc.record({
  escrow: fc.nat(1),
  kind: fc.constantFrom(
    ...(["allowed", "allowed", "allowed", "allowed", "forbidden", "forbidden", "ripen", "lapse"] as const),
  ),
  pick: fc.nat(23),
});

type Turn = typeof turn extends fc.Arbitrary<infer T> ? T : never;

async function supportedTerms(harness: Harness): Promise<Wishes[]> {
  const { token } = harness.devnet;
  const all: Wishes[] = [
    ...RELEASES.map((release) => ({ release })),
    { arbiters: ["arbiter"] },
    { arbiters: ["arbiter"], revocable: true, lifetime: false },
    { revocable: true },
    ...(token ? [{ asset: token }] : []),
  ];
  const drafts = await Promise.all(all.map((wishes) => draft(harness, wishes)));
  return all.filter((_, index) => drafts[index] && isSupported(harness, drafts[index]));
}

async function play(harness: Harness, terms: readonly Wishes[], turns: readonly Turn[], diary: string[]) {
  await harness.begin();
  const deals: Deal[] = [];
  for (const { escrow, kind, pick } of turns) {
    const deal =
      deals[escrow] ?? (await Deal.initiate(harness, await Deal.draft(harness, terms[escrow]), pick > 3));
    deals[escrow] = deal;
    const note = (what: string) => diary.push(`escrow ${escrow + 1}: ${what}`);
    if (kind === "ripen" || kind === "lapse") {
      note(`the ${kind === "ripen" ? "release time" : "deadline"} passes`);
      await (kind === "ripen" ? ripen : lapse)(harness, deal);
    } else {
      const moves = VERBS.flatMap((verb) => deal.roles.map((role): Move => [role, verb])).filter(
        (each) => "position" in deal.expected(...each) === (kind === "allowed"),
      );
      const move = moves[pick % moves.length];
      if (!move) continue;
      note(`${deal.describe(...move)}, which is ${kind}`);
      if (kind === "allowed") await deal.take(...move);
      else await deal.refuse(...move).then(() => deal.forceInVain(...move));
    }
    for (const each of deals.filter(Boolean)) await each.check("after the last step");
  }
  // With every deposit out again, the books balance only if no unit was made or lost.
  for (const deal of deals.filter(Boolean)) await refund(harness, deal);
}

export const sequences: Case[] = [
  {
    rule: "random sequences of steps follow the table and conserve money",
    async run(harness) {
      const { runs = 12, seed = 20_260_101 } = harness.options.sequences ?? {};
      const someTerms = fc.constantFrom(...(await supportedTerms(harness)));
      const property = fc.asyncProperty(
        fc.tuple(someTerms, someTerms),
        fc.array(turn, { maxLength: 16, size: "max" }),
        async (terms, turns) => {
          const diary: string[] = [];
          await play(harness, terms, turns, diary).catch((cause: Error) => {
            const steps = diary.map((line, index) => `  ${index + 1}. ${line}`).join("\n");
            throw new Error(`${cause.message}\nThe shortest sequence found (seed ${seed}):\n${steps}`, {
              cause,
            });
          });
        },
      );
      const { failed, errorInstance } = await fc.check(property, { numRuns: runs, seed, unbiased: true });
      if (failed) throw errorInstance;
    },
  },
];
