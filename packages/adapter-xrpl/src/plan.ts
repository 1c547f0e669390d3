import { CrossholdError, hashSecret, type Terms } from "@crosshold/core";
import { type Operation, type Plan, refusal, type Step, type Target } from "@crosshold/core/adapter";
import { fits, tokenOf, toLedgerAmount } from "./amount.js";
import { conditionOf, fulfillmentOf } from "./condition.js";
import { fault } from "./errors.js";
import { formatRef, placeOf } from "./id.js";
import { lockOf } from "./lock.js";
import { memosOf, offerOf } from "./memo.js";
import type { Node } from "./node.js";
import { payoutRoute } from "./obstacles.js";
import type { Reader } from "./read.js";
import type { Approver } from "./signer.js";
import type { Lock, Tx } from "./wire.js";

/** Close times are rounded to 10 s, so a shorter window between two times may hold no ledger. */
const NARROWEST_WINDOW = 20;
/** The ledger takes 1,024 bytes of memos, framing included. */
const MEMO_BYTES = 1_000;
/** Stands in for the hash of an approval, so that an estimate needs no key. */
const ANY_HASH = `0x${"0".repeat(64)}`;

/** One transaction, and what a dry run needs to know of it. */
export interface Call {
  /** A new escrow's ref, and so a mutual one's condition, follow from the sequence number. A dry run has none. */
  at(nonce?: number): { readonly tx: Tx; readonly ref?: string };
  /** How many more objects the sender owns afterwards. Each holds back a reserve. */
  readonly objects: number;
  /** The lock that it makes or promises. */
  readonly lock?: Lock;
  /** The call that the payee's settings need in this one's place, if any. Throws if none would work. */
  findDetour?(node: Node): Promise<Call | undefined>;
  /** What the latest dry run found, and so what is signed. */
  detour?: Call;
  readonly warning?: string;
}

export interface Planner {
  readonly node: Node;
  readonly reader: Reader;
  readonly approver: Approver;
}

type Acting = Target & { readonly from: string };
type Move = Omit<Step<Call>, "purpose" | "from">;

const fixed = (tx: Tx, rest: Partial<Call> = {}): Call => ({ at: () => ({ tx }), objects: 0, ...rest });

export function checkTerms(terms: Terms): void {
  const { asset, amount, release, expiresAt = 0 } = terms;
  if (asset.kind === "token" && !("mpt" in tokenOf(asset.id)) && !fits(amount)) throw fault("rounding");
  if (release.kind === "time" && expiresAt - release.after < NARROWEST_WINDOW) {
    throw new CrossholdError(
      "INVALID_DEADLINE",
      `No ledger may close between the release time and the deadline. Leave at least ${NARROWEST_WINDOW} seconds.`,
    );
  }
  const [memo] = memosOf(offerOf(terms, 2 ** 32, ANY_HASH));
  if ((memo?.Memo.MemoData?.length ?? 0) > 2 * MEMO_BYTES) {
    throw new CrossholdError("INVALID_TERMS", "These terms do not fit in a memo. Use a shorter key.");
  }
}

export async function plan(planner: Planner, operation: Operation): Promise<Plan<Call>> {
  const { verb: purpose, from } = operation;
  return { steps: [{ purpose, from, ...(await move(planner, operation)) }] };
}

function move(planner: Planner, operation: Operation): Move | Promise<Move> {
  switch (operation.verb) {
    case "initiate":
      return initiate(planner, operation.terms, operation.fund);
    case "deposit":
      return deposit(planner, operation);
    case "approve":
      return approve(planner, operation, operation.secret?.reveal());
    case "cancel":
      return cancel(operation);
    default:
      throw new CrossholdError(
        "UNSUPPORTED",
        `The XRP Ledger has no ${operation.verb}. See the capabilities.`,
      );
  }
}

function initiate({ node, approver }: Planner, terms: Terms, fund: boolean): Move {
  const { buyer: owner } = terms;
  const draft = (nonce?: number) => {
    // Not taken when the plan is made: on an idle backend, no recent ledger is known by then.
    const since = node.height;
    // A new ticket takes the number after that of the transaction that makes it.
    const place = { owner, sequence: (nonce ?? 0) + (fund ? 0 : 1), since };
    const derives = terms.release.kind === "mutual" && nonce !== undefined;
    const offer = offerOf(terms, since, derives ? hashSecret(approver(place)) : ANY_HASH);
    return { ref: formatRef(place), lock: lockOf(owner, offer), Memos: memosOf(offer) };
  };
  const at = (nonce?: number) => {
    const { ref, lock, Memos } = draft(nonce);
    const tx = fund
      ? { TransactionType: "EscrowCreate", ...lock, Memos }
      : { TransactionType: "TicketCreate", Account: owner, TicketCount: 1, Memos };
    return { ref, tx };
  };
  return { call: { at, objects: 1, lock: draft().lock } };
}

async function deposit({ reader }: Planner, { from, ref }: Acting): Promise<Move> {
  const { owner, sequence, since } = placeOf(ref);
  const offer = (await reader.recall(ref))?.offer;
  if (from !== owner || !offer || since === undefined) {
    throw new CrossholdError(
      "UNSUPPORTED",
      "Only the owner of an escrow's ticket can fund it. Sign as the buyer.",
    );
  }
  const lock = lockOf(owner, offer);
  const Memos = memosOf({ op: "deposit", since });
  // The escrow takes over the ticket's reserve.
  const tx = { TransactionType: "EscrowCreate", ...lock, Sequence: 0, TicketSequence: sequence, Memos };
  return { call: fixed(tx, { lock }), unordered: true };
}

function cancel({ from: Account, ref, escrow }: Acting): Move {
  const { owner, sequence, since } = placeOf(ref);
  const objects = Account === owner ? -1 : 0;
  if (escrow.state === "created" && Account === owner && since !== undefined) {
    // An empty AccountSet does nothing but use the ticket up.
    const Memos = memosOf({ op: "cancel", since });
    const tx = { TransactionType: "AccountSet", Account, Sequence: 0, TicketSequence: sequence, Memos };
    return { call: fixed(tx, { objects }), unordered: true };
  }
  return {
    call: fixed(
      { TransactionType: "EscrowCancel", Account, Owner: owner, OfferSequence: sequence },
      { objects },
    ),
  };
}

async function approve(planner: Planner, acting: Acting, secret?: string): Promise<Move> {
  const { from, ref, escrow } = acting;
  const { release, approvals } = escrow;
  if (release.kind !== "mutual") {
    const proof = release.kind === "hashlock" && secret ? { hash: release.hash, secret } : undefined;
    return { call: finish(acting, proof), exposesSecret: proof !== undefined };
  }

  const story = await planner.reader.recall(ref);
  if (story?.offer?.release.kind !== "mutual") throw refusal("NOT_FOUND");
  const { hash } = story.offer.release;
  const exposesSecret = from === escrow.buyer && story.preimage === undefined;
  const preimage = exposesSecret ? planner.approver(placeOf(ref)) : story.preimage;
  if (preimage && hashSecret(preimage) !== hash) {
    throw new CrossholdError(
      "BAD_SECRET",
      "This escrow was initiated with another seed or approvalSecret. Set approvalSecret to that one.",
    );
  }
  const record = (warning?: string): Move => {
    const Memos = memosOf({ op: "approve", ref, preimage });
    return {
      call: fixed({ TransactionType: "AccountSet", Account: from, Memos }, { warning }),
      exposesSecret,
    };
  };
  if (!preimage || (exposesSecret && !approvals.seller)) return record();
  const leaveToSeller = exposesSecret
    ? record("Only the seller can finish this escrow, by approving once more.").call
    : undefined;
  return { call: finish(acting, { hash, secret: preimage }, leaveToSeller), exposesSecret };
}

/** `leaveToSeller` is sent in its place if nobody but the seller can finish. */
function finish(
  { from, ref, escrow }: Acting,
  proof?: { hash: string; secret: string },
  leaveToSeller?: Call,
): Call {
  const { owner, sequence } = placeOf(ref);
  const lock = {
    Account: owner,
    Destination: escrow.seller,
    Amount: toLedgerAmount(escrow.asset, escrow.amount),
  };
  const tx = {
    TransactionType: "EscrowFinish",
    Account: from,
    Owner: owner,
    OfferSequence: sequence,
    ...(proof && { Condition: conditionOf(proof.hash), Fulfillment: fulfillmentOf(proof.secret) }),
  };
  const objects = from === owner ? -1 : 0;
  const findDetour = async (node: Node) => {
    const { credentials, fault, sellerCan, opensHolding, warning } = await payoutRoute(node, lock, from);
    if (sellerCan && leaveToSeller) return leaveToSeller;
    if (fault) throw fault;
    if (credentials) return fixed({ ...tx, CredentialIDs: credentials }, { objects, warning });
    if (opensHolding) return fixed(tx, { objects: objects + 1 });
    return warning ? fixed(tx, { objects, warning }) : undefined;
  };
  return fixed(tx, { objects, findDetour });
}
