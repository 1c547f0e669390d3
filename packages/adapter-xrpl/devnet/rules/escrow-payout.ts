import {
  afterFee,
  isMpt,
  isXrp,
  type MptAmount,
  PARITY,
  quantity,
  rounded,
  type TokenAmount,
  unitsAfterFee,
} from "../ledger/amount.js";
import { ACCOUNT, type Escrow, has } from "../ledger/entries.js";
import type { Index } from "../ledger/indexes.js";
import { addDrops, addOwned, senderCanOwn } from "./accounts.js";
import { Mpt } from "./mpt.js";
import type { Context, Refusal } from "./transaction.js";
import { lineOf, tokenRate } from "./trust-line.js";

interface Payout {
  readonly to: string;
  /** Who sent the transaction. Only the receiver's own may open a holding for it, or pass its limit. */
  readonly by: string;
  /** The most that the issuer may charge: a rate lowered since the escrow was made counts instead. */
  readonly rate?: number;
}

/** Pays out what an escrow holds, and erases it. */
export function payOut(context: Context, index: Index<Escrow>, payout: Payout): Refusal {
  const { view } = context;
  const { Account, Amount } = view.get(index);
  if (isXrp(Amount)) {
    addDrops(view, payout.to, BigInt(Amount));
  } else {
    const refusal = isMpt(Amount)
      ? payMpt(context, Amount, Account, payout)
      : payToken(context, Amount, payout);
    if (refusal) return refusal;
  }
  addOwned(view, Account, -1);
  view.erase(index);
}

function payToken(context: Context, amount: TokenAmount, { to, by, rate = PARITY }: Payout): Refusal {
  const { view } = context;
  if (to === amount.issuer) return;
  const line = lineOf(view, to, amount);
  if (!line.exists) {
    if (to !== by) return "tecNO_LINE";
    if (!senderCanOwn(context, to)) return "tecNO_LINE_INSUF_RESERVE";
    line.create(!has(view.account(to), ACCOUNT.defaultRipple));
  }
  const gross = quantity(amount);
  const fee = rounded(gross - afterFee(gross, Math.min(rate, tokenRate(view, amount.issuer))));
  const net = rounded(gross - fee);
  if (to !== by && rounded(line.balance + net) > line.limit) return "tecLIMIT_EXCEEDED";
  line.peer.pay(net);
}

function payMpt(
  context: Context,
  amount: MptAmount,
  owner: string,
  { to, by, rate = PARITY }: Payout,
): Refusal {
  const mpt = new Mpt(context.view, amount.mpt_issuance_id);
  if (to !== mpt.issuer && !mpt.holding(to)) {
    if (to !== by) return "tecNO_PERMISSION";
    if (!senderCanOwn(context, to)) return "tecINSUFFICIENT_RESERVE";
    mpt.optIn(to);
  }
  const gross = quantity(amount);
  const net = unitsAfterFee(gross, to === mpt.issuer ? PARITY : Math.min(rate, mpt.rate));
  mpt.addEscrowed(owner, -gross);
  mpt.add(to, net);
  mpt.add(mpt.issuer, gross - net);
}
