import type { Funds, Plan, Step } from "@crosshold/core/adapter";
import { u8aConcat, u8aEq, u8aToBigInt } from "@polkadot/util";
import { decodeAddress } from "@polkadot/util-crypto";
import type { Assets } from "../assets.js";
import type { Call } from "../call.js";
import { parseTokenId, SOME, standardMessage, TRUE, u128 } from "../tokens.js";

/** An allowance this large was meant as unlimited, and no number of escrows can use it up. */
const UNLIMITED = 2n ** 127n;

/** What `from` must send before the contract can take these funds. It allows the exact amount and no more. */
export async function allow(
  contract: string,
  assets: Assets,
  from: string,
  spends: Funds,
): Promise<Plan<Call>> {
  const { asset, amount } = spends;
  if (asset.kind === "native") return { steps: [] };
  const [owner, spender] = [decodeAddress(from), decodeAddress(contract)];
  const approve = (data: Uint8Array): Step<Call>[] => [
    { purpose: "allowance", from, call: { action: { to: asset.id, data, value: 0n }, spends } },
  ];

  if (asset.kind === "nft") {
    const id = u8aConcat(SOME, parseTokenId(asset.tokenId).bytes);
    const allowed = await assets.ask(asset.id, "PSP34::allowance", owner, spender, id);
    const steps =
      allowed && u8aEq(allowed, TRUE) ? [] : approve(standardMessage("PSP34::approve", spender, id, TRUE));
    return { steps, exclusive: `${asset.id}:${asset.tokenId}` };
  }

  const allowed = u8aToBigInt((await assets.ask(asset.id, "PSP22::allowance", owner, spender)) ?? u128(0n));
  if (allowed >= amount) return allowed >= UNLIMITED ? { steps: [] } : { steps: [], exclusive: asset.id };
  return { steps: approve(standardMessage("PSP22::approve", spender, u128(amount))), exclusive: asset.id };
}
