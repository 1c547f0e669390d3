import type { Priced, Step } from "@crosshold/core/adapter";
import type { Call } from "./call.js";
import { gasPrices, type Prices } from "./fees.js";
import type { Node } from "./node.js";
import { build, type GasUnits } from "./transaction.js";

const max = (a: bigint, b: bigint) => (a > b ? a : b);
const min = (a: bigint, b: bigint) => (a < b ? a : b);
/** Geth replaces a transaction only if each of its prices is higher, and by a tenth. An eighth leaves a margin. */
const outbid = (price: bigint) => price + price / 8n + 1n;
const limitOf = ({ maxFeePerGas, gasPrice }: Prices) => maxFeePerGas ?? gasPrice;

/** The same transaction at today's prices, if they have passed what it offers. */
export async function reprice(
  node: Node,
  chainId: bigint,
  { from, call }: Step<Call>,
  { unsigned, cost }: Priced<GasUnits>,
  ceiling: bigint,
): Promise<Priced<GasUnits> | undefined> {
  const { gas, gasLimit, dataFee = 0n } = cost.units;
  const forData = cost.maxFee - gasLimit * limitOf(cost.units);
  const prices = raise(cost.units, await gasPrices(node), (ceiling - forData) / gasLimit);
  if (!prices) return undefined;
  const units = { ...cost.units, ...prices };
  const { nonce } = unsigned.payload as { nonce: number };
  return {
    unsigned: build(chainId, from, call, units, nonce),
    cost: {
      ...cost,
      units,
      fee: gas * prices.gasPrice + dataFee,
      maxFee: gasLimit * limitOf(prices) + forData,
    },
  };
}

/** The room for a further rise is cut to what is `affordable`. What the pool and the next block need is not. */
export function raise(signed: Prices, market: Prices, affordable: bigint): Prices | undefined {
  const tooCheap = market.gasPrice > limitOf(signed);
  if (signed.maxFeePerGas === undefined)
    return tooCheap ? { gasPrice: max(market.gasPrice, outbid(signed.gasPrice)) } : undefined;

  const [signedTip, marketTip] = [signed.maxPriorityFeePerGas ?? 0n, market.maxPriorityFeePerGas ?? 0n];
  if (!tooCheap && marketTip <= signedTip) return undefined;
  const baseFee = market.gasPrice - marketTip;
  const tip = max(marketTip, outbid(signedTip));
  const needed = max(baseFee + tip, outbid(signed.maxFeePerGas));
  const maxFeePerGas = max(needed, min(2n * baseFee + tip, affordable));
  return { gasPrice: baseFee + tip, maxFeePerGas, maxPriorityFeePerGas: tip };
}
