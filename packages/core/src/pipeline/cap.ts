import { CrossholdError } from "../errors.js";
import { type AmountInput, formatAmount, parseAmount } from "../model/amount.js";
import type { Job } from "../runtime/session.js";

/** The most that one operation may cost, over all its transactions. */
export interface Cap {
  readonly amount: bigint;
  /** Where it was set, as an error names it. */
  readonly source: string;
}

/** The lower of the config's cap and the call's. */
export function capOf({ connection, maxFee, name }: Job, asked: AmountInput | undefined): Cap | undefined {
  const own = asked === undefined ? undefined : parseAmount(asked, connection.feeCurrency.decimals);
  if (maxFee !== undefined && (own === undefined || maxFee <= own))
    return { amount: maxFee, source: `the maxFee in the config of backend "${name}"` };
  return own === undefined ? undefined : { amount: own, source: "this call's cap" };
}

/** Throws if an operation that could cost `most` passes the cap. */
export function checkCap({ connection }: Job, cap: Cap | undefined, most: bigint): void {
  if (!cap || most <= cap.amount) return;
  const show = (amount: bigint) => formatAmount(amount, connection.feeCurrency.decimals);
  throw new CrossholdError(
    "FEE_TOO_HIGH",
    `This could cost ${show(most)} in fees, and ${cap.source} is ${show(cap.amount)}. Raise the cap, or wait for fees to fall.`,
  );
}
