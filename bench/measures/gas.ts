import { createEscrows, hashSecret } from "@crosshold/core";
import { Contract, id, JsonRpcProvider, MaxUint256, Wallet } from "ethers";
import { startNode } from "../chains/start-node.js";
import type { Finding, Measure } from "../measure.js";
import type { Hashlock, Stage } from "./gas/hashlock.js";
import { ours } from "./gas/ours.js";
import { boltz, chainify, send } from "./gas/peers.js";

const AMOUNT = 1_500_000n;
const LIFETIME = 3_600;

/** The gas of each step, on a contract that already holds another swap in the same asset. */
async function steps({ node, provider, buyer }: Stage, hashlock: Hashlock, token?: string): Promise<Finding> {
  if (token) {
    const erc20 = new Contract(token, ["function approve(address, uint256)"]);
    await send(erc20, buyer, "approve", hashlock.spender, MaxUint256);
  }
  const expiresAt = (await node.time()) + LIFETIME;
  const secret = (label: string) => id(`${label} ${token}`);
  const lock = (label: string) =>
    hashlock.lock({ token, amount: AMOUNT, hash: hashSecret(secret(label)), expiresAt });
  const gas = async (transaction: string) => {
    const receipt = await provider.getTransactionReceipt(transaction);
    if (receipt?.status !== 1) throw new Error(`A transaction of ${hashlock.name} failed.`);
    return Number(receipt.gasUsed);
  };

  await lock("open");
  const [claimed, refunded] = [await lock("claimed"), await lock("refunded")];
  const [locking, claiming] = [
    await gas(claimed.transaction),
    await gas(await claimed.claim(secret("claimed"))),
  ];
  await node.setTime(expiresAt + 1);
  return {
    what: `Lock and claim, ${token ? "ERC-20" : "native"}: ${hashlock.name}`,
    chain: "evm",
    value: locking + claiming,
    unit: "gas",
    from: { "lock gas": locking, "claim gas": claiming, "refund gas": await gas(await refunded.refund()) },
  };
}

/** Our hashlock beside two others, on one anvil, with the same accounts, token and amount. */
export const measure: Measure = async function* ({ chains }) {
  if (!chains.includes("evm")) return;
  const node = await startNode("evm", { clock: "manual" });
  // With no cache, so that each transaction asks for its nonce anew.
  const provider = new JsonRpcProvider(node.url, undefined, { cacheTimeout: -1, pollingInterval: 50 });
  const [buyer, seller] = node.accounts;
  const backends = { buyer: node.config(buyer), seller: node.config(seller) };
  const escrows = await createEscrows({ backends }, { adapters: [node.adapter] });
  try {
    if (!buyer || !seller || node.token?.kind !== "token") throw new Error("The devnet is not furnished.");
    const stage = {
      node,
      provider,
      buyer: new Wallet(buyer.key, provider),
      seller: new Wallet(seller.key, provider),
    };
    // One after another, since our backends keep count of their accounts' nonces.
    for (const deploy of [() => ours(stage, escrows), boltz, chainify]) {
      const hashlock = await deploy(stage);
      for (const token of [undefined, node.token.id]) yield await steps(stage, hashlock, token);
    }
  } finally {
    provider.destroy();
    await escrows.close();
    await node.stop();
  }
};
