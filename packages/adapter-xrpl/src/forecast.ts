import type { Forecast } from "@crosshold/core";
import { openFee } from "./fees.js";
import type { Node } from "./node.js";

/** A finish with the 36-byte fulfillment of a 32-byte secret costs 33 base fees, and one for each 16 bytes. */
const BASE_FEES = { lock: 1, claim: 35 };

export async function forecast(node: Node, signers: number): Promise<Forecast> {
  const { fee: base } = await openFee(node);
  const cost = (baseFees: number) => {
    const fee = base * BigInt(baseFees + signers);
    return { fee, maxFee: fee };
  };
  return { lock: cost(BASE_FEES.lock), claim: cost(BASE_FEES.claim) };
}
