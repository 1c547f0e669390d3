import { has, withFlag } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import { addOwned, senderCanHold } from "../rules/accounts.js";
import { HOLDING, ISSUANCE, Mpt } from "../rules/mpt.js";
import { defineRules, type Refusal } from "../rules/transaction.js";

const UNAUTHORIZE = 1;

/** A holder opts in or out. With `Holder`, the issuer approves one or withdraws that. */
export const MPTokenAuthorize = defineRules({
  required: ["MPTokenIssuanceID"],
  optional: ["Holder"],
  flags: UNAUTHORIZE,

  preflight: (tx) => (tx.Holder === tx.Account ? "temMALFORMED" : undefined),

  apply(tx, context) {
    const mpt = new Mpt(context.view, tx.MPTokenIssuanceID);
    if (tx.Holder) return approve(mpt, tx.Account, tx.Holder, !has(tx, UNAUTHORIZE));
    if (has(tx, UNAUTHORIZE)) return optOut(mpt, tx.Account);
    if (!mpt.issuance) return "tecOBJECT_NOT_FOUND";
    if (tx.Account === mpt.issuer) return "tecNO_PERMISSION";
    if (mpt.holding(tx.Account)) return "tecDUPLICATE";
    if (!senderCanHold(context, tx.Account)) return "tecINSUFFICIENT_RESERVE";
    mpt.optIn(tx.Account);
  },
});

function optOut(mpt: Mpt, account: string): Refusal {
  const holding = mpt.holding(account);
  if (!holding) return "tecOBJECT_NOT_FOUND";
  if (holding.MPTAmount || holding.LockedAmount) return "tecHAS_OBLIGATIONS";
  if (has(holding, HOLDING.locked)) return "tecNO_PERMISSION";
  mpt.view.erase(indexOf.mptoken(mpt.id, account));
  addOwned(mpt.view, account, -1);
}

function approve(mpt: Mpt, sender: string, holder: string, approved: boolean): Refusal {
  if (!mpt.view.account(holder)) return "tecNO_DST";
  if (!mpt.issuance) return "tecOBJECT_NOT_FOUND";
  if (sender !== mpt.issuer) return "tecNO_PERMISSION";
  if (!has(mpt.issuance, ISSUANCE.requireAuth)) return "tecNO_AUTH";
  const holding = mpt.holding(holder);
  if (!holding) return "tecOBJECT_NOT_FOUND";
  mpt.view.update(indexOf.mptoken(mpt.id, holder), {
    Flags: withFlag(holding.Flags, HOLDING.authorized, approved),
  });
}
