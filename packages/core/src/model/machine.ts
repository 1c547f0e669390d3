import { CrossholdError, type ErrorCode } from "../errors.js";
import type { Asset } from "./asset.js";
import type { EscrowRecord, Party, Role } from "./escrow.js";
import { refusal } from "./refusal.js";
import { hashSecret, toHex32 } from "./secret.js";
import { ANYONE, type Terms } from "./terms.js";
import { formatTime } from "./time.js";

/** One account's attempt on an escrow. */
export type Action = { readonly from: string } & (
  | { readonly verb: "deposit" | "cancel" | "dispute" }
  | { readonly verb: "approve"; readonly secret?: string }
  | { readonly verb: "rule"; readonly sellerShare: bigint }
  | { readonly verb: "withdraw"; readonly to?: string }
);

/** Money that moves into the escrow from `account`, or out of it to `account`. */
export interface Transfer {
  readonly direction: "in" | "out";
  readonly account: string;
  readonly asset: Asset;
  readonly amount: bigint;
}

/** The escrow after an action and the transfers that go with it, in order; or why the action is refused. */
export type Transition =
  | { readonly ok: true; readonly escrow: EscrowRecord; readonly transfers: readonly Transfer[] }
  | { readonly ok: false; readonly code: ErrorCode; readonly message: string };

const accept = (escrow: EscrowRecord, ...transfers: Transfer[]): Transition => ({
  ok: true,
  escrow,
  transfers: transfers.filter(({ amount }) => amount > 0n),
});
const refuse = (code: ErrorCode, message: string): Transition => ({ ok: false, code, message });

/** A new, unfunded escrow. */
export function open(terms: Terms): EscrowRecord {
  return { ...terms, state: "created", approvals: { buyer: false, seller: false }, credits: [] };
}

export function roleOf(terms: Terms, account: string): Role {
  if (account === terms.buyer) return "buyer";
  if (account === terms.seller) return "seller";
  return terms.arbitration?.arbiters.includes(account) ? "arbiter" : "stranger";
}

const isParty = (role: Role): role is Party => role === "buyer" || role === "seller";
export const deadlineOf = (escrow: EscrowRecord) => escrow.dispute?.endsAt ?? escrow.expiresAt;

export const isSettled = ({ state }: EscrowRecord) => state === "completed" || state === "cancelled";

/** Where approvals are only records, two can land without either paying. Either party then approves again. */
export const awaitsPayout = ({ state, approvals }: EscrowRecord) =>
  state === "funded" && approvals.buyer && approvals.seller;

/** At the deadline approving still works, and after it only cancelling does: no instant allows both. */
export function isExpired(escrow: EscrowRecord, now: number): boolean {
  return !isSettled(escrow) && now > (deadlineOf(escrow) ?? Number.POSITIVE_INFINITY);
}

/**
 * The state machine: what `action` does to `escrow` at the chain's time `now`.
 * Every verb checks the state, then the account, then the clock, then its own arguments. So do the contracts.
 */
export function transition(escrow: EscrowRecord, action: Action, now: number): Transition {
  const role = roleOf(escrow, action.from);
  switch (action.verb) {
    case "deposit":
      return deposit(escrow, role, now);
    case "approve":
      // Whoever takes a public deal becomes its seller.
      if (escrow.seller === ANYONE && role === "stranger") {
        return approve({ ...escrow, seller: action.from }, "seller", now, action.secret);
      }
      return approve(escrow, role, now, action.secret);
    case "cancel":
      return cancel(escrow, role, now);
    case "dispute":
      return dispute(escrow, role, now);
    case "rule":
      return rule(escrow, action.from, now, action.sellerShare);
    case "withdraw":
      return withdraw(escrow, role, action.to ?? action.from);
  }
}

function deposit(escrow: EscrowRecord, role: Role, now: number): Transition {
  if (escrow.state !== "created") return wrongState(escrow, "takes no deposit");
  if (role !== "buyer") return refuse("UNAUTHORIZED", `Only the buyer, ${escrow.buyer}, can deposit.`);
  if (isExpired(escrow, now)) return expired(escrow);
  const { buyer: account, asset, amount } = escrow;
  return accept({ ...escrow, state: "funded" }, { direction: "in", account, asset, amount });
}

function approve(escrow: EscrowRecord, role: Role, now: number, secret?: string): Transition {
  const { release, amount } = escrow;
  if (escrow.state !== "funded") return wrongState(escrow, "cannot be approved");
  if (release.kind === "mutual" && !isParty(role)) {
    return refuse(
      "UNAUTHORIZED",
      "Only the buyer and the seller can approve this escrow. Sign as one of them.",
    );
  }
  if (release.kind === "payment" && role !== "seller") {
    return refuse(
      "UNAUTHORIZED",
      escrow.seller === ANYONE
        ? "The buyer cannot take their own deal. Cancel it instead."
        : `Only the seller, ${escrow.seller}, can pay the price and take the deposit.`,
    );
  }
  if (isExpired(escrow, now)) return expired(escrow);
  if (escrow.lockedUntil !== undefined && now <= escrow.lockedUntil) return early(escrow.lockedUntil);

  switch (release.kind) {
    case "mutual": {
      if (escrow.approvals[role as Party] && !awaitsPayout(escrow)) {
        return refuse("ALREADY_APPROVED", `The ${role} has already approved. Wait for the other party.`);
      }
      const approvals = { ...escrow.approvals, [role]: true };
      const approved = { ...escrow, approvals };
      return approvals.buyer && approvals.seller ? settle(approved, amount) : accept(approved);
    }
    case "hashlock": {
      if (secret === undefined)
        return refuse("BAD_SECRET", "This escrow is hashlocked. Approve it with its secret.");
      const revealed = toHex32(secret);
      if (!revealed || hashSecret(revealed) !== release.hash)
        return refuse("BAD_SECRET", refusal("BAD_SECRET").message);
      return settle({ ...escrow, secret: revealed }, amount);
    }
    case "time":
      return now > release.after ? settle(escrow, amount) : early(release.after);
    case "payment": {
      const price = { asset: release.asset, amount: release.amount };
      return settle(
        escrow,
        amount,
        { direction: "in", account: escrow.seller, ...price },
        { direction: "out", account: escrow.buyer, ...price },
      );
    }
  }
}

function cancel(escrow: EscrowRecord, role: Role, now: number): Transition {
  if (isSettled(escrow)) return wrongState(escrow, "cannot be cancelled");
  if (escrow.state === "created") {
    if (isParty(role)) return accept({ ...escrow, state: "cancelled" });
    return refuse("UNAUTHORIZED", "Only the buyer or the seller can cancel an unfunded escrow.");
  }
  const revoking = role === "buyer" && escrow.revocable && !escrow.dispute;
  if (role === "seller" || revoking || isExpired(escrow, now)) return settle(escrow, 0n);

  const deadline = deadlineOf(escrow);
  if (deadline === undefined) {
    return refuse(
      "UNAUTHORIZED",
      "This escrow has no deadline, and this account cannot cancel it. Ask the seller to.",
    );
  }
  return role === "buyer"
    ? refuse("TOO_EARLY", `The deposit is locked until ${formatTime(deadline)}. Cancel after that.`)
    : refuse(
        "UNAUTHORIZED",
        `This account can cancel only once the escrow expires, after ${formatTime(deadline)}.`,
      );
}

function dispute(escrow: EscrowRecord, role: Role, now: number): Transition {
  if (escrow.state !== "funded") return wrongState(escrow, "cannot be disputed");
  if (!escrow.arbitration)
    return refuse("INVALID_STATE", "This escrow names no arbiters, so it cannot be disputed.");
  if (escrow.dispute)
    return refuse("INVALID_STATE", "This escrow is already disputed. Wait for the arbiters.");
  if (!isParty(role)) return refuse("UNAUTHORIZED", "Only the buyer or the seller can dispute an escrow.");
  if (isExpired(escrow, now)) return expired(escrow);
  const endsAt = Math.max(now + escrow.arbitration.rulingPeriod, escrow.expiresAt ?? 0);
  return accept({ ...escrow, dispute: { endsAt, rulings: [] } });
}

function rule(escrow: EscrowRecord, arbiter: string, now: number, sellerShare: bigint): Transition {
  const { arbitration, dispute } = escrow;
  if (escrow.state !== "funded") return wrongState(escrow, "takes no ruling");
  if (!arbitration || !dispute)
    return refuse("INVALID_STATE", "Arbiters can rule only once a party has disputed.");
  if (!arbitration.arbiters.includes(arbiter))
    return refuse("UNAUTHORIZED", "Only this escrow's arbiters can rule.");
  if (isExpired(escrow, now)) return expired(escrow);
  if (sellerShare < 0n || sellerShare > escrow.amount) {
    return refuse("INVALID_AMOUNT", "The seller's share must be between zero and the whole deposit.");
  }
  if (dispute.rulings.some((ruling) => ruling.arbiter === arbiter && ruling.sellerShare === sellerShare)) {
    return refuse("ALREADY_APPROVED", "This arbiter has already ruled that split. Wait for the others.");
  }
  const rulings = arbitration.arbiters.flatMap((each) =>
    each === arbiter
      ? [{ arbiter, sellerShare }]
      : dispute.rulings.filter((ruling) => ruling.arbiter === each),
  );
  const ruled = { ...escrow, dispute: { ...dispute, rulings } };
  const agreeing = rulings.filter((ruling) => ruling.sellerShare === sellerShare).length;
  return agreeing >= arbitration.threshold ? settle(ruled, sellerShare) : accept(ruled);
}

/** The caller's own credit goes anywhere. A caller who has none may deliver a party's to that party. */
function withdraw(escrow: EscrowRecord, role: Role, account: string): Transition {
  const creditOf = (owner: Role) => escrow.credits.find(({ party }) => party === owner);
  const credit = creditOf(role) ?? creditOf(roleOf(escrow, account));
  if (!credit) return refuse("NOTHING_TO_WITHDRAW", refusal("NOTHING_TO_WITHDRAW").message);
  const credits = escrow.credits.filter((other) => other !== credit);
  return accept(
    { ...escrow, credits },
    { direction: "out", account, asset: credit.asset, amount: credit.amount },
  );
}

/** An escrow that pays the seller anything is `completed`, and one that pays nothing is `cancelled`. */
function settle(escrow: EscrowRecord, sellerShare: bigint, ...first: Transfer[]): Transition {
  const payout = { buyer: escrow.amount - sellerShare, seller: sellerShare };
  return accept(
    { ...escrow, state: sellerShare > 0n ? "completed" : "cancelled", payout },
    ...first,
    { direction: "out", account: escrow.seller, asset: escrow.asset, amount: payout.seller },
    { direction: "out", account: escrow.buyer, asset: escrow.asset, amount: payout.buyer },
  );
}

function wrongState({ state }: EscrowRecord, consequence: string): Transition {
  const advice = { created: "The buyer must deposit first.", funded: "Approve it next." }[state as string];
  return refuse(
    "INVALID_STATE",
    `This escrow is ${state}, so it ${consequence}. ${advice ?? "That is final."}`,
  );
}

function early(after: number): Transition {
  return refuse("TOO_EARLY", `This escrow is released after ${formatTime(after)}. Approve it then.`);
}

function expired(escrow: EscrowRecord): Transition {
  return refuse(
    "EXPIRED",
    `This escrow expired at ${formatTime(deadlineOf(escrow) ?? 0)}. It can only be cancelled now.`,
  );
}

/** The accepted transition, or its refusal thrown. */
export function accepted(result: Transition): Extract<Transition, { ok: true }> {
  if (!result.ok) throw new CrossholdError(result.code, result.message);
  return result;
}
