import assert from "node:assert/strict";
import { createEscrows } from "@crosshold/core";
import { type Connect, type Parties, POLL_MS } from "../baselines/baseline.js";
import type { ChainName } from "./chains.js";
import type { Node } from "./start-node.js";

function account(node: Node, index: number) {
  const found = node.accounts[index];
  assert.ok(found);
  return found;
}

/** A deadline that no measure reaches. */
export const farDeadline = async (node: Node) => (await node.time()) + 86_400;

/** The chain's own SDK, with accounts that Crosshold does not use. */
export async function openBaseline(chain: ChainName, node: Node, url: string): Promise<Parties> {
  const { connect } = (await import(`../baselines/${chain}.js`)) as { connect: Connect };
  return connect({ url, config: node.config(), buyer: account(node, 2), seller: account(node, 3) });
}

/** Crosshold's buyer and seller, who share nothing but the id, as two processes would. */
export async function openCrosshold(node: Node, url: string) {
  async function open(index: number) {
    const main = { ...node.config(account(node, index)), url, pollInterval: `${POLL_MS}ms` };
    const escrows = await createEscrows({ backends: { main } }, { adapters: [node.adapter] });
    return { escrows, backend: await escrows.backend("main") };
  }
  const opened = await Promise.all([open(0), open(1)]);
  const [{ backend: buyer }, { backend: seller }] = opened;
  const terms = { seller: account(node, 1).address, amount: "1" };

  const parties: Parties = {
    async lifecycle(expiresAt, step) {
      const before = await seller.balance();
      const { id } = (await step("initiate", () => buyer.initiate({ ...terms, expiresAt }))).escrow;
      await step("deposit", () => buyer.deposit(id));
      await step("buyer approves", () => buyer.approve(id));
      await step("seller approves", () => seller.approve(id));
      const { state, amount } = await step("query", () => buyer.query(id));

      assert.equal(state, "completed");
      const gain = (await seller.balance()).amount - before.amount;
      assert.ok(gain > (amount * 9n) / 10n, "The seller was not paid.");
    },
    close: () => Promise.all(opened.map(({ escrows }) => escrows.close())),
  };
  return { ...parties, buyer, seller, terms };
}
