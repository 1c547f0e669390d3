import { type Amount, isXrp } from "../ledger/amount.js";
import { ACCOUNT, has } from "../ledger/entries.js";
import { ACCOUNT_ZERO, indexOf } from "../ledger/indexes.js";
import { View } from "../ledger/view.js";
import { rulesFor } from "../transactions/index.js";
import { addDrops, addOwned, FEES, rootOf } from "./accounts.js";
import { checkAuthority, isPublicKey, signedByMaster } from "./authority.js";
import { eraseCredential } from "./credentials.js";
import type { Result } from "./results.js";
import { type Refusal, type Submission, sequenceOf, type Transaction } from "./transaction.js";

const FULLY_CANONICAL = 0x80000000;
/** Networks up to this id came before `NetworkID`, and refuse it. The rest require it. */
export const LAST_LEGACY_NETWORK = 1024;

/** The ledger that a transaction is tried on, and how. */
export interface Stage {
  readonly view: View;
  readonly networkId: number;
  readonly index: number;
  readonly now: number;
  readonly open: boolean;
  /** A `tec` result changes nothing. */
  readonly successOnly?: boolean;
  readonly dryRun?: boolean;
}

export interface Outcome {
  readonly result: Result;
  /** Absent when the transaction does not belong in the ledger. */
  readonly changes?: View;
  readonly delivered?: Amount;
}

/** The least that a transaction pays, in drops. */
export function baseFee(tx: Transaction, view: View): number {
  const resetsKey = tx.TransactionType === "SetRegularKey" && signedByMaster(tx);
  if (resetsKey && !has(view.account(tx.Account), ACCOUNT.passwordSpent)) return 0;
  const fulfillment = tx.Fulfillment === undefined ? 0 : 32 + Math.floor(tx.Fulfillment.length / 2 / 16);
  return FEES.base * (1 + (tx.Signers?.length ?? 0) + fulfillment);
}

/** Runs a transaction, and leaves the stage as it was. */
export function apply(submission: Submission, stage: Stage): Outcome {
  const { tx } = submission;
  const { view, index, now } = stage;
  const rules = rulesFor(tx.TransactionType);
  let result =
    checkForm(tx, rules.flags ?? 0, stage.networkId) ??
    rules.preflight?.(tx) ??
    checkSequence(tx, stage) ??
    checkAuthority(tx, view) ??
    checkFee(tx, stage) ??
    rules.preclaim?.(tx, view);
  let attempt: View | undefined;

  if (!result) {
    attempt = charge(tx, view);
    const root = rootOf(view, tx.Account);
    if (root.AccountTxnID) attempt.update(indexOf.account(tx.Account), { AccountTxnID: submission.hash });
    let delivered: Amount | undefined;
    const deliver = (amount: Amount) => {
      delivered = amount;
    };
    result = rules.apply(tx, { view: attempt, index, now, priorBalance: BigInt(root.Balance), deliver });
    if (!result) return { result: "tesSUCCESS", changes: attempt, delivered };
  }
  if (!result.startsWith("tec") || stage.successOnly) return { result };

  const changes = charge(tx, view);
  // Expired credentials stay erased, though the transaction that found them fails.
  for (const [key, entry] of result === "tecEXPIRED" ? (attempt?.changes ?? []) : []) {
    if (!entry && view.read(key)?.LedgerEntryType === "Credential") eraseCredential(changes, key);
  }
  return { result, changes };
}

function checkForm(tx: Transaction, flags: number, networkId: number): Refusal {
  if (networkId <= LAST_LEGACY_NETWORK) {
    if (tx.NetworkID !== undefined) return "telNETWORK_ID_MAKES_TX_NON_CANONICAL";
  } else if (tx.NetworkID !== networkId) {
    return tx.NetworkID === undefined ? "telREQUIRES_NETWORK_ID" : "telWRONG_NETWORK";
  }
  if (has(tx, ~(flags | FULLY_CANONICAL))) return "temINVALID_FLAG";
  if (tx.Account === ACCOUNT_ZERO) return "temBAD_SRC_ACCOUNT";
  if (!isXrp(tx.Fee) || BigInt(tx.Fee) < 0n) return "temBAD_FEE";
  if (tx.SigningPubKey !== "" && !isPublicKey(tx.SigningPubKey)) return "temBAD_SIGNATURE";
  return usesTicket(tx) && tx.AccountTxnID ? "temINVALID" : undefined;
}

const usesTicket = (tx: Transaction) => tx.Sequence === 0 && tx.TicketSequence !== undefined;

function checkSequence(tx: Transaction, { view, index }: Stage): Refusal {
  const root = view.account(tx.Account);
  if (!root) return "terNO_ACCOUNT";
  if (usesTicket(tx)) {
    if (sequenceOf(tx) >= root.Sequence) return "terPRE_TICKET";
    if (!view.read(indexOf.ticket(tx.Account, sequenceOf(tx)))) return "tefNO_TICKET";
  } else {
    if (tx.Sequence !== root.Sequence) return tx.Sequence > root.Sequence ? "terPRE_SEQ" : "tefPAST_SEQ";
    if (tx.TicketSequence !== undefined) return "temSEQ_AND_TICKET";
  }
  if (tx.AccountTxnID && tx.AccountTxnID !== root.AccountTxnID) return "tefWRONG_PRIOR";
  return index > (tx.LastLedgerSequence ?? index) ? "tefMAX_LEDGER" : undefined;
}

function checkFee(tx: Transaction, { view, open }: Stage): Refusal {
  const [fee, balance] = [BigInt(tx.Fee), BigInt(rootOf(view, tx.Account).Balance)];
  if (open && fee < baseFee(tx, view)) return "telINSUF_FEE_P";
  if (balance < fee) return balance > 0n && !open ? "tecINSUFF_FEE" : "terINSUF_FEE_B";
}

/** Takes the fee, or all there is, and uses up the sequence or the ticket. */
function charge(tx: Transaction, base: View): View {
  const view = new View(base);
  const { Balance, Sequence, TicketCount = 0 } = rootOf(view, tx.Account);
  addDrops(view, tx.Account, -BigInt(BigInt(Balance) < BigInt(tx.Fee) ? Balance : tx.Fee));
  if (usesTicket(tx)) {
    view.erase(indexOf.ticket(tx.Account, sequenceOf(tx)));
    view.update(indexOf.account(tx.Account), { TicketCount: TicketCount - 1 || undefined });
    addOwned(view, tx.Account, -1);
  } else {
    view.update(indexOf.account(tx.Account), { Sequence: Sequence + 1 });
  }
  return view;
}
