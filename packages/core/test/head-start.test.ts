import { expect, onTestFinished, test } from "vitest";
import { CrossholdError, createEscrows } from "../src/index.js";
import { failure, world } from "./world.js";

/** A world that notes when the buyer's reads and dry runs begin and end. */
async function watched(more = () => ({})) {
  const calls = [];
  const noting =
    (real, name) =>
    async (...args) => {
      calls.push(name);
      await new Promise((resolve) => setTimeout(resolve, 5));
      return real[name](...args).finally(() => calls.push(`${name} answered`));
    };
  const faults = (real) => ({ read: noting(real, "read"), dryRun: noting(real, "dryRun"), ...more(real) });
  return { ...(await world({ faults })), calls };
}

test("an escrow that has not changed is dry-run once, while it is read", async () => {
  const { buyer, terms, calls } = await watched();
  const { escrow } = await buyer.initiate(terms);
  calls.length = 0;
  expect((await buyer.deposit(escrow.id)).escrow.state).toBe("funded");
  expect(calls.filter((name) => name === "dryRun")).toHaveLength(1);
  expect(calls.indexOf("dryRun")).toBeLessThan(calls.indexOf("read answered"));
});

test("an escrow that has changed is dry-run again as it is now", async () => {
  const { buyer, seller, terms, calls } = await watched();
  const { escrow } = await buyer.initiate({ ...terms, fund: true });
  await seller.approve(escrow.id);
  calls.length = 0;
  expect((await buyer.approve(escrow.id)).escrow.state).toBe("completed");
  expect(calls.lastIndexOf("dryRun")).toBeGreaterThan(calls.indexOf("read answered"));
});

test("what the chain says now decides, whatever was seen before", async () => {
  const { buyer, seller, terms, broadcasts } = await watched();
  const { escrow } = await buyer.initiate(terms);
  await seller.cancel(escrow.id);
  expect((await failure(buyer.deposit(escrow.id))).code).toBe("INVALID_STATE");
  expect(broadcasts).toHaveLength(1);
});

test("an exclusive plan is made again only if the account has sent something since it was idle", async () => {
  let plans = 0;
  const plan = (real) => async (operation) => {
    plans++;
    return { ...(await real.plan(operation)), exclusive: "allowance" };
  };
  const { buyer, terms } = await watched((real) => ({ plan: plan(real) }));
  const plansOf = async (writes) => {
    plans = 0;
    await Promise.all(Array.from({ length: writes }, () => buyer.initiate(terms)));
    return plans;
  };
  expect([await plansOf(1), await plansOf(1), await plansOf(2)]).toEqual([2, 1, 3]);
});

test("a head start that is dropped leaves no read of the nonce to be answered after the plan", async () => {
  let troubled = false;
  const { buyer, terms, calls } = await watched((real) => ({
    async plan(operation) {
      calls.push("plan");
      return { ...(await real.plan(operation)), exclusive: "deposit" };
    },
    async nextNonce(address) {
      calls.push("nextNonce");
      if (!troubled) return real.nextNonce(address);
      troubled = false;
      throw new CrossholdError("NETWORK", "The node hung up.");
    },
  }));
  const { escrow } = await buyer.initiate(terms);
  troubled = true;
  let quoted;
  // The pause outlasts any backoff before a second try.
  const onProgress = async ({ stage }) => {
    if (stage !== "quoted") return;
    quoted = calls.length;
    await new Promise((resolve) => setTimeout(resolve, 200));
  };
  expect((await buyer.deposit(escrow.id, { onProgress })).escrow.state).toBe("funded");
  expect(calls.slice(quoted)).not.toContain("nextNonce");
});

test("what was read beside a transaction that died is not the result", async () => {
  let twin;
  const faults = () => ({
    async broadcast() {
      await twin.initiate(keyed);
      return { kind: "accepted" };
    },
    async status() {
      await new Promise((resolve) => setTimeout(resolve, 5));
      await twin.initiate({ ...keyed, fund: true });
      return { kind: "dead", error: new CrossholdError("REPLACED", "Another took its nonce.") };
    },
  });
  const { chain, buyer, terms } = await world({ faults });
  const other = await createEscrows(
    { backends: { twin: chain.config(chain.accounts[0]) } },
    { adapters: [chain.adapter] },
  );
  onTestFinished(() => other.close());
  twin = await other.backend();
  const keyed = { ...terms, key: "order 1" };
  expect((await buyer.initiate({ ...keyed, fund: true })).escrow.state).toBe("funded");
});
