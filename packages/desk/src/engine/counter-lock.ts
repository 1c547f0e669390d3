import { Secret } from "@crosshold/core";
import type { Deal } from "../protocol/deal.js";
import { verifyLock } from "../protocol/lock.js";
import { deriveSecret } from "../protocol/secret.js";
import { observe, owes, type Sighting } from "./observe.js";
import type { Pass } from "./pass.js";
import { send, type Write } from "./send.js";

/** Does what is due on the lock that pays this desk. It waits for the other chain only to learn the secret. */
export async function tendCounterLock(pass: Pass, seen: Sighting, own: Promise<Sighting>): Promise<void> {
  const { latest } = seen;
  const { deal, side, give, exposed } = pass.record;
  if (!latest || !deal) return;
  if (owes(latest, "get")) {
    return send(pass, {
      leg: "get",
      action: "claim",
      send: (backend, options) => backend.withdraw(latest.id, undefined, options),
    });
  }
  if (latest.state !== "funded" || latest.expired) return;

  const claim = (secret: Secret, objection?: Write["objection"]) =>
    send(pass, {
      leg: "get",
      action: "claim",
      objection,
      send: (backend, options) => backend.approve(latest.id, { secret }, options),
    });

  if (side === "taker") {
    const secret = await publishedSecret(pass, own);
    return secret && claim(secret);
  }

  // A maker takes nothing unless its own lock is there for the taker.
  if (give.state === "unlocked" || give.state === "refunded") return;
  const secret = deriveSecret(pass.engine.key, deal.nonce);
  if (exposed || give.state === "claimed") return claim(secret);
  const flaw = reasonToKeepSecret(pass, deal, seen);
  if (!flaw) return claim(secret, async () => reasonToKeepSecret(pass, deal, await observe(pass, "get")));
  if (await publishedSecret(pass, own)) return claim(secret);
  pass.fail(flaw);
}

/** A secret proves itself, so the claim that shows it need not be final. */
async function publishedSecret(
  { engine: { published }, record: { id } }: Pass,
  own: Promise<Sighting>,
): Promise<Secret | undefined> {
  if (!published.has(id)) {
    const secret = (await own).latest?.secret;
    if (secret) published.set(id, new Secret(secret));
  }
  return published.get(id);
}

function reasonToKeepSecret({ engine }: Pass, deal: Deal, { latest, final }: Sighting): string | undefined {
  const flaw =
    latest && final
      ? (verifyLock(deal, "taker", final) ?? verifyLock(deal, "taker", latest, engine.safety.margin))
      : "It is not final.";
  return flaw && `The secret is kept back from the taker's lock. ${flaw}`;
}
