import { Interface, Transaction } from "ethers";
import { ifServed, type Node } from "./node.js";
import type { GasUnits, Message } from "./transaction.js";

/** Where every OP-stack chain keeps the contract that prices its data. Arbitrum counts data as gas instead. */
export const DATA_FEE_ORACLE = "0x420000000000000000000000000000000000000F";
const oracle = new Interface(["function getL1Fee(bytes) view returns (uint256)"]);

export type Prices = Pick<GasUnits, "gasPrice" | "maxFeePerGas" | "maxPriorityFeePerGas">;

/** What gas should cost in the next block, and a cap that outlasts six full blocks of rising base fee. */
export async function gasPrices(node: Node): Promise<Prices> {
  const [history, suggestedTip, gasPrice] = await Promise.all([
    ifServed(node.request("eth_feeHistory", "0x1", "latest", [])),
    ifServed(node.request("eth_maxPriorityFeePerGas")),
    node.request("eth_gasPrice"),
  ]);
  // The last entry is the next block's. It is zero on a chain that has no base fee.
  const baseFee = history?.baseFeePerGas.at(-1);
  if (!baseFee) return { gasPrice };
  const tip = suggestedTip ?? (gasPrice > baseFee ? gasPrice - baseFee : 0n);
  return { gasPrice: baseFee + tip, maxFeePerGas: 2n * baseFee + tip, maxPriorityFeePerGas: tip };
}

/** What an OP-stack chain charges for publishing a transaction. `message` must hold no secret. */
export async function dataFee(node: Node, chainId: bigint, { to, data, value }: Message): Promise<bigint> {
  // Only their size matters, and typical ones let this be asked beside the dry run instead of after it.
  const typical = {
    nonce: 300,
    gasLimit: 123_456,
    maxFeePerGas: 23_456_789,
    maxPriorityFeePerGas: 1_234_567,
  };
  const { unsignedSerialized } = Transaction.from({ type: 2, chainId, to, data, value, ...typical });
  const call = { to: DATA_FEE_ORACLE, data: oracle.encodeFunctionData("getL1Fee", [unsignedSerialized]) };
  return BigInt(await node.request("eth_call", call, "latest"));
}
