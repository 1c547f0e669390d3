import type { Struct } from "@polkadot/types";
import type { Storage } from "../call.js";
import type { Node } from "../node.js";
import { integer, type Runtime } from "../runtime.js";

export async function codeHash(node: Node, runtime: Runtime, address: string): Promise<string | undefined> {
  const slot = runtime.slot<Struct>("contracts", "contractInfoOf", address);
  const { values } = await node.storage([slot.key]);
  return slot.decode(values[0])?.get("codeHash")?.toHex();
}

export function depositFor(runtime: Runtime, { items, bytes }: Storage): bigint {
  const price = (name: string) => integer(runtime.constant("contracts", name));
  return BigInt(items) * price("depositPerItem") + BigInt(bytes) * price("depositPerByte");
}

/**
 * What the sender must keep beyond the value, the fee and the deposit's limit. The pallet sets aside one
 * existential deposit for an account that the call may open, on top of the one that keeps the sender's alive.
 */
export function mustRemain(runtime: Runtime, locked: bigint): bigint {
  const { existentialDeposit } = runtime;
  return (locked > existentialDeposit ? locked : existentialDeposit) + existentialDeposit;
}
