import type { Interface, Result } from "ethers";
import { revertDataOf } from "./errors.js";
import type { Node } from "./node.js";

/** A call's return data, or `undefined` if it reverts. A node's own trouble is thrown. */
export function tryCall(node: Node, call: object, block = "latest"): Promise<string | undefined> {
  return node.request("eth_call", call, block).catch((error) => {
    if (revertDataOf(error) === undefined) throw error;
    return undefined;
  });
}

/** A function's results, or `undefined` if the address does not answer it as `abi` says. */
export async function view(
  node: Node,
  { address, abi }: { readonly address: string; readonly abi: Interface },
  name: string,
  args: readonly unknown[] = [],
  block = "latest",
): Promise<Result | undefined> {
  const returned = await tryCall(node, { to: address, data: abi.encodeFunctionData(name, args) }, block);
  try {
    // `toArray` brings out the errors that ethers defers until a value is read.
    const result = abi.decodeFunctionResult(name, returned ?? "0x");
    result.toArray();
    return result;
  } catch {
    return undefined;
  }
}
