import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { EscrowRecord, EventType } from "./escrow.js";
import { type Action, accepted, open, type Transfer, transition } from "./machine.js";
import { refusal } from "./refusal.js";
import type { Terms } from "./terms.js";
import { enforceTerms } from "./valid-terms.js";

/** What an account asks of a ledger, as plain data. An `initiate`'s `ref` is `hashTerms(terms)`. */
export type Instruction = { readonly ref: string } & (
  | { readonly verb: "initiate"; readonly from: string; readonly terms: Terms; readonly fund: boolean }
  | Action
);

/** What a ledger must store and move, all or nothing. */
export interface Effects {
  readonly escrow: EscrowRecord;
  readonly transfers: readonly Transfer[];
  readonly events: readonly { readonly type: EventType; readonly by?: string }[];
}

/** Every field of the terms, at any depth. It fixes their order in the hash. */
const HASHED = [
  ...["buyer", "seller", "sellerTag", "asset", "amount", "release", "expiresAt", "revocable", "arbitration"],
  ...["key", "kind", "id", "tokenId", "hash", "after", "arbiters", "threshold", "rulingPeriod"],
];

/** A ref that follows from the terms, their buyer and key included: a SHA-256, as 64 hex digits. */
export function hashTerms(terms: Terms): string {
  const plain = JSON.stringify(terms, (_, value) => (typeof value === "bigint" ? String(value) : value));
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(JSON.parse(plain), HASHED))));
}

/**
 * The escrow contract as a pure function, for a backend that keeps its own ledger. `before` is what the ledger
 * holds under the instruction's `ref`, and `now` its time in Unix seconds. Throws the refusal, if there is one.
 * Signatures, addresses, assets and balances are the ledger's to check.
 */
export function execute(before: EscrowRecord | undefined, instruction: Instruction, now: number): Effects {
  if (instruction.verb !== "initiate") {
    if (!before) throw refusal("NOT_FOUND");
    const { escrow, transfers } = accepted(transition(before, instruction, now));
    return { escrow, transfers, events: [...eventsOf(instruction, before, escrow)] };
  }
  const { from, ref, terms, fund } = instruction;
  if (terms.buyer !== from) throw refusal("UNAUTHORIZED");
  if (before) throw refusal("INVALID_STATE");
  // A field that is no term, such as a ready-made `dispute`, would pass into the record unhashed.
  if (ref !== hashTerms(terms) || Object.keys(terms).some((field) => !HASHED.includes(field))) {
    throw refusal("INVALID_TERMS");
  }
  enforceTerms(terms, now);
  const escrow = open(terms);
  const rest = fund
    ? execute(escrow, { verb: "deposit", from, ref }, now)
    : { escrow, transfers: [], events: [] };
  return { ...rest, events: [{ type: "initiated" }, ...rest.events] };
}

/** What an accepted action is told as. */
export function* eventsOf(
  { verb, from: by }: Action,
  before: EscrowRecord,
  { state, credits }: EscrowRecord,
): Generator<Effects["events"][number]> {
  if (verb === "approve" && before.release.kind === "mutual") yield { type: "approved", by };
  if (verb === "dispute") yield { type: "disputed" };
  if (verb === "rule") yield { type: "ruled", by };
  for (const { party } of before.credits) {
    if (!credits.some((left) => left.party === party)) yield { type: "withdrawn", by: before[party] };
  }
  if (state !== before.state && state !== "created") yield { type: state };
}
