import type { Forecast } from "@crosshold/core";
import type { Node } from "./node.js";

/** A finish with the 36-byte fulfillment of a 32-byte secret costs 33 base fees, and one for each 16 bytes. */
const BASE_FEES = { lock: 1, claim: 35 };

export async function forecast(node: Node, signers: number): Promise<Forecast> {
  const [state, { drops }] = await Promise.all([
    node.state(),
    node.request<{ drops: { open_ledger_fee: string } }>("fee"),
  ]);
  const loaded = Math.ceil((state.validated_ledger.base_fee * state.load_factor) / state.load_base);
  const cost = (baseFees: number) => {
    const fee = BigInt(Math.max(loaded, Number(drops.open_ledger_fee))) * BigInt(baseFees + signers);
    return { fee, maxFee: fee };
  };
  return { lock: cost(BASE_FEES.lock), claim: cost(BASE_FEES.claim) };
}
