import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { Contract, JsonRpcProvider, keccak256, parseEther, solidityPacked, Wallet } from "ethers";
import { abi } from "../../packages/adapter-evm/contract/artifacts/escrow.js";
import { type Connect, POLL_MS } from "./baseline.js";

const AMOUNT = parseEther("1");
const COMPLETED = 3n;
/** Buyer, seller, deadline, revocable, kind of asset, amount, release rule, number of arbiters, key. */
const TERMS = ["address", "address", "uint40", "bool", "uint8", "uint256", "uint8", "uint8", "string"];

export const connect: Connect = async ({ url, config, buyer, seller }) => {
  const open = (key: string) => {
    const provider = new JsonRpcProvider(url, Number(String(config.chain).split(":")[1]), {
      staticNetwork: true,
      batchStallTime: 0,
      cacheTimeout: -1,
    });
    provider.pollingInterval = POLL_MS;
    return { provider, escrow: new Contract(String(config.contract), abi, new Wallet(key, provider)) };
  };
  const [asBuyer, asSeller] = [open(buyer.key), open(seller.key)];

  async function send({ escrow }: typeof asBuyer, name: string, ...args: unknown[]) {
    const transaction = await escrow.getFunction(name).send(...args);
    const receipt = await transaction.wait();
    assert.ok(receipt);
    return receipt;
  }

  return {
    async lifecycle(expiresAt, step) {
      const before = await asSeller.provider.getBalance(seller.address);
      const fields = [buyer.address, seller.address, expiresAt, false, 0, AMOUNT, 0, 0, randomUUID()];
      const terms = solidityPacked(TERMS, fields);

      await step("initiate", () => send(asBuyer, "initiate", terms, false));
      await step("deposit", () => send(asBuyer, "deposit", terms, { value: AMOUNT }));
      await step("buyer approves", () => send(asBuyer, "approve", terms, "0x"));
      const { fee } = await step("seller approves", () => send(asSeller, "approve", terms, "0x"));
      const { status } = await step("query", () => asBuyer.escrow.getFunction("query")(keccak256(terms)));

      assert.equal(status.state, COMPLETED);
      assert.equal(await asSeller.provider.getBalance(seller.address), before + AMOUNT - fee);
    },
    async close() {
      for (const { provider } of [asBuyer, asSeller]) provider.destroy();
    },
  };
};
