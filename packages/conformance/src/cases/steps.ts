import type { Gap } from "@crosshold/core";
import type { Case } from "../case.js";
import type { Deal } from "../harness/deal.js";
import type { Harness } from "../harness/harness.js";
import type { Move } from "../harness/journeys.js";
import { reach, SCENARIOS, type Scenario } from "../scenarios.js";
import { VERBS } from "../table.js";
import { check, same } from "../verdict.js";

const movesOf = (deal: Deal) => VERBS.flatMap((verb) => deal.roles.map((role): Move => [role, verb]));
const isForbidden = (deal: Deal, move: Move) => "codes" in deal.expected(...move);

/** The forbidden steps change nothing, so they share one escrow. Each allowed one gets its own. */
async function everyStep(harness: Harness, scenario: Scenario): Promise<void> {
  const deal = await reach(harness, scenario);
  if (!deal) return;
  await deal.check(`on reaching "${scenario.name}"`);
  const allowed = movesOf(deal).filter((move) => !isForbidden(deal, move));

  for (const move of movesOf(deal).filter((each) => isForbidden(deal, each))) {
    await deal.refuse(...move);
    await deal.forceInVain(...move);
  }
  await deal.check("after every forbidden step was refused");

  for (const [index, move] of allowed.entries()) {
    const fresh = index === 0 ? deal : await reach(harness, scenario);
    await fresh?.takeAndCheck(...move);
  }
}

async function everyGap(harness: Harness): Promise<void> {
  const { gaps } = harness.capabilities;
  const untried = new Map(gaps.map((gap) => [gap, new Set(gap.by)]));
  for (const scenario of gaps.length > 0 ? SCENARIOS : []) {
    const sample = await reach(harness, scenario);
    if (!sample) continue;
    const open = movesOf(sample).flatMap((move) => {
      const gap = isForbidden(sample, move) && sample.gapFor(...move);
      return gap ? [{ gap, move }] : [];
    });
    for (const [index, { gap, move }] of open.entries()) {
      const deal = index === 0 ? sample : await reach(harness, scenario);
      if (deal) await exercise(harness, deal, gap, move);
      untried.get(gap)?.delete(move[0]);
    }
  }
  for (const [gap, roles] of untried) {
    // Where no escrow can have arbiters, nobody is one.
    if (!harness.capabilities.arbiters) roles.delete("arbiter");
    check(roles.size === 0, `The gap "${gap.description}" matches no step forbidden to the ${[...roles]}.`);
  }
}

async function exercise(harness: Harness, deal: Deal, gap: Gap, move: Move): Promise<void> {
  const when = `after ${deal.describe(...move)}, declared as the gap "${gap.description}",`;
  const forced = await deal.force(...move);
  const { state } = await harness.reader.backend.query(deal.id);
  // A transaction that fails can still end an escrow, as one that uses up its ticket does.
  check(
    forced.kind === "ran" || state !== gap.state,
    `The chain refuses ${deal.describe(...move)}, so "${gap.description}" is no gap.`,
  );
  same(state, gap.outcome, `The state ${when}`);

  // What a gap does with money is the chain's own affair, except that a deposit goes where the new state says.
  if (gap.state === "funded" && gap.outcome !== "funded") {
    deal.record(...move, gap.outcome === "completed" ? "paid" : "refunded");
    await harness.books.check(when);
  }
  await harness.begin();
}

export const steps: Case[] = [
  ...SCENARIOS.map((scenario) => ({
    rule: `each step does what the table says, in core and on the chain: ${scenario.name}`,
    run: (harness: Harness) => everyStep(harness, scenario),
  })),
  { rule: "each declared gap is real, and ends as declared", run: everyGap },
];
