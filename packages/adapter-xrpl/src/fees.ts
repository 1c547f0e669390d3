import type { Node } from "./node.js";
import type { Tx } from "./wire.js";

/** The ledger burns whatever fee is offered, so a server's word is not taken for more than 2 XRP. */
export const HIGHEST_FEE = 2_000_000n;

/** What one base fee comes to in the open ledger, and the server's state that it was read from. */
export async function openFee(node: Node) {
  const [state, { drops }] = await Promise.all([
    node.state(),
    node.request<{ drops: { open_ledger_fee: string } }>("fee"),
  ]);
  const loaded = Math.ceil((state.validated_ledger.base_fee * state.load_factor) / state.load_base);
  return { state, fee: BigInt(Math.max(loaded, Number(drops.open_ledger_fee))) };
}

/** The least fee that gets a transaction into the open ledger, with the same state. */
export async function priceOf(node: Node, tx: Tx, signers: number) {
  const { state, fee } = await openFee(node);
  return { state, fee: fee * BigInt(baseFees(tx) + signers) };
}

/** A fulfillment costs 32 base fees more, and one for each whole 16 bytes of it. */
const baseFees = ({ Fulfillment }: Tx) => (Fulfillment ? 33 + Math.floor(Fulfillment.length / 32) : 1);
