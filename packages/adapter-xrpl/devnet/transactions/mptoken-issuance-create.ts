import { has } from "../ledger/entries.js";
import { indexOf, mptId } from "../ledger/indexes.js";
import { addOwned, senderCanOwn } from "../rules/accounts.js";
import { ISSUANCE, MAX_MPT } from "../rules/mpt.js";
import { defineRules, sequenceOf } from "../rules/transaction.js";

/** The transaction's flags become the issuance's. */
const CAPABILITIES = 0x7e;
const MAX_TRANSFER_FEE = 50_000;

export const MPTokenIssuanceCreate = defineRules({
  required: [],
  optional: ["AssetScale", "TransferFee", "MaximumAmount", "MPTokenMetadata"],
  flags: CAPABILITIES,

  preflight(tx) {
    const { TransferFee = 0, MPTokenMetadata: metadata, MaximumAmount = MAX_MPT } = tx;
    if (TransferFee > MAX_TRANSFER_FEE) return "temBAD_TRANSFER_FEE";
    if (TransferFee > 0 && !has(tx, ISSUANCE.canTransfer)) return "temMALFORMED";
    if (metadata !== undefined && (metadata === "" || metadata.length > 1024 * 2)) return "temMALFORMED";
    if (BigInt(MaximumAmount) === 0n || BigInt(MaximumAmount) > MAX_MPT) return "temMALFORMED";
  },

  apply(tx, context) {
    if (!senderCanOwn(context, tx.Account)) return "tecINSUFFICIENT_RESERVE";
    context.view.put(indexOf.issuance(mptId(tx.Account, sequenceOf(tx))), {
      LedgerEntryType: "MPTokenIssuance",
      Flags: (tx.Flags ?? 0) & CAPABILITIES,
      Issuer: tx.Account,
      Sequence: sequenceOf(tx),
      OutstandingAmount: "0",
      OwnerNode: "0",
      AssetScale: tx.AssetScale || undefined,
      TransferFee: tx.TransferFee || undefined,
      MaximumAmount: tx.MaximumAmount,
      MPTokenMetadata: tx.MPTokenMetadata,
    });
    addOwned(context.view, tx.Account, 1);
  },
});
