import { expect, test } from "vitest";
import { extensionOf, open, transition } from "../src/adapter/index.js";
import { failure, world } from "./world.js";

/** An extension whose one operation is the chain's own deposit. */
async function extended() {
  const made = await world({ faults: (real) => ({ extension: real }) });
  const { escrow } = await made.buyer.initiate(made.terms);
  const extension = extensionOf(made.buyer);
  const operation = async (scope, from) => {
    const ref = scope.refOf(escrow.id);
    return { ...(await extension.own.plan({ verb: "deposit", from, ref, escrow })), ref };
  };
  return { ...made, extension, operation };
}

test("an adapter's own operation is estimated, capped and read back like a verb", async () => {
  const { extension, operation } = await extended();
  const quote = await extension.estimate(operation);
  const capped = await failure(extension.write(operation, { maxFee: quote.maxFee - 1n }));
  expect(capped.code).toBe("FEE_TOO_HIGH");
  const { escrow, transactions } = await extension.write(operation);
  expect([escrow.state, transactions[0].fee]).toEqual(["funded", quote.fee]);
});

test("an own operation whose outcome is unknown can be settled by another backend", async () => {
  const { chain, seller, extension, operation } = await extended();
  await chain.pause();
  const stop = new AbortController();
  const onProgress = ({ stage }) => void (stage === "broadcast" && stop.abort());
  const { code, pending } = await failure(extension.write(operation, { signal: stop.signal, onProgress }));
  expect(code).toBe("OUTCOME_UNKNOWN");
  await chain.resume();
  expect((await seller.settle(JSON.parse(JSON.stringify(pending)))).escrow.state).toBe("funded");
});

test("an own operation can be prepared, signed elsewhere and submitted", async () => {
  const { seller, extension, operation } = await extended();
  const prepared = await extension.prepare(operation);
  const { raw } = await extension.own.signer.sign({ payload: prepared.transactions[0].unsigned });
  expect((await seller.submit(prepared, raw)).escrow.state).toBe("funded");
});

test("a backend without public deals refuses a seller who is anyone", async () => {
  const { buyer, terms, broadcasts } = await world();
  const release = { kind: "payment", amount: "1" };
  expect((await failure(buyer.initiate({ ...terms, seller: "anyone", release }))).code).toBe("UNSUPPORTED");
  expect(broadcasts).toEqual([]);
});

test("whoever takes a public deal becomes its seller, and its buyer cannot", () => {
  const asset = { kind: "native" };
  const release = { kind: "payment", asset, amount: 2n };
  const deal = { ...open({ buyer: "b", seller: "anyone", asset, amount: 1n, release }), state: "funded" };
  const taken = transition(deal, { verb: "approve", from: "t" }, 0);
  expect(taken.escrow).toMatchObject({ seller: "t", state: "completed" });
  expect(taken.transfers.map(({ account }) => account)).toEqual(["t", "b", "t"]);
  expect(transition(deal, { verb: "approve", from: "b" }, 0).code).toBe("UNAUTHORIZED");
});
