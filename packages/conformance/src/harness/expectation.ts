import type { Capabilities, ErrorCode, EscrowVerb, Gap, Role, Terms } from "@crosshold/core";
import { CANCEL_BY_TERMS, isAllowed, type Position, ROLES, TABLE } from "../table.js";

/** What a step must do: lead somewhere, or be refused with one of these codes. */
export type Expected = { readonly position: Position } | { readonly codes: readonly ErrorCode[] };

/** The position that a deposit leads to. */
export function firstFunded({ release, arbitration }: Terms): Position {
  if (arbitration) return "arbitrable";
  const positions = {
    mutual: "mutual",
    hashlock: "hashlocked",
    time: "timelocked",
    payment: "on offer",
  } as const;
  return positions[release.kind];
}

/** The table's cell for a step, less whatever the backend does not claim. */
export function expected(
  capabilities: Capabilities,
  terms: Terms,
  position: Position,
  role: Role,
  verb: EscrowVerb,
): Expected {
  const cells = TABLE[position][verb];
  const byTerms = terms.revocable ? "revocable" : terms.expiresAt ? "withDeadline" : "openEnded";
  const outcomes = cells === "by terms" ? CANCEL_BY_TERMS[byTerms] : cells;
  const outcome = outcomes[ROLES.indexOf(role) as 0 | 1 | 2 | 3];
  const unclaimed = isUnclaimed(capabilities, position, role, verb);
  if (!isAllowed(outcome)) return { codes: unclaimed ? [outcome, "UNSUPPORTED"] : [outcome] };
  if (unclaimed) return { codes: ["UNSUPPORTED"] };
  return { position: outcome === "funded" ? firstFunded(terms) : outcome };
}

function isUnclaimed(capabilities: Capabilities, position: Position, role: Role, verb: EscrowVerb): boolean {
  const { state, expired } = TABLE[position];
  if (verb === "dispute" || verb === "rule") return !capabilities.arbiters;
  if (verb === "withdraw") return !capabilities.credits;
  if (verb !== "cancel") return false;
  if (state === "funded") return role === "seller" && !expired && !capabilities.sellerCancels;
  const { unfundedCancel } = capabilities;
  return (
    state === "created" &&
    (unfundedCancel === "off-chain" || (unfundedCancel === "buyer" && role !== "buyer"))
  );
}

/** Whether a declared gap covers a step. Past the deadline, it covers only what the deadline alone forbids. */
export function covers(gap: Gap, terms: Terms, position: Position, role: Role, verb: EscrowVerb): boolean {
  const { state, expired, [verb]: cells } = TABLE[position];
  return (
    gap.verb === verb &&
    gap.by.includes(role) &&
    gap.state === state &&
    (!expired || cells[ROLES.indexOf(role)] === "EXPIRED") &&
    (!gap.release || gap.release === terms.release.kind) &&
    (!gap.approvedBy || position.endsWith(`${gap.approvedBy} approved`))
  );
}
