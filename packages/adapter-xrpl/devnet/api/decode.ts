import {
  decode,
  encode,
  encodeForMultiSigning,
  encodeForSigning,
  verifyKeypairSignature,
  type Transaction as XrplTransaction,
} from "xrpl";
import { formatValue, isToken, quantity } from "../ledger/amount.js";
import { accountId, ascii, hash } from "../ledger/indexes.js";
import { NotImplemented, type Submission, type Transaction } from "../rules/transaction.js";
import { rulesFor } from "../transactions/index.js";
import { MAX_SIGNERS } from "../transactions/signer-list-set.js";
import { ApiError } from "./request.js";

const REQUIRED = ["TransactionType", "Account", "Fee", "Sequence", "SigningPubKey"];
const OPTIONAL = [
  "AccountTxnID",
  "Flags",
  "LastLedgerSequence",
  "Memos",
  "NetworkID",
  "Signers",
  "SourceTag",
  "TicketSequence",
  "TxnSignature",
];
/** Fields that rippled takes and this ledger does not. */
const UNIMPLEMENTED = ["Delegate", "DomainID", "MutableFlags", "Paths", "QualityIn", "QualityOut"];
const MAX_MEMO_BYTES = 1024;
const URL_CHARACTERS = /^[\w\-.~:/?#[\]@!$&'()*+,;=%]*$/;

const invalid = (reason: string) => new ApiError("invalidTransaction", reason, { error_exception: reason });
// The codec takes any fields, though xrpl.js types it for well-formed transactions only.
const forCodec = (fields: object) => fields as XrplTransaction;

function readable<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw invalid(`The transaction cannot be read: ${error instanceof Error ? error.message : error}`);
  }
}

export const encodeFields = (fields: object) => readable(() => encode(forCodec(fields)));
export const decodeFields = (blob: string) => readable(() => decode(blob));

/** Reads a blob, and checks that it has the fields of its type. */
export function decodeSubmission(blob: string): Submission {
  const fields = decodeFields(blob);
  if (typeof fields.TransactionType !== "string")
    throw invalid("Field 'TransactionType' is required but missing.");
  const rules = rulesFor(fields.TransactionType);
  const required = [...REQUIRED, ...rules.required];
  const missing = required.find((name) => !(name in fields));
  if (missing) throw invalid(`Field '${missing}' is required but missing.`);
  const allowed = [...required, ...OPTIONAL, ...(rules.optional ?? [])];
  const extra = Object.keys(fields).find((name) => !allowed.includes(name));
  if (extra && UNIMPLEMENTED.includes(extra)) throw new NotImplemented(`The field ${extra}`);
  if (extra) throw invalid(`Field '${extra}' found in disallowed location.`);

  const tx = fields as unknown as Transaction;
  for (const name of ["Amount", "DeliverMin", "LimitAmount", "SendMax"] as const) {
    const amount = tx[name];
    if (amount && isToken(amount)) tx[name] = { ...amount, value: formatValue(quantity(amount)) };
  }
  return { tx, blob, hash: hash(ascii("TXN\0"), blob) };
}

/** What a server checks before it shows a transaction to the ledger: its signatures and its memos. */
export function checkLocally({ tx, blob }: Submission): void {
  const reason = signatureFault(tx, forCodec(decodeFields(blob))) ?? memoFault(tx);
  if (reason) throw invalid(`fails local checks: ${reason}`);
}

function verifies(message: string, signature: string | undefined, key: string): boolean {
  try {
    return verifyKeypairSignature(message, signature ?? "", key);
  } catch {
    return false;
  }
}

function signatureFault(
  { Account, SigningPubKey, TxnSignature, Signers }: Transaction,
  signed: XrplTransaction,
) {
  if (Signers && (SigningPubKey || TxnSignature !== undefined)) return "Cannot both single- and multi-sign.";
  if (SigningPubKey)
    return verifies(encodeForSigning(signed), TxnSignature, SigningPubKey) ? undefined : "Invalid signature.";
  if (!Signers) return "Empty SigningPubKey.";
  if (Signers.length === 0 || Signers.length > MAX_SIGNERS) return "Invalid Signers array size.";
  let previous = "";
  for (const { Signer } of Signers) {
    if (!Signer?.Account || Signer.Account === Account) return "Invalid multisigner.";
    if (accountId(Signer.Account) <= previous) return "Signers must be sorted, and none may sign twice.";
    previous = accountId(Signer.Account);
    if (!verifies(encodeForMultiSigning(signed, Signer.Account), Signer.TxnSignature, Signer.SigningPubKey)) {
      return `Invalid signature on account ${Signer.Account}.`;
    }
  }
}

function memoFault({ Memos }: Transaction) {
  if (!Memos) return;
  // The byte that opens the array and the one that ends it do not count.
  if (encodeFields({ Memos }).length / 2 - 2 > MAX_MEMO_BYTES)
    return "The memo exceeds the maximum allowed size.";
  for (const { Memo } of Memos) {
    if (!Memo) return "A memo array may contain only Memo objects.";
    const { MemoData: _, MemoType = "", MemoFormat = "", ...others } = Memo;
    if (Object.keys(others).length > 0)
      return "A memo may contain only MemoType, MemoData or MemoFormat fields.";
    if (!URL_CHARACTERS.test(Buffer.from(MemoType + MemoFormat, "hex").toString("latin1"))) {
      return "MemoType and MemoFormat may only contain characters that are allowed in URLs.";
    }
  }
}
