import type { Funds, Plan, Step } from "@crosshold/core/adapter";
import { type Assets, tokenAbi } from "./assets.js";
import type { Call } from "./call.js";
import type { Contract } from "./contract.js";
import { tryCall } from "./view.js";

/** An allowance this large was meant as unlimited, and no number of escrows can use it up. */
const UNLIMITED = 2n ** 255n;

/** What `from` must send before the contract can take these funds. It allows the exact amount and no more. */
export async function allow(
  contract: Contract,
  assets: Assets,
  from: string,
  spends: Funds,
): Promise<Plan<Call>> {
  const { asset, amount } = spends;
  if (asset.kind === "native") return { steps: [] };
  const approve = (value: bigint | string): Step<Call> => {
    const data = tokenAbi.encodeFunctionData("approve", [contract.address, value]);
    return { purpose: "allowance", from, call: { to: asset.id, data, value: 0n, spends } };
  };

  if (asset.kind === "nft") {
    const [approved, operator] = await Promise.all([
      assets.ask(asset.id, "getApproved", asset.tokenId),
      assets.ask(asset.id, "isApprovedForAll", from, contract.address),
    ]);
    const steps = operator || approved === contract.address ? [] : [approve(asset.tokenId)];
    return { steps, exclusive: `${asset.id}:${asset.tokenId}` };
  }

  const allowed = (await assets.ask<bigint>(asset.id, "allowance", from, contract.address)) ?? 0n;
  if (allowed >= amount) return allowed >= UNLIMITED ? { steps: [] } : { steps: [], exclusive: asset.id };
  const step = approve(amount);
  if (allowed === 0n) return { steps: [step], exclusive: asset.id };
  // USDT and its like will not change one allowance into another without passing through zero.
  const returned = await tryCall(contract.node, { from, to: asset.id, data: step.call.data });
  const direct = returned !== undefined && !/^0x0+$/.test(returned);
  return { steps: direct ? [step] : [approve(0n), step], exclusive: asset.id };
}
