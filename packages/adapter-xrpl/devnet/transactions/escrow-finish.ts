import { isMpt, isXrp } from "../ledger/amount.js";
import { indexOf } from "../ledger/indexes.js";
import { fulfills } from "../rules/condition.js";
import { checkCredentialIds, checkCredentialsHeld, checkDeposit } from "../rules/credentials.js";
import { payOut } from "../rules/escrow-payout.js";
import { Mpt } from "../rules/mpt.js";
import { defineRules } from "../rules/transaction.js";
import { lineOf } from "../rules/trust-line.js";

export const EscrowFinish = defineRules({
  required: ["Owner", "OfferSequence"],
  optional: ["Condition", "Fulfillment", "CredentialIDs"],

  preflight: (tx) =>
    (tx.Condition === undefined) !== (tx.Fulfillment === undefined) ? "temMALFORMED" : checkCredentialIds(tx),

  preclaim(tx, view) {
    const refusal = checkCredentialsHeld(view, tx.Account, tx.CredentialIDs);
    if (refusal) return refusal;
    const escrow = view.read(indexOf.escrow(tx.Owner, tx.OfferSequence));
    if (!escrow) return "tecNO_TARGET";
    const { Amount, Destination } = escrow;
    if (isXrp(Amount)) return;
    if (isMpt(Amount)) {
      const mpt = new Mpt(view, Amount.mpt_issuance_id);
      if (Destination === mpt.issuer) return;
      return mpt.checkAuthorized(Destination) ?? (mpt.isLocked(Destination) ? "tecLOCKED" : undefined);
    }
    // An ordinary freeze stops an account from sending. Only a deep one stops it from receiving.
    const line = lineOf(view, Destination, Amount);
    return line.checkAuthorized() ?? (line.isDeepFrozen ? "tecFROZEN" : undefined);
  },

  apply(tx, context) {
    const { view, now } = context;
    const index = indexOf.escrow(tx.Owner, tx.OfferSequence);
    const { FinishAfter, CancelAfter, Condition, Destination, TransferRate } = view.get(index);
    if (now <= (FinishAfter ?? -1) || now > (CancelAfter ?? now)) return "tecNO_PERMISSION";
    if (tx.Condition !== Condition || (Condition && !fulfills(tx.Fulfillment ?? "", Condition)))
      return "tecCRYPTOCONDITION_ERROR";
    return (
      checkDeposit(tx, context, Destination) ??
      payOut(context, index, { to: Destination, by: tx.Account, rate: TransferRate })
    );
  },
});
