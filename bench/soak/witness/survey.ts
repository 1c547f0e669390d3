import type { ChainName } from "../../chains/chains.js";
import type { Node } from "../../chains/start-node.js";
import { type Balances, LOCKED } from "../audit/evidence.js";
import type { Landed, OpenWitness, Witness } from "./witness.js";

const BLOCKS_AT_ONCE = 20;

const WITNESSES: Record<ChainName, () => Promise<{ open: OpenWitness }>> = {
  evm: () => import("./evm.js"),
  xrpl: () => import("./xrpl.js"),
  ink: () => import("./ink.js"),
  cosmwasm: () => import("./cosmwasm.js"),
};

export const openWitness = async (chain: ChainName, node: Node) => (await WITNESSES[chain]()).open(node);

export async function balancesOf(witness: Witness, { accounts }: Node): Promise<Balances> {
  const held = accounts.map(async ({ address }) => [address, await witness.holding(address)] as const);
  return new Map([...(await Promise.all(held)), [LOCKED, await witness.locked()]]);
}

/** Every transaction in every block after `start`. */
export async function historySince(witness: Witness, start: number): Promise<Landed[]> {
  const heights = Array.from({ length: (await witness.height()) - start }, (_, index) => start + 1 + index);
  const history: Landed[] = [];
  while (heights.length > 0) {
    const blocks = await Promise.all(
      heights.splice(0, BLOCKS_AT_ONCE).map((height) => witness.block(height)),
    );
    history.push(...blocks.flat());
  }
  return history;
}
