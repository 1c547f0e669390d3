import {
  canAdd,
  isMpt,
  isToken,
  isXrp,
  type MptAmount,
  PARITY,
  quantity,
  type TokenAmount,
} from "../ledger/amount.js";
import { ACCOUNT, has } from "../ledger/entries.js";
import { indexOf } from "../ledger/indexes.js";
import type { View } from "../ledger/view.js";
import { addDrops, addOwned, reserveOf, rootOf } from "../rules/accounts.js";
import { parseCondition } from "../rules/condition.js";
import { ISSUANCE, MAX_MPT, Mpt } from "../rules/mpt.js";
import { defineRules, type Refusal, sequenceOf } from "../rules/transaction.js";
import { isBadCurrency, lineOf, tokenRate } from "../rules/trust-line.js";

export const EscrowCreate = defineRules({
  required: ["Destination", "Amount"],
  optional: ["Condition", "CancelAfter", "FinishAfter", "DestinationTag"],

  preflight({ Amount, CancelAfter, FinishAfter, Condition }) {
    if (quantity(Amount) <= 0n || (isMpt(Amount) && quantity(Amount) > MAX_MPT)) return "temBAD_AMOUNT";
    if (isToken(Amount) && isBadCurrency(Amount.currency)) return "temBAD_CURRENCY";
    if (CancelAfter === undefined && FinishAfter === undefined) return "temBAD_EXPIRATION";
    if (CancelAfter !== undefined && FinishAfter !== undefined && CancelAfter <= FinishAfter)
      return "temBAD_EXPIRATION";
    if (Condition === undefined ? FinishAfter === undefined : !parseCondition(Condition))
      return "temMALFORMED";
  },

  preclaim({ Account, Destination, Amount }, view) {
    if (!view.account(Destination)) return "tecNO_DST";
    if (isMpt(Amount)) return checkMpt(view, Amount, Account, Destination);
    if (isToken(Amount)) return checkToken(view, Amount, Account, Destination);
  },

  apply(tx, { view, now }) {
    const { Account, Destination, Amount, CancelAfter, FinishAfter, Condition, SourceTag, DestinationTag } =
      tx;
    if (now > (CancelAfter ?? now) || now > (FinishAfter ?? now)) return "tecNO_PERMISSION";
    // Unlike most reserve checks, this one is made after the fee.
    const spare = BigInt(rootOf(view, Account).Balance) - reserveOf(view, Account, 1);
    if (spare < 0n) return "tecINSUFFICIENT_RESERVE";
    if (isXrp(Amount) && spare < quantity(Amount)) return "tecUNFUNDED";
    if (has(view.account(Destination), ACCOUNT.requireDestinationTag) && DestinationTag === undefined)
      return "tecDST_TAG_NEEDED";

    let rate = PARITY;
    if (isXrp(Amount)) {
      addDrops(view, Account, -quantity(Amount));
    } else if (isMpt(Amount)) {
      const mpt = new Mpt(view, Amount.mpt_issuance_id);
      mpt.add(Account, -quantity(Amount));
      mpt.addEscrowed(Account, quantity(Amount));
      rate = mpt.rate;
    } else {
      lineOf(view, Account, Amount).pay(quantity(Amount));
      rate = tokenRate(view, Amount.issuer);
    }
    view.put(indexOf.escrow(Account, sequenceOf(tx)), {
      LedgerEntryType: "Escrow",
      Flags: 0,
      Account,
      Destination,
      Amount,
      CancelAfter,
      FinishAfter,
      Condition,
      SourceTag,
      DestinationTag,
      Sequence: sequenceOf(tx),
      TransferRate: rate === PARITY ? undefined : rate,
      OwnerNode: "0",
      DestinationNode: Destination === Account ? undefined : "0",
      IssuerNode: isToken(Amount) && Amount.issuer !== Destination ? "0" : undefined,
    });
    addOwned(view, Account, 1);
  },
});

function checkToken(view: View, amount: TokenAmount, owner: string, destination: string): Refusal {
  if (amount.issuer === owner) return "tecNO_PERMISSION";
  const issuer = view.account(amount.issuer);
  if (!issuer) return "tecNO_ISSUER";
  if (!has(issuer, ACCOUNT.allowTrustLineLocking)) return "tecNO_PERMISSION";
  const [from, to] = [lineOf(view, owner, amount), lineOf(view, destination, amount)];
  if (!from.exists) return "tecNO_LINE";
  if (from.balance < 0n) return "tecNO_PERMISSION";
  const unauthorized = from.checkAuthorized() ?? to.checkAuthorized();
  if (unauthorized) return unauthorized;
  if (from.isFrozen || to.isFrozen) return "tecFROZEN";
  if (from.balance < quantity(amount)) return "tecINSUFFICIENT_FUNDS";
  return canAdd(from.balance, quantity(amount)) ? undefined : "tecPRECISION_LOSS";
}

function checkMpt(view: View, amount: MptAmount, owner: string, destination: string): Refusal {
  const mpt = new Mpt(view, amount.mpt_issuance_id);
  if (mpt.issuer === owner) return "tecNO_PERMISSION";
  if (!mpt.issuance) return "tecOBJECT_NOT_FOUND";
  if (!has(mpt.issuance, ISSUANCE.canEscrow)) return "tecNO_PERMISSION";
  if (!mpt.holding(owner)) return "tecOBJECT_NOT_FOUND";
  return (
    mpt.checkAuthorized(owner) ??
    mpt.checkAuthorized(destination) ??
    (mpt.isLocked(owner) || mpt.isLocked(destination) ? "tecLOCKED" : undefined) ??
    mpt.checkTransferable(owner, destination) ??
    (mpt.balance(owner) < quantity(amount) ? "tecINSUFFICIENT_FUNDS" : undefined)
  );
}
