import type { Deal } from "../protocol/deal.js";
import { lockTerms, verifyLock } from "../protocol/lock.js";
import { unsafeDeadlines } from "../protocol/safety.js";
import { clockOf, observe, owes, type Sighting, stateOf } from "./observe.js";
import type { Pass } from "./pass.js";
import { send } from "./send.js";

/** Does what is due on the lock that this desk pays into. Only locking waits for the other chain. */
export async function tendOwnLock(
  pass: Pass,
  { latest }: Sighting,
  counter: Promise<Sighting>,
): Promise<void> {
  if (latest?.state === "funded" && latest.expired) {
    return send(pass, {
      leg: "give",
      action: "refund",
      send: (backend, options) => backend.cancel(latest.id, options),
    });
  }
  if (latest && owes(latest, "give")) {
    return send(pass, {
      leg: "give",
      action: "refund",
      send: (backend, options) => backend.withdraw(latest.id, undefined, options),
    });
  }
  const { deal, side, give } = pass.record;
  if (!deal || give.state !== "unlocked" || stateOf(latest) !== "unlocked") return;

  const refusal = await refusalToLock(pass, deal);
  if (refusal) {
    const mayStillLand = give.intents.some(({ pending }) => pending.last);
    if (refusal.lasting && !mayStillLand) pass.change({ state: "abandoned" });
    return pass.fail(refusal.reason);
  }
  if (side === "taker") {
    const seen = await counter;
    if (pass.leg("get").id === undefined) return;
    const flaw = flawInMakersLock(deal, seen);
    if (flaw) return pass.fail(flaw);
  }

  await send(pass, {
    leg: "give",
    action: "lock",
    send: (backend, options) =>
      latest?.state === "created"
        ? backend.deposit(latest.id, options)
        : backend.initiate(lockTerms(deal, side), options),
    objection: async () =>
      (await refusalToLock(pass, deal))?.reason ??
      (side === "taker" ? flawInMakersLock(deal, await observe(pass, "get")) : undefined),
  });
}

/** Why the chains' clocks forbid locking now, and whether they always will. */
async function refusalToLock(
  pass: Pass,
  deal: Deal,
): Promise<{ reason: string; lasting: boolean } | undefined> {
  const { side, validUntil = 0 } = pass.record;
  const { safety } = pass.engine;
  const [give, get] = await Promise.all([clockOf(pass, "give"), clockOf(pass, "get")]);
  const now = side === "maker" ? { maker: give, taker: get } : { maker: get, taker: give };
  if (now.maker > validUntil)
    return { reason: "The offer ran out before this desk could lock.", lasting: true };
  const reason = unsafeDeadlines(deal, side, now, safety);
  // The gap between two clocks can narrow for a moment, as when one chain is between blocks.
  return reason ? { reason, lasting: deal.taker.expiresAt - now.taker <= safety.margin } : undefined;
}

function flawInMakersLock(deal: Deal, { latest, final }: Sighting): string | undefined {
  const flaw =
    latest && final
      ? (verifyLock(deal, "maker", final) ?? verifyLock(deal, "maker", latest))
      : "It is not final.";
  return flaw && `The maker's lock was rejected. ${flaw}`;
}
