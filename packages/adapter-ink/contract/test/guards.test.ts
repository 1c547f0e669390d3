import { afterAll, expect, test } from "vitest";
import { hashlock, newAddress, SECRET, startChain, UNIT } from "./chain.js";

const { buyer, seller, stranger, escrow, terms, open, statusOf, freeOf, stop } = await startChain();
afterAll(stop);

const arbitration = { arbiters: [stranger.address, newAddress()], threshold: 2, rulingPeriod: 86_400 };
const [locked, disputed] = [await open(hashlock), await open({ arbitration })];
await escrow.send(buyer, "dispute", [disputed]);

test.each([1, 2, 128, 255])("a call with `rehearse` at %i pays nobody", async (rehearse) => {
  const held = await freeOf(escrow.address);
  for (const [from, message, args] of [
    [stranger, "approve", [locked, `0x${"00".repeat(32)}`, rehearse]],
    [seller, "approve", [disputed, null, rehearse]],
    [stranger, "rule", [disputed, UNIT, rehearse]],
  ]) {
    expect(await escrow.attempt(from, message, args)).toMatchObject({
      output: { ok: "Settled" },
      error: "ContractReverted",
    });
    expect((await statusOf(args[0])).state).toBe("Funded");
  }
  expect(await freeOf(escrow.address)).toBe(held);
});

test("coin that is not due is never kept", async () => {
  const dry = (...call) => escrow.dry(...call, { value: UNIT });
  for (const call of [
    [buyer, "initiate", [terms(), false]],
    [buyer, "initiate", [terms({ deposit: { asset: "Native", amount: UNIT - 1n } }), true]],
    [stranger, "approve", [locked, SECRET, 0]],
    [buyer, "approve", [disputed, null, 0]],
  ]) {
    expect(await dry(...call)).toMatchObject({ output: { err: "InvalidAmount" }, reverted: true });
  }
  for (const call of [
    [seller, "cancel", [locked]],
    [stranger, "rule", [disputed, 1, 0]],
    [stranger, "descend", [0]],
  ]) {
    expect((await dry(...call)).error).toBe("ContractTrapped");
  }
});

test("the largest terms can be disputed, read and settled", async () => {
  const arbiters = [...Array.from({ length: 6 }, newAddress), stranger.address];
  const id = await open({
    arbitration: { arbiters, threshold: 1, rulingPeriod: 365 * 86_400 },
    expiresAt: 4_102_444_799,
    key: "k".repeat(128),
  });
  await escrow.send(seller, "dispute", [id]);
  expect((await escrow.send(stranger, "rule", [id, UNIT / 2n, 0])).output).toEqual({ ok: "Settled" });
  expect(await statusOf(id)).toMatchObject({ state: "Completed", disputeEndsAt: 4_102_444_799 });
});
