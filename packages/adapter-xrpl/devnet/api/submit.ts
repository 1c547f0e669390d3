import * as v from "valibot";
import { baseFee, LAST_LEGACY_NETWORK } from "../rules/apply.js";
import { NotImplemented } from "../rules/transaction.js";
import { checkLocally, decodeFields, decodeSubmission, encodeFields } from "./decode.js";
import { renderMeta, renderResult } from "./render.js";
import { ApiError, address, existing, field, flag, hexOf, type Method } from "./request.js";

const blob = hexOf("+");
const signer = v.object({
  Signer: v.looseObject({
    SigningPubKey: v.optional(v.string(), ""),
    TxnSignature: v.optional(v.string(), ""),
  }),
});

export const submit: Method = (request, ledger) => {
  if (request.tx_json && !request.tx_blob) throw new NotImplemented("Signing on the server");
  const submission = decodeSubmission(field(request, "tx_blob", blob));
  checkLocally(submission);
  const failHard = field(request, "fail_hard", flag);
  const { result, applied } = ledger.submit(submission, failHard);
  const next = ledger.open.account(submission.tx.Account)?.Sequence ?? 0;
  const kept = applied || !failHard;
  return {
    ...renderResult(result),
    accepted: kept,
    account_sequence_available: next,
    account_sequence_next: next,
    applied,
    broadcast: applied,
    kept,
    open_ledger_cost: String(ledger.queue.openFee),
    queued: result === "terQUEUED",
    tx_blob: submission.blob,
    tx_json: { ...submission.tx, hash: submission.hash },
    validated_ledger_index: ledger.last.index,
  };
};

export const simulate: Method = (request, ledger) => {
  if ("tx_blob" in request === "tx_json" in request)
    throw new ApiError("invalidParams", "Give one of `tx_blob` and `tx_json`.");
  const given = request.tx_blob
    ? decodeFields(field(request, "tx_blob", blob))
    : field(request, "tx_json", v.looseObject({}));
  field(given, "TransactionType", v.string());
  const account = field(given, "Account", address, "srcActMalformed");
  const Signers = field(given, "Signers", v.optional(v.array(signer)));
  if (given.TxnSignature || Signers?.some(({ Signer }) => Signer.TxnSignature)) {
    throw new ApiError("transactionSigned", "Transaction should not be signed.");
  }
  const filled = {
    SigningPubKey: "",
    TxnSignature: "",
    ...(ledger.networkId > LAST_LEGACY_NETWORK && { NetworkID: ledger.networkId }),
    ...given,
    ...(Signers && { Signers }),
    Sequence:
      given.Sequence ??
      ("TicketSequence" in given ? 0 : existing(ledger.open, account, "srcActNotFound").Sequence),
  };
  const withFee = (Fee: unknown) => decodeSubmission(encodeFields({ ...filled, Fee }));
  const submission = withFee(given.Fee ?? String(baseFee(withFee("0").tx, ledger.open)));
  const { result, meta } = ledger.simulate(submission);
  return {
    ...renderResult(result),
    applied: false,
    ledger_index: ledger.openIndex,
    meta: meta && renderMeta(submission.tx, meta),
    tx_json: { ...submission.tx, hash: submission.hash },
  };
};
