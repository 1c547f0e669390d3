import { rippleTimeToISOTime } from "xrpl";
import type { Entry } from "../ledger/entries.js";
import { mptId, uint } from "../ledger/indexes.js";
import { FIRST_LEDGER, type Ledger, type Validated } from "../ledger/ledger.js";
import { FEES } from "../rules/accounts.js";
import { RESULT_CODES, type Result } from "../rules/results.js";
import { sequenceOf, type Transaction } from "../rules/transaction.js";

export const isoTime = (time: number) => rippleTimeToISOTime(time).replace(".000", "");
export const completeLedgers = ({ last }: Ledger) =>
  last.index === FIRST_LEDGER ? `${FIRST_LEDGER}` : `${FIRST_LEDGER}-${last.index}`;

export const renderResult = (result: Result) => ({
  engine_result: result,
  engine_result_code: RESULT_CODES[result],
  engine_result_message: result,
});

export const renderEntry = (index: string, entry: Entry) => ({
  ...entry,
  index,
  ...(entry.LedgerEntryType === "MPTokenIssuance" && {
    mpt_issuance_id: mptId(entry.Issuer, entry.Sequence),
  }),
});

/** Version 2 of the API calls a payment's `Amount` its `DeliverMax`. */
export const renderFields = (tx: Transaction) =>
  tx.TransactionType === "Payment" ? { ...tx, Amount: undefined, DeliverMax: tx.Amount } : tx;

/** Adds the fields that a server works out and the ledger does not keep. */
export function renderMeta(tx: Transaction, meta: Validated["meta"]) {
  if (meta.TransactionResult !== "tesSUCCESS") return meta;
  if (tx.TransactionType === "Payment")
    return { ...meta, delivered_amount: meta.DeliveredAmount ?? tx.Amount };
  return tx.TransactionType === "MPTokenIssuanceCreate"
    ? { ...meta, mpt_issuance_id: mptId(tx.Account, sequenceOf(tx)) }
    : meta;
}

export function renderValidated({ tx, hash, meta, ledger: index }: Validated, ledger: Ledger) {
  const { closeTime, hash: ledger_hash } = ledger.closed(index) ?? ledger.last;
  const ctid = `C${uint(index, 4).slice(1)}${uint(meta.TransactionIndex, 2)}${uint(ledger.networkId, 2)}`;
  return {
    close_time_iso: isoTime(closeTime),
    ctid,
    hash,
    ledger_hash,
    ledger_index: index,
    meta: renderMeta(tx, meta),
    tx_json: { ...renderFields(tx), ctid, date: closeTime, ledger_index: index },
    validated: true,
  };
}

/** The last ledger, as its stream describes it. */
export const renderTip = (ledger: Ledger) => ({
  fee_base: FEES.base,
  ledger_hash: ledger.last.hash,
  ledger_index: ledger.last.index,
  ledger_time: ledger.last.closeTime,
  network_id: ledger.networkId,
  reserve_base: FEES.reserveBase,
  reserve_inc: FEES.reserveIncrement,
  validated_ledgers: completeLedgers(ledger),
});
