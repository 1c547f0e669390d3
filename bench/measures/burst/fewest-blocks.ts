import type { Transaction } from "@crosshold/core";
import type { ChainName } from "../../chains/chains.js";

/** How many blocks' worth of the chain's tightest limit these transactions took up, by the chain's own record. */
type Load = (url: string, transactions: readonly Transaction[]) => Promise<number>;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

const LOADS: Record<ChainName, Load> = {
  async evm(url, transactions) {
    const { JsonRpcProvider } = await import("ethers");
    const provider = new JsonRpcProvider(url);
    try {
      const receipts = await Promise.all(
        transactions.map(({ hash }) => provider.getTransactionReceipt(hash)),
      );
      const block = await provider.getBlock("latest");
      return sum(receipts.map((receipt) => Number(receipt?.gasUsed))) / Number(block?.gasLimit);
    } finally {
      provider.destroy();
    }
  },

  async ink(url, transactions) {
    const { ApiPromise, WsProvider } = await import("@polkadot/api");
    const api = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true });
    type Normal = { normal: Record<"refTime" | "proofSize", number> };
    try {
      // Nothing else is in these blocks, and only signed transactions count as `normal`.
      const used = await Promise.all(
        [...new Set(transactions.map(({ height }) => height))].map(async (height) => {
          const at = await api.at(await api.rpc.chain.getBlockHash(height));
          return ((await at.query.system?.blockWeight?.())?.toJSON() as Normal | undefined)?.normal;
        }),
      );
      const limits = api.consts.system?.blockWeights?.toJSON() as {
        perClass: { normal: { maxTotal: Normal["normal"] } };
      };
      const share = (unit: keyof Normal["normal"]) =>
        sum(used.map((weight) => Number(weight?.[unit]))) / Number(limits.perClass.normal.maxTotal[unit]);
      return Math.max(share("refTime"), share("proofSize"));
    } finally {
      await api.disconnect();
    }
  },

  // Neither devnet limits a block: the ledger has no fee escalation or queue, and the Cosmos chain no block gas.
  xrpl: async () => 0,
  cosmwasm: async () => 0,
};

/** The fewest blocks that could hold transactions of which none waits for another. */
export async function fewestBlocks(chain: ChainName, url: string, transactions: readonly Transaction[]) {
  const load = await LOADS[chain](url, transactions);
  if (Number.isNaN(load)) throw new Error(`The ${chain} devnet did not tell what its blocks hold.`);
  return { load, fewest: Math.max(1, Math.ceil(load)) };
}
