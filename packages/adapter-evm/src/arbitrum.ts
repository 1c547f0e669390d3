import { Interface } from "ethers";
import type { Node } from "./node.js";
import type { Message } from "./transaction.js";

const ARB_SYS = "0x0000000000000000000000000000000000000064";
/** It has no code: the node itself answers calls to it. */
const NODE_INTERFACE = "0x00000000000000000000000000000000000000C8";
const abi = new Interface([
  "function gasEstimateL1Component(address, bool, bytes) payable returns (uint64, uint256, uint256)",
]);

/** Every Arbitrum chain marks its precompiles with one invalid opcode. */
export async function isArbitrum(node: Node): Promise<boolean> {
  return (await node.request("eth_getCode", ARB_SYS, "latest")) === "0xfe";
}

/** The gas that pays for publishing a call, which a simulation leaves out. `message` must hold no secret. */
export async function dataGas(node: Node, { to, data }: Message): Promise<bigint> {
  const input = abi.encodeFunctionData("gasEstimateL1Component", [to ?? NODE_INTERFACE, !to, data]);
  const returned = await node.request("eth_call", { to: NODE_INTERFACE, data: input }, "latest");
  return abi.decodeFunctionResult("gasEstimateL1Component", returned)[0];
}
