import { setTimeout as sleep } from "node:timers/promises";
import { createSecret } from "@crosshold/core";
import { afterEach, expect, test, vi } from "vitest";
import { useLedger } from "./ledger.js";

const ledger = useLedger();
const capped = { maxFee: "0.1", replaceAfter: "50ms" };
afterEach(() => ledger.devnet.setOpenFee(10));

/** Options under which the open ledger's fee rises to `drops` just before the first broadcast. */
function outbid(drops, onReplacement) {
  const signed = [];
  const onProgress = async ({ stage, pending }) => {
    if (stage !== "signed") return;
    signed.push(pending);
    if (signed.length === 1) ledger.devnet.setOpenFee(drops);
    else await onReplacement?.();
  };
  return { signed, onProgress };
}

async function hashlock(settings) {
  const [buyer, seller] = [await ledger.account(), await ledger.account()];
  const { secret, hash } = createSecret();
  const terms = await ledger.terms(seller, { release: { kind: "hashlock", hash }, fund: true });
  return { backend: await ledger.backend(buyer, settings), seller, terms, secret };
}

test("a queued lock and a queued claim are each replaced on their Sequence, and paid for once", async () => {
  const { backend, terms, secret } = await hashlock(capped);
  const before = (await backend.balance()).amount;
  const { signed, onProgress } = outbid(11);
  const { escrow, transactions } = await backend.initiate(terms, { onProgress });
  expect(signed[1]).toMatchObject({
    id: escrow.id,
    marks: signed[0].marks,
    replaces: [{ hash: signed[0].hash }],
  });
  expect(transactions).toMatchObject([{ hash: signed[1].hash, fee: 14n }]);
  expect(before - (await backend.balance()).amount).toBe(1_000_014n);

  const claim = await backend.approve(escrow.id, { secret }, { onProgress: outbid(100).onProgress });
  expect(claim).toMatchObject({ escrow: { state: "completed" }, transactions: [{ fee: 3_500n }] });
});

test("a deposit is replaced on its Ticket", async () => {
  const { backend, terms } = await hashlock(capped);
  const { escrow } = await backend.initiate({ ...terms, fund: false });
  const { signed, onProgress } = outbid(500);
  const deposit = await backend.deposit(escrow.id, { onProgress });
  expect(deposit).toMatchObject({
    escrow: { state: "funded" },
    transactions: [{ hash: signed[1].hash, fee: 500n }],
  });
  expect(signed[1].marks).toEqual(signed[0].marks);
});

test("the first one may land after all, and the replacement's pending finds it", async () => {
  const { backend, terms } = await hashlock(capped);
  const { signed, onProgress } = outbid(500, () => ledger.devnet.setOpenFee(10));
  const { transactions } = await backend.initiate(terms, { onProgress });
  expect(transactions).toMatchObject([{ hash: signed[0].hash, fee: 10n }]);
  expect((await backend.settle(signed[1])).transactions).toEqual(transactions);
});

test("a pending from before a replacement finds the version that landed, but no other call", async () => {
  const { backend, terms } = await hashlock(capped);
  const { signed, onProgress } = outbid(500);
  const { transactions } = await backend.initiate(terms, { onProgress });
  expect(transactions).toMatchObject([{ hash: signed[1].hash }]);
  expect((await backend.settle(signed[0])).transactions).toEqual(transactions);
  const other = { ...signed[0], marks: { ...signed[0].marks, call: "00" } };
  await expect(backend.settle(other)).rejects.toMatchObject({ code: "REPLACED" });
});

test("the cap stops a replacement", async () => {
  const { backend, terms } = await hashlock({ ...capped, maxFee: 499n });
  const { signed, onProgress } = outbid(500);
  const outcome = backend.initiate(terms, { onProgress });
  await vi.waitFor(() => expect(signed).toHaveLength(1), { timeout: 10_000 });
  await sleep(400);
  ledger.devnet.setOpenFee(10);
  expect((await outcome).transactions).toMatchObject([{ fee: 10n }]);
  expect(signed).toHaveLength(1);
});

test("the simulator's queue takes a replacement only for over a quarter more", async () => {
  const account = await ledger.account();
  const offer = (Fee, result) => ledger.send(account, { TransactionType: "AccountSet", Fee }, result);
  ledger.devnet.setOpenFee(1_000);
  const sequence = await offer("100", "terQUEUED");
  await offer("125", "telCAN_NOT_QUEUE_FEE");
  await offer("126", "terQUEUED");
  expect(await offer("1000", "tesSUCCESS")).toBe(sequence);
  expect((await ledger.client.request({ command: "fee" })).result.current_queue_size).toBe("0");
});
