import { CrossholdError } from "../../errors.js";
import { NATIVE } from "../../model/asset.js";
import { refusal } from "../../model/refusal.js";
import { type Change, type Environment, execute } from "./contract.js";
import { executionGas, GAS_PRICE, intrinsicGas } from "./gas.js";
import { Balances } from "./state.js";
import type { Call } from "./wire.js";

/** A call that succeeded, and that has not yet touched the chain's state. */
export interface Run {
  readonly gas: bigint;
  /** The balances afterwards, with the fee paid. */
  readonly balances: Balances;
  readonly change?: Change;
}

/** Runs a call on a draft, or throws what it fails with. Without a `gasLimit` it is only measured, for free. */
export function run(
  call: Call,
  gasLimit: bigint | undefined,
  environment: Omit<Environment, "balances" | "contract">,
): Run {
  const { state, from } = environment;
  const balances = new Balances(state.balances);
  // The most that can be charged is set aside first, so the call cannot spend it.
  const reserved = (gasLimit ?? 0n) * GAS_PRICE;
  if (balances.of(from, NATIVE) < reserved) throw refusal("INSUFFICIENT_FUNDS");
  balances.add(from, NATIVE, -reserved);

  const change =
    call.verb === "deploy" ? undefined : execute(call, { ...environment, balances, contract: call.contract });
  const gas = intrinsicGas(call) + (change ? executionGas(change) : 0n);
  if (gasLimit === undefined) return { gas, balances, change };
  if (gas > gasLimit) {
    throw new CrossholdError("OUT_OF_GAS", "The transaction ran out of gas. Estimate it again, and resend.");
  }
  balances.add(from, NATIVE, reserved - gas * GAS_PRICE);
  return { gas, balances, change };
}
