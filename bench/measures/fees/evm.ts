import assert from "node:assert/strict";
import { JsonRpcProvider } from "ethers";
import type { Watched, Witness } from "./witness.js";

const REFUSER = "fd".repeat(20);

export async function witness({ url }: Watched): Promise<Witness> {
  const provider = new JsonRpcProvider(url, undefined, { batchMaxCount: 1 });
  await provider.send("anvil_setCode", [`0x${REFUSER}`, "0x5f5ffd"]);
  return {
    async paid({ hash }) {
      const receipt = await provider.getTransactionReceipt(hash);
      assert.ok(receipt, `${hash} has no receipt.`);
      return receipt.fee;
    },
    payee: {
      blocks: "coin",
      // An account that has delegated to code that always reverts (EIP-7702) takes no coin.
      setBlocked: (address, blocked) =>
        provider.send("anvil_setCode", [address, blocked ? `0xef0100${REFUSER}` : "0x"]),
    },
    close: () => provider.destroy(),
  };
}
