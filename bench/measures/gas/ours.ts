import type { Escrows, Result } from "@crosshold/core";
import type { Hashlock, Stage } from "./hashlock.js";

function onlyTransaction({ transactions: [first, ...more] }: Result): string {
  if (!first || more.length > 0) throw new Error("A step took other than one transaction.");
  return first.hash;
}

/** Our contract, as the library calls it. */
export async function ours({ node, seller: { address } }: Stage, escrows: Escrows): Promise<Hashlock> {
  const [buyer, seller] = [await escrows.backend("buyer"), await escrows.backend("seller")];
  return {
    name: "Crosshold",
    spender: String(node.config().contract),
    async lock({ token, amount, hash, expiresAt }) {
      const locked = await buyer.initiate({
        seller: address,
        asset: token ? { kind: "token", id: token } : undefined,
        amount,
        release: { kind: "hashlock", hash },
        expiresAt,
        fund: true,
      });
      const { id } = locked.escrow;
      return {
        transaction: onlyTransaction(locked),
        claim: async (secret) => onlyTransaction(await seller.approve(id, { secret })),
        refund: async () => onlyTransaction(await buyer.cancel(id)),
      };
    },
  };
}
