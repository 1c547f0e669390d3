import { type Cost, isCrossholdError } from "@crosshold/core";
import type { Step } from "@crosshold/core/adapter";
import type { Call } from "./call.js";
import { type Priceable, readMarket } from "./fees.js";
import { shortOfCoin, shortOfToken } from "./funds.js";
import { measure } from "./measure.js";
import { dispatchable } from "./pallet/dispatch.js";
import { mustRemain } from "./pallet/storage.js";
import type { Runtime } from "./runtime.js";
import type { Services } from "./services.js";
import type { Key } from "./signer.js";
import { blank, type WeightUnits } from "./transaction.js";
import type { Weights } from "./weights.js";

/** Runs a step on the node and prices it. Every question is asked at once, so it takes one round trip. */
export async function dryRun(
  services: Services,
  step: Step<Call>,
  earlier: readonly Step<Call>[],
): Promise<Cost<WeightUnits>> {
  const { chain, dialect, assets, fees, signer } = services;
  const { from, call } = step;
  const runtime = chain.runtimes.current;
  const [measured, { account, market }, tokens, current] = await Promise.all([
    measure({ node: chain.node, runtime, dialect, assets }, step, earlier.length > 0),
    readMarket(chain, from),
    call.spends && assets.balance(from, call.spends.asset),
    chain.runtimes.refresh(),
    // `build` will want it, and would otherwise take a round trip of its own.
    chain.blocks.anchor(),
  ]);
  if (current !== runtime) return dryRun(services, step, earlier);

  // The escrow's own rules come first. Any other failure is most likely for want of funds, if any are wanting.
  const failed = isCrossholdError(measured);
  if (failed && !["TRANSFER_FAILED", "REVERTED", "INSUFFICIENT_FUNDS"].includes(measured.code))
    throw measured;
  if (call.fault) throw call.fault;
  if (call.spends && (tokens ?? 0n) < call.spends.amount)
    throw await shortOfToken(assets, from, call.spends, tokens ?? 0n);
  const needs = {
    value: "to" in call.action ? call.action.value : 0n,
    mustRemain: mustRemain(runtime, account.locked),
  };
  if (failed) {
    const short = measured.code === "INSUFFICIENT_FUNDS" || account.free < needs.value + needs.mustRemain;
    throw short ? shortOfCoin(from, account.free, needs, assets.native) : measured;
  }

  const { consumed, deposit, limits, simulated, warnings } = measured;
  const transaction = priceable(runtime, signer, step, limits, account.nonce + earlier.length);
  // The whole limit is paid for up front, and what was not consumed is refunded.
  const [fee, maxFee] = await Promise.all([
    fees.of(runtime, market, transaction, consumed),
    fees.of(runtime, market, transaction, limits.weight),
  ]);

  // A dry run withholds no fee, so it passes for an account that the real call would overdraw or reap.
  const costs = maxFee + limits.deposit;
  if (account.free < needs.value + costs + needs.mustRemain) {
    throw shortOfCoin(from, account.free, { ...needs, costs }, assets.native);
  }
  return {
    fee,
    maxFee,
    deposits: deposit === 0n ? [] : [{ kind: "storage", amount: deposit, returnsTo: "whoever-frees-it" }],
    units: {
      ...consumed,
      refTimeLimit: limits.weight.refTime,
      proofSizeLimit: limits.weight.proofSize,
      storageDepositLimit: limits.deposit,
      feeMultiplier: market.multiplier,
    },
    simulated,
    warnings,
  };
}

/** A step as the runtime prices it. A secret is priced by its stand-in, which is as long. */
export function priceable(
  runtime: Runtime,
  signer: Key | undefined,
  { from, call }: Step<Call>,
  limits: { readonly weight: Weights; readonly deposit: bigint },
  nonce: number,
): Priceable {
  const action = { ...call.action, data: (call.standIn ?? call.action).data };
  const ecdsa = from === signer?.address && signer.ecdsa;
  const extrinsic = (weight: Weights) =>
    blank(runtime, dispatchable(runtime, action, { ...limits, weight }), from, nonce, ecdsa);
  return { extrinsic, length: extrinsic(limits.weight).length, isMessage: "to" in action };
}
