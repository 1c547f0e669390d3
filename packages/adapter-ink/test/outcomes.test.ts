import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { bnToU8a, hexToBn, u8aToHex } from "@polkadot/util";
import { expect, onTestFinished, test, vi } from "vitest";
import { startNode } from "../devnet/node/index.js";
import { failure, useChain } from "./chain.js";

const chain = useChain();
const terms = (more) => ({ seller: chain.seller, amount: "1", ...more });

/** Starts a write, and gives it with its `pending` once it has reached a stage. */
async function until(stage, write) {
  const seen = {};
  const work = write({ onProgress: (progress) => void Object.assign(seen, { [progress.stage]: progress }) });
  work.catch(() => {});
  await vi.waitUntil(() => seen[stage], 20_000);
  return { work, pending: JSON.parse(JSON.stringify(seen.signed.pending)) };
}

test("ten writes at once, of which one fails its dry run, take nine nonces in a row", async () => {
  const buyer = await chain.open();
  const nonces = [];
  const onProgress = ({ stage, pending }) => void (stage === "signed" && nonces.push(pending.marks.nonce));
  const results = await Promise.allSettled(
    Array.from({ length: 10 }, (_, index) =>
      buyer.initiate(terms({ amount: index === 4 ? "9000000" : "1", fund: true }), { onProgress }),
    ),
  );
  expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["INSUFFICIENT_FUNDS"]);
  expect(nonces).toEqual(Array.from({ length: 9 }, (_, index) => nonces[0] + index));
});

test("a write waits for finality, and follows its extrinsic out of a retracted block", async () => {
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url });
  await chain.devnet.holdFinality();
  onTestFinished(() => chain.devnet.releaseFinality());
  // The devnet has no forks, so the proxy shows the extrinsic's block under another hash and height at first.
  const fork = `0x${"f0".repeat(32)}`;
  let real;
  const retract = line.proxy.inject({
    match: (body) => line.sent("author_").length > 0 && /state_queryStorageAt|chain_getBlock"/.test(body),
    fault: {
      kind: "rewrite",
      async rewrite(request, forward) {
        const reply = JSON.parse(await forward(request.replace(fork, real)));
        const { method, params } = JSON.parse(request);
        if (method === "chain_getBlock" || params.length > 1) return JSON.stringify(reply);
        const [{ block, changes }] = reply.result;
        real = block;
        changes[0][1] = u8aToHex(
          bnToU8a(hexToBn(changes[0][1], { isLe: true }).toNumber() + 1, { bitLength: 32 }),
        );
        return JSON.stringify({ ...reply, result: [{ block: fork, changes }] });
      },
    },
  });
  const { work, pending } = await until("included", (options) => buyer.initiate(terms(), options));
  expect(line.sent(fork)).not.toEqual([]);
  line.proxy.inject({
    match: (body) => body.includes(fork),
    fault: { kind: "rewrite", rewrite: (request, forward) => forward(request.replace(fork, real)) },
  });
  retract();
  const { height } = await (await chain.open()).head();
  await chain.devnet.releaseFinality();
  expect((await work).transactions).toMatchObject([{ hash: pending.hash, height }]);
});

test("a transaction that fails in its block is a decoded error, with its fee", async () => {
  const [buyer, seller] = [await chain.open(), await chain.open({}, 1)];
  const { escrow } = await buyer.initiate(terms());
  const onProgress = async ({ stage }) => void (stage === "signed" && (await seller.cancel(escrow.id)));
  const error = await failure(buyer.deposit(escrow.id, { onProgress }));
  expect(error.code).toBe("REVERTED");
  expect(error.transactions[0].fee).toBeGreaterThan(0n);
});

test("a dropped transaction is dead only once its era has passed in a finalized block", async () => {
  const line = await chain.line();
  line.answer("author_submitExtrinsic", { result: "0x00" });
  const buyer = await chain.open({ url: line.url });
  const { work, pending } = await until("broadcast", (options) => buyer.initiate(terms(), options));
  await chain.devnet.holdFinality();
  await chain.devnet.makeBlocks(pending.marks.death - (await buyer.head()).height);
  const fresh = await chain.open({ signer: undefined });
  expect((await failure(fresh.settle(pending, { timeout: "300ms" }))).code).toBe("OUTCOME_UNKNOWN");
  await chain.devnet.releaseFinality();
  expect((await failure(work)).code).toBe("DROPPED");
}, 60_000);

test.each([
  ["Transaction has a bad signature", "REJECTED"],
  ["Inability to pay some fees (e.g. account balance too low)", "INSUFFICIENT_FUNDS"],
])("the pool's %j is %s", async (data, code) => {
  const line = await chain.line();
  line.answer("author_submitExtrinsic", { error: { code: 1010, message: "Invalid Transaction", data } });
  expect((await failure((await chain.open({ url: line.url })).initiate(terms()))).code).toBe(code);
});

test("after a runtime upgrade, a running process signs for the new version", async () => {
  const line = await chain.line();
  const upgrade = line.edit("state_getRuntimeVersion", (version) => ({
    ...version,
    specVersion: version.specVersion - 1,
  }));
  const buyer = await chain.open({ url: line.url });
  expect((await failure(buyer.initiate(terms()))).code).toBe("REJECTED");
  upgrade();
  expect((await buyer.initiate(terms())).escrow.state).toBe("created");
});

test("a prepared transaction outlives an ordinary era", async () => {
  const { transactions } = await (await chain.open()).prepare("initiate", terms());
  // An era's low four bits are log2 of its period, less one.
  expect(2 ** ((Number(transactions[0].unsigned.era.slice(0, 4)) & 15) + 1)).toBe(4_096);
});

test("a process ends by itself, and prints nothing of its own, after a watch and after a failed connection", async () => {
  const stopped = await startNode({ clock: "manual" });
  await stopped.stop();
  const program = `
    import { createEscrows } from "@crosshold/core";
    import { ink } from "./dist/src/index.js";
    const escrows = await createEscrows(JSON.parse(process.env.CONFIG), { adapters: [ink] });
    const buyer = await escrows.backend("up");
    const { escrow } = await buyer.initiate({ seller: process.env.SELLER, amount: "1", fund: true });
    console.log((await buyer.watch(escrow.id).next()).value.type);
    await escrows.backend("down").catch(({ code }) => console.log(code));
    await escrows.close();`;
  const up = chain.devnet.config(chain.devnet.accounts[0]);
  const output = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
    cwd: new URL("..", import.meta.url),
    env: {
      CONFIG: JSON.stringify({ backends: { up, down: { ...up, url: stopped.url } } }),
      SELLER: chain.seller,
    },
  });
  expect(output).toEqual({ stdout: "initiated\nNETWORK\n", stderr: "" });
}, 60_000);
