import type { Credit, EscrowRecord, EventType } from "../../model/escrow.js";
import { eventsOf } from "../../model/execute.js";
import { type Action, accepted, open, type Transfer, type transition } from "../../model/machine.js";
import { refusal } from "../../model/refusal.js";
import type { Terms } from "../../model/terms.js";
import type { Balances, ChainState } from "./state.js";
import { checkTerms } from "./valid-terms.js";
import { type Call, digest, isAddress } from "./wire.js";

/** The state machine that a chain enforces. */
export type Rules = typeof transition;

/** What a call runs against. */
export interface Environment {
  readonly rules: Rules;
  readonly state: ChainState;
  /** A draft, which is thrown away if the call fails. */
  readonly balances: Balances;
  readonly contract: string;
  readonly from: string;
  readonly now: number;
  /** Stands in for the escrow's own hashlock, in a dry run. */
  readonly hashlock?: string;
}

/** What a call did to its escrow. */
export interface Change {
  readonly ref: string;
  readonly escrow: EscrowRecord;
  readonly events: readonly { readonly type: EventType; readonly by?: string }[];
  readonly transfers: number;
  /** The payouts that became credits. */
  readonly undelivered: readonly Credit[];
}

/** The terms hold the buyer and the key, so nobody else can take a ref first, and none is used twice. */
export const refOf = (terms: Terms): string => digest(terms);

/** The escrow contract. It throws the `CrossholdError` that the call fails with. */
export function execute(call: Exclude<Call, { verb: "deploy" }>, environment: Environment): Change {
  const { state, contract, from, hashlock } = environment;
  const escrows = state.contracts.get(contract);
  if (!escrows) throw refusal("NOT_FOUND");
  if (call.verb === "initiate") return initiate(call.terms, call.fund, escrows, environment);

  const escrow = escrows.get(call.ref);
  if (!escrow) throw refusal("NOT_FOUND");
  const overridden = hashlock && { ...escrow, release: { kind: "hashlock", hash: hashlock } as const };
  return act(call.ref, overridden || escrow, { ...call, from }, environment);
}

function initiate(
  terms: Terms,
  fund: boolean,
  escrows: ReadonlyMap<string, EscrowRecord>,
  environment: Environment,
): Change {
  const { state, from, now } = environment;
  const ref = refOf(terms);
  if (terms.buyer !== from) throw refusal("UNAUTHORIZED");
  if (escrows.has(ref)) throw refusal("INVALID_STATE");
  checkTerms(terms, state, now);

  const change = fund
    ? act(ref, open(terms), { verb: "deposit", from }, environment)
    : { ref, escrow: open(terms), events: [], transfers: 0, undelivered: [] };
  return { ...change, events: [{ type: "initiated" }, ...change.events] };
}

function act(ref: string, before: EscrowRecord, action: Action, environment: Environment): Change {
  const { escrow, transfers } = accepted(environment.rules(before, action, environment.now));
  const undelivered: Credit[] = [];
  for (const transfer of transfers) {
    if (deliver(transfer, environment)) continue;
    if (action.verb === "withdraw") throw refusal("TRANSFER_FAILED");
    const { account, asset, amount } = transfer;
    // A seller who pays the price gets the deposit itself, or keeps the price.
    if (escrow.release.kind === "payment" && account === escrow.seller) throw refusal("TRANSFER_FAILED");
    undelivered.push({ party: account === escrow.buyer ? "buyer" : "seller", asset, amount });
  }
  return {
    ref,
    escrow: { ...escrow, credits: [...escrow.credits, ...undelivered] },
    events: [...eventsOf(action, before, escrow)],
    transfers: transfers.length,
    undelivered,
  };
}

/** Returns `false` if the payee cannot receive. */
function deliver({ direction, account, asset, amount }: Transfer, environment: Environment): boolean {
  const { state, balances, contract } = environment;
  if (direction === "in") {
    if (!balances.move(account, contract, asset, amount)) throw refusal("INSUFFICIENT_FUNDS");
    return true;
  }
  if (!isAddress(account) || state.refusing.has(account) || state.contracts.has(account)) return false;
  if (!balances.move(contract, account, asset, amount)) throw refusal("TRANSFER_FAILED");
  return true;
}
