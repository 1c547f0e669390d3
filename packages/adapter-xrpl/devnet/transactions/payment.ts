import {
  type Amount,
  divideNearest,
  formatValue,
  isMpt,
  isToken,
  isXrp,
  type MptAmount,
  min,
  PARITY,
  quantity,
  rounded,
  type TokenAmount,
  withFee,
} from "../ledger/amount.js";
import { ACCOUNT, has, withFlag } from "../ledger/entries.js";
import { ACCOUNT_ZERO, indexOf } from "../ledger/indexes.js";
import { addDrops, FEES, reserveOf, rootOf } from "../rules/accounts.js";
import { checkCredentialIds, checkCredentialsHeld, checkDeposit } from "../rules/credentials.js";
import { MAX_MPT, Mpt } from "../rules/mpt.js";
import {
  type Context,
  defineRules,
  NotImplemented,
  type Refusal,
  type Transaction,
} from "../rules/transaction.js";
import { isBadCurrency, Side, tokenRate } from "../rules/trust-line.js";

const NO_DIRECT = 0x10000;
const PARTIAL = 0x20000;
const LIMIT_QUALITY = 0x40000;

type Tx = Transaction<"Destination" | "Amount">;

const currencyOf = (amount: Amount) =>
  isXrp(amount) ? "" : isMpt(amount) ? amount.mpt_issuance_id : amount.currency;
const issuerOf = (amount: Amount) => (isToken(amount) ? amount.issuer : "");

export const Payment = defineRules({
  required: ["Destination", "Amount"],
  optional: ["SendMax", "DeliverMin", "DestinationTag", "InvoiceID", "CredentialIDs"],
  flags: NO_DIRECT | PARTIAL | LIMIT_QUALITY,

  preflight(tx) {
    const { Amount, SendMax = Amount, DeliverMin } = tx;
    const converts = currencyOf(SendMax) !== currencyOf(Amount);
    if (isMpt(Amount) && has(tx, NO_DIRECT | LIMIT_QUALITY)) return "temINVALID_FLAG";
    if (converts && (isMpt(Amount) || isMpt(SendMax))) return "temMALFORMED";
    if (tx.Destination === ACCOUNT_ZERO) return "temDST_NEEDED";
    if (quantity(SendMax) <= 0n || quantity(Amount) <= 0n) return "temBAD_AMOUNT";
    if (isBadCurrency(currencyOf(SendMax)) || isBadCurrency(currencyOf(Amount))) return "temBAD_CURRENCY";
    if (converts) throw new NotImplemented("A payment from one currency to another");
    if (tx.Account === tx.Destination) return "temREDUNDANT";
    if (isXrp(Amount)) {
      if (tx.SendMax) return "temBAD_SEND_XRP_MAX";
      if (has(tx, PARTIAL)) return "temBAD_SEND_XRP_PARTIAL";
      if (has(tx, LIMIT_QUALITY)) return "temBAD_SEND_XRP_LIMIT";
      if (has(tx, NO_DIRECT)) return "temBAD_SEND_XRP_NO_DIRECT";
    }
    if (has(tx, NO_DIRECT | LIMIT_QUALITY) || ![issuerOf(Amount), tx.Account].includes(issuerOf(SendMax))) {
      throw new NotImplemented("A payment that chooses its path");
    }
    if (DeliverMin) {
      const sameAsset =
        currencyOf(DeliverMin) === currencyOf(Amount) && issuerOf(DeliverMin) === issuerOf(Amount);
      const least = quantity(DeliverMin);
      if (!has(tx, PARTIAL) || !sameAsset || least <= 0n || least > quantity(Amount)) return "temBAD_AMOUNT";
    }
    return checkCredentialIds(tx);
  },

  preclaim(tx, view) {
    const destination = view.account(tx.Destination);
    if (!destination && !isXrp(tx.Amount)) return "tecNO_DST";
    if (!destination && quantity(tx.Amount) < FEES.reserveBase) return "tecNO_DST_INSUF_XRP";
    if (has(destination, ACCOUNT.requireDestinationTag) && tx.DestinationTag === undefined)
      return "tecDST_TAG_NEEDED";
    return checkCredentialsHeld(view, tx.Account, tx.CredentialIDs);
  },

  apply(tx, context) {
    if (isXrp(tx.Amount)) return payXrp(tx, BigInt(tx.Amount), context);
    if (isMpt(tx.Amount)) return payMpt(tx, tx.Amount, context);
    return checkDeposit(tx, context, tx.Destination) ?? payToken(tx, tx.Amount, context);
  },
});

function payXrp(tx: Tx, drops: bigint, context: Context): Refusal {
  const { view, priorBalance } = context;
  const { Account, Destination } = tx;
  if (priorBalance - drops < reserveOf(view, Account) || priorBalance - drops < BigInt(tx.Fee))
    return "tecUNFUNDED_PAYMENT";
  const index = indexOf.account(Destination);
  if (!view.read(index)) {
    view.put(index, {
      LedgerEntryType: "AccountRoot",
      Flags: 0,
      Account: Destination,
      Balance: "0",
      OwnerCount: 0,
      Sequence: context.index,
    });
  }
  const { Balance, Flags } = rootOf(view, Destination);
  // Anyone may top up an account that is down to its reserve, or it could never pay a fee again.
  const isTopUp = drops <= FEES.reserveBase && BigInt(Balance) <= FEES.reserveBase;
  const refusal = isTopUp ? undefined : checkDeposit(tx, context, Destination);
  if (refusal) return refusal;
  addDrops(view, Account, -drops);
  addDrops(view, Destination, drops);
  view.update(index, { Flags: withFlag(Flags, ACCOUNT.passwordSpent, false) });
}

const fallsShort = (tx: Tx, delivered: bigint) =>
  delivered < (has(tx, PARTIAL) ? quantity(tx.DeliverMin ?? "1") : quantity(tx.Amount));

function payMpt(tx: Tx, amount: MptAmount, context: Context): Refusal {
  const { Account, Destination } = tx;
  const mpt = new Mpt(context.view, amount.mpt_issuance_id);
  if (!mpt.issuance) return "tecOBJECT_NOT_FOUND";
  const holders = [Account, Destination].filter((party) => party !== mpt.issuer);
  if (holders.some((holder) => !mpt.holding(holder) || mpt.checkAuthorized(holder))) return "tecNO_AUTH";
  const refusal = mpt.checkTransferable(Account, Destination) ?? checkDeposit(tx, context, Destination);
  if (refusal) return refusal;
  if (holders.length === 2 && holders.some((holder) => mpt.isLocked(holder))) return "tecLOCKED";

  const [rate, parity] = [BigInt(holders.length === 2 ? mpt.rate : PARITY), BigInt(PARITY)];
  const costOf = (units: bigint) => divideNearest(units * rate, parity);
  const budget = quantity(tx.SendMax ?? amount);
  const overBudget = costOf(quantity(amount)) > budget;
  const units = overBudget ? divideNearest(budget * parity, rate) : quantity(amount);
  const { MaximumAmount = MAX_MPT, OutstandingAmount } = mpt.issuance;
  const available =
    Account === mpt.issuer ? BigInt(MaximumAmount) - BigInt(OutstandingAmount) : mpt.balance(Account);
  if ((overBudget && !has(tx, PARTIAL)) || fallsShort(tx, units) || costOf(units) > available)
    return "tecPATH_PARTIAL";
  mpt.add(Account, -costOf(units));
  mpt.add(Destination, units);
  mpt.add(mpt.issuer, costOf(units) - units);
  if (units !== quantity(amount)) context.deliver({ ...amount, value: String(units) });
}

/** Whether value may pass along a line at all. A freeze does not stop a payment straight to or from the issuer. */
function isOpen(from: Side, direct: boolean): boolean {
  if (!from.exists || (from.peer.checkAuthorized() && from.balance === 0n)) return false;
  return direct || !(from.isFrozen || from.isDeepFrozen);
}

const roomOn = (from: Side) => rounded(from.balance + (from.balance > 0n ? 0n : from.peer.limit));

/** The default path only: along the line between the two accounts, or through the issuer. */
function payToken(tx: Tx, amount: TokenAmount, { view, deliver }: Context): Refusal {
  const { issuer, currency } = amount;
  const direct = issuer === tx.Account || issuer === tx.Destination;
  const first = new Side(view, tx.Account, direct ? tx.Destination : issuer, currency);
  const last = direct ? first : new Side(view, issuer, tx.Destination, currency);
  if (!isOpen(first, direct) || !isOpen(last, direct)) return "tecPATH_DRY";
  if (!direct && first.peer.has("noRipple") && last.has("noRipple")) return "tecPATH_DRY";

  const rate = !direct && first.balance > 0n ? tokenRate(view, issuer) : PARITY;
  const budget = min(quantity(tx.SendMax ?? amount), roomOn(first));
  const wanted = min(quantity(amount), roomOn(last));
  if (budget <= 0n || wanted <= 0n) return "tecPATH_DRY";
  const cost = min(withFee(wanted, rate), budget);
  const value = cost === withFee(wanted, rate) ? wanted : rounded((cost * BigInt(PARITY)) / BigInt(rate));
  if (fallsShort(tx, value)) return "tecPATH_PARTIAL";
  first.pay(cost);
  if (!direct) last.pay(value);
  if (value !== quantity(amount)) deliver({ ...amount, value: formatValue(value) });
}
