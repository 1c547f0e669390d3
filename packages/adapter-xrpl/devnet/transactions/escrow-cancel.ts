import { isMpt, isToken } from "../ledger/amount.js";
import { indexOf } from "../ledger/indexes.js";
import { payOut } from "../rules/escrow-payout.js";
import { Mpt } from "../rules/mpt.js";
import { defineRules } from "../rules/transaction.js";
import { lineOf } from "../rules/trust-line.js";

export const EscrowCancel = defineRules({
  required: ["Owner", "OfferSequence"],

  preclaim({ Owner, OfferSequence }, view) {
    const amount = view.read(indexOf.escrow(Owner, OfferSequence))?.Amount;
    if (!amount) return "tecNO_TARGET";
    if (isMpt(amount)) return new Mpt(view, amount.mpt_issuance_id).checkAuthorized(Owner);
    if (isToken(amount)) return lineOf(view, Owner, amount).checkAuthorized();
  },

  apply({ Account, Owner, OfferSequence }, context) {
    const { view, now } = context;
    const index = indexOf.escrow(Owner, OfferSequence);
    const { CancelAfter, Amount } = view.get(index);
    if (now <= (CancelAfter ?? now)) return "tecNO_PERMISSION";
    // rippled 3.1 fails while it makes a new line for an owner who has removed the old one.
    if (Account === Owner && isToken(Amount) && !lineOf(view, Owner, Amount).exists) return "tefEXCEPTION";
    return payOut(context, index, { to: Owner, by: Account });
  },
});
