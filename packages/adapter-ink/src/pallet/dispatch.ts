import type { Call as RuntimeCall } from "@polkadot/types/interfaces";
import { u8aToHex } from "@polkadot/util";
import type { Call } from "../call.js";
import type { Runtime } from "../runtime.js";
import type { Weights } from "../weights.js";

/** The limits that a transaction is signed with. */
export interface Limits {
  readonly weight: Weights;
  readonly deposit: bigint;
}

/** The runtime call that makes a message or a constructor happen. */
export function dispatchable(
  runtime: Runtime,
  action: Call["action"],
  { weight, deposit }: Limits,
): RuntimeCall {
  const data = u8aToHex(action.data);
  const [code, salt] = "code" in action ? [u8aToHex(action.code), u8aToHex(action.salt)] : [];
  return "to" in action
    ? runtime.call("contracts", "call", action.to, action.value, weight, deposit, data)
    : runtime.call("contracts", "instantiateWithCode", 0, weight, deposit, code, data, salt);
}
