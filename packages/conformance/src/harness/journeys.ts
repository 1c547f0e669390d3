import type { EscrowVerb, Role } from "@crosshold/core";
import { TABLE } from "../table.js";
import type { Deal } from "./deal.js";
import type { Harness } from "./harness.js";

/** A step, and who takes it. */
export type Move = readonly [Role, EscrowVerb];

/** Moves the clock past the deadline of each deal. */
export async function lapse(harness: Harness, ...deals: Deal[]): Promise<void> {
  await harness.setTime(Math.max(...deals.map(({ deadline }) => deadline ?? 0)) + harness.margin);
}

/** Moves the clock past the release time of each deal that has one. */
export async function ripen(harness: Harness, ...deals: Deal[]): Promise<void> {
  const times = deals.map(({ terms: { release } }) => (release.kind === "time" ? release.after : 0));
  await harness.setTime(Math.max(...times) + harness.margin);
}

/** The approvals that pay the seller of a freshly funded deal, once it is ripe. */
export function approvals({ terms }: Deal): Move[] {
  const seller: Move = ["seller", "approve"];
  return terms.release.kind === "mutual" ? [["buyer", "approve"], seller] : [seller];
}

/** Pays the seller of a freshly funded deal. */
export async function pay(harness: Harness, deal: Deal): Promise<void> {
  await ripen(harness, deal);
  for (const move of approvals(deal)) await deal.takeAndCheck(...move);
}

/** Who can cancel these funded deals. It waits for their deadline where the backend has no earlier way. */
export async function canceller(harness: Harness, ...deals: Deal[]): Promise<Role> {
  const mayCancel = (role: Role) => deals.every((deal) => "position" in deal.expected(role, "cancel"));
  const early = (["seller", "buyer"] as const).find(mayCancel);
  if (!early) await lapse(harness, ...deals);
  return early ?? "buyer";
}

/** Returns a deal's deposit to its buyer, if it holds one. */
export async function refund(harness: Harness, deal: Deal): Promise<void> {
  if (TABLE[deal.position].state === "funded")
    await deal.takeAndCheck(await canceller(harness, deal), "cancel");
}
