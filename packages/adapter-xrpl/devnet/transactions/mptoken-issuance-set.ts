import { has, withFlag } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import { HOLDING, ISSUANCE } from "../rules/mpt.js";
import { defineRules } from "../rules/transaction.js";

const LOCK = 1;
const UNLOCK = 2;

export const MPTokenIssuanceSet = defineRules({
  required: ["MPTokenIssuanceID"],
  optional: ["Holder"],
  flags: LOCK | UNLOCK,

  preflight(tx) {
    if (has(tx, LOCK) && has(tx, UNLOCK)) return "temINVALID_FLAG";
    if (tx.Holder === tx.Account || !tx.Flags) return "temMALFORMED";
  },

  apply(tx, { view }) {
    const { Account, Holder, MPTokenIssuanceID: id } = tx;
    const issuance = view.read(indexOf.issuance(id));
    if (!issuance) return "tecOBJECT_NOT_FOUND";
    if (!has(issuance, ISSUANCE.canLock) || issuance.Issuer !== Account) return "tecNO_PERMISSION";
    if (Holder && !view.account(Holder)) return "tecNO_DST";
    const index: string = Holder ? indexOf.mptoken(id, Holder) : indexOf.issuance(id);
    const target = view.read(index);
    if (!target) return "tecOBJECT_NOT_FOUND";
    const locked = Holder ? HOLDING.locked : ISSUANCE.locked;
    if (has(tx, LOCK | UNLOCK)) view.update(index, { Flags: withFlag(target.Flags, locked, has(tx, LOCK)) });
  },
});
