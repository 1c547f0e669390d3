import type { Capabilities } from "./capabilities.js";
import type { EscrowRecord, Role, Verb } from "./escrow.js";
import { isExpired } from "./machine.js";
import type { Release } from "./terms.js";

/** The features that some terms ask for. */
export interface Asked {
  readonly release: Release["kind"] | undefined;
  readonly expires: boolean;
  readonly revocable: boolean;
  readonly arbitrated: boolean;
  readonly tagged: boolean;
  readonly keyed: boolean;
  readonly public: boolean;
}

/** Each field of the terms that a backend cannot enforce, with the reason and the way round. */
export function* unsupportedTerms(
  can: Capabilities,
  asked: Asked,
): Generator<[path: string, reason: string]> {
  if (asked.release && !can.releases.includes(asked.release)) {
    yield [
      "release",
      `This backend cannot enforce a ${asked.release} release. Use: ${can.releases.join(", ")}.`,
    ];
  }
  if (can.expiry === "required" && !asked.expires) {
    yield ["expiresAt", "This backend could never refund an escrow that has no deadline. Give one."];
  }
  if (can.expiry === "never" && asked.expires) {
    yield ["expiresAt", "This backend has no deadlines. Leave it out, and cancel when the time comes."];
  }
  if (can.revocable === "always" && !asked.revocable) {
    yield [
      "revocable",
      "On this backend the buyer can always take the deposit back. Set revocable to accept that.",
    ];
  }
  if (can.revocable === "never" && asked.revocable) {
    yield [
      "revocable",
      "This backend cannot refund before the deadline. Drop revocable, and use an early deadline.",
    ];
  }
  if (!can.arbiters && asked.arbitrated)
    yield ["arbitration", "This backend has no arbiters. Use one that has."];
  if (!can.publicDeals && asked.public) {
    yield ["seller", "This backend has no public deals. Give the seller's address."];
  }
  if (!can.tags && asked.tagged) yield ["sellerTag", "This chain has no destination tags. Leave it out."];
  if (can.idempotency === "none" && asked.keyed) {
    yield [
      "key",
      "This backend has nowhere to keep a key. Leave it out, and store the id that initiate returns.",
    ];
  }
}

/** Why a backend has no such verb, if it has none. */
export function unsupportedVerb(can: Capabilities, verb: Verb): string | undefined {
  if ((verb === "dispute" || verb === "rule") && !can.arbiters) {
    return "This backend has no arbiters. The parties can agree, or let the escrow expire.";
  }
  if (verb === "withdraw" && !can.credits)
    return "This backend pays directly, so there is never anything to withdraw.";
  if (verb === "deploy" && !can.deploy)
    return "This backend has no contract of ours to deploy. Use it as it is.";
  return undefined;
}

/** Why a backend cannot make a cancellation that the model allows, if it cannot. */
export function unsupportedCancel(
  can: Capabilities,
  escrow: EscrowRecord,
  role: Role,
  now: number,
): string | undefined {
  if (escrow.state === "created") {
    if (can.unfundedCancel === "off-chain")
      return "Nothing is on chain until the deposit. To cancel, never deposit.";
    if (can.unfundedCancel === "buyer" && role !== "buyer") {
      return "On this backend only the buyer can cancel an unfunded escrow. Ask the buyer to.";
    }
  } else if (role === "seller" && !can.sellerCancels && !isExpired(escrow, now)) {
    return "On this backend the seller cannot hand a deposit back early. Let it expire, or take it and pay it back.";
  }
  return undefined;
}
