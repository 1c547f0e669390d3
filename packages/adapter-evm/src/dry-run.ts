import { type Cost, isCrossholdError } from "@crosshold/core";
import { CREDIT_WARNING, NATIVE, type Step } from "@crosshold/core/adapter";
import type { Call } from "./call.js";
import { dataFee, gasPrices } from "./fees.js";
import { shortOf } from "./funds.js";
import type { Gas } from "./measure.js";
import type { Services } from "./services.js";
import type { GasUnits } from "./transaction.js";
import { twinClaim } from "./twin.js";

/** Gas that a payout takes besides the payee's own: the 64th that is kept back, a new account, a credit. */
export const PAYOUT_OVERHEAD = 75_000n;
/** A storage slot that is in use during the dry run, such as the contract's token balance, may be empty later. */
const FRESH_SLOT = 20_000n;

/** Runs a step on the node and prices it. Every question is asked at once, so it takes one round trip. */
export async function dryRun(
  services: Services,
  step: Step<Call>,
  earlier: readonly Step<Call>[],
): Promise<Cost<GasUnits>> {
  const { node, contract, assets, meter } = services;
  const { from, call } = step;
  const twin = contract && call.claims && twinClaim(contract, call.claims.terms);
  const measure = (): Promise<Gas> => {
    if (contract && call.claims && twin) return meter.claim(from, contract, call.claims, twin);
    return earlier.length > 0 ? meter.behind(step, earlier) : meter.direct(from, call);
  };
  const [[measured], prices, data, coins, tokens] = await Promise.all([
    Promise.allSettled([measure()]),
    gasPrices(node),
    services.chargesForData ? dataFee(node, services.chainId, twin?.message ?? call) : 0n,
    assets.balance(from, NATIVE),
    call.spends && assets.balance(from, call.spends.asset),
  ]);

  // The escrow's own rules come first. Any other failure is most likely for want of funds, if any are wanting.
  const failure = measured.status === "rejected" ? measured.reason : undefined;
  if (failure && !isCrossholdError(failure, "TRANSFER_FAILED", "REVERTED", "NETWORK")) throw failure;
  if (call.fault) throw call.fault;
  if (call.spends && (tokens ?? 0n) < call.spends.amount)
    throw await shortOf(assets, from, call.spends, tokens ?? 0n);
  if (coins < call.value) throw await shortOf(assets, from, { asset: NATIVE, amount: call.value }, coins);
  if (measured.status === "rejected") throw failure;

  const { used, needed, simulated, credited } = measured.value;
  const reserve = BigInt(call.reservedPayouts ?? 0) * ((contract?.payoutGas ?? 0n) + PAYOUT_OVERHEAD);
  const gasLimit = needed + needed / 10n + FRESH_SLOT + reserve;
  // No field of a transaction caps the data fee, so it gets the same room to rise as the base fee.
  const maxFee = gasLimit * (prices.maxFeePerGas ?? prices.gasPrice) + 2n * data;
  if (coins < call.value + maxFee) {
    throw await shortOf(assets, from, { asset: NATIVE, amount: call.value + maxFee }, coins, maxFee);
  }
  return {
    fee: used * prices.gasPrice + data,
    maxFee,
    deposits: [],
    units: { gas: used, gasLimit, ...prices, ...(services.chargesForData && { dataFee: data }) },
    simulated,
    warnings: credited ? [CREDIT_WARNING] : [],
  };
}
