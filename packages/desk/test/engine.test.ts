import { randomBytes } from "node:crypto";
import { CrossholdError, createEscrows } from "@crosshold/core";
import { createMemoryChain } from "@crosshold/core/memory";
import { expect, onTestFinished, test } from "vitest";
import { openDesk } from "../src/index.js";
import { emptyStore } from "./store-template.js";

/** A maker who gives 5 tokens on one chain for a taker's 7 on another. */
async function start() {
  const [a, b] = [createMemoryChain({ clock: "manual" }), createMemoryChain({ clock: "manual" })];
  const opened = [];
  onTestFinished(async () => {
    for (const each of opened.reverse()) await each.close();
    await Promise.all([a.stop(), b.stop()]);
  });

  async function party(index) {
    const backends = { a: a.config(a.accounts[index]), b: b.config(b.accounts[index]) };
    const adapter = {
      ...a.adapter,
      connect: (options, context) => (context.chain === b.chain ? b : a).adapter.connect(options, context),
    };
    const escrows = await createEscrows({ backends }, { adapters: [adapter] });
    opened.push(escrows);
    const key = randomBytes(32).toString("hex");
    const down = new Set();
    const sent = [];
    const backend = async (name, options) => {
      if (down.has(name)) throw new CrossholdError("NETWORK", "The node is down.");
      return escrows.backend(name, options);
    };
    const openEmpty = async () => {
      const desk = await openDesk({
        escrows: { ...escrows, backend },
        key,
        store: await emptyStore(),
        pollInterval: "20ms",
        onBroadcast: ({ action, moment }) => void (moment === "after" && sent.push(action)),
      });
      opened.push(desk);
      return desk;
    };
    const holding = async (name, { token }) => {
      const { amount, decimals } = await (await escrows.backend(name)).balance({ asset: token });
      return Number(amount) / 10 ** decimals - 1_000_000;
    };
    const gains = () => Promise.all([holding("a", a), holding("b", b)]);
    return { desk: await openEmpty(), openEmpty, down, sent, gains };
  }

  const [maker, taker] = [await party(0), await party(1)];
  const give = { backend: "a", asset: a.token, amount: "5" };
  const { offer } = await maker.desk.offer({ give, get: { backend: "b", asset: b.token, amount: "7" } });
  await maker.desk.confirm((await taker.desk.accept(offer)).acceptance);
  const advance = (duration) => Promise.all([a.advance(duration), b.advance(duration)]);
  return { a, b, maker, taker, offer, advance };
}

const step = async (desk) => (await desk.step())[0];

test("two running desks pay each other, each with one lock and one claim", async () => {
  const { maker, taker } = await start();
  await Promise.all([maker, taker].map(({ desk }) => desk.run({ untilSettled: true })));
  for (const { desk, sent } of [maker, taker]) {
    const [swap] = await desk.swaps({ settled: true });
    expect(swap).toMatchObject({ state: "completed", give: { state: "claimed" }, get: { state: "claimed" } });
    expect(swap.give.fees).toBeGreaterThan(0n);
    expect(sent).toEqual(["lock", "claim"]);
  }
  expect([await maker.gains(), await taker.gains()]).toEqual([
    [-5, 7],
    [5, -7],
  ]);
});

test("a maker whose taker walks away is refunded at the first allowed second, and the taker never locks late", async () => {
  const { a, maker, taker, advance } = await start();
  const { give } = await step(maker.desk);
  await advance("61m");
  expect(await step(taker.desk)).toMatchObject({ state: "abandoned", give: { state: "unlocked" } });
  await a.setTime(give.expiresAt);
  expect(await step(maker.desk)).toMatchObject({ state: "open", give: { state: "locked" } });
  await a.advance("1s");
  expect(await step(maker.desk)).toMatchObject({ state: "refunded", next: "none" });
  expect([await maker.gains(), taker.sent]).toEqual([[0, 0], []]);
});

test("a late maker keeps its secret, and the taker is refunded while the maker's chain is down", async () => {
  const { maker, taker, advance } = await start();
  await step(maker.desk);
  expect(await step(taker.desk)).toMatchObject({ next: "await-secret" });
  await advance("5h45m");
  expect((await step(maker.desk)).problem).toMatch(/kept back/);
  await advance("16m");
  taker.down.add("a");
  expect(await step(taker.desk)).toMatchObject({ state: "refunded" });
  expect([await taker.gains(), maker.sent]).toEqual([[0, 0], ["lock"]]);
});

test("a swap stays open until a payout that became a credit is withdrawn", async () => {
  const { b, maker, taker } = await start();
  await b.setReceiving(b.accounts[0].address, false);
  for (const { desk } of [maker, taker, maker, taker]) await step(desk);
  expect(await step(maker.desk)).toMatchObject({ state: "open", next: "claim", get: { state: "claimed" } });
  await b.setReceiving(b.accounts[0].address, true);
  expect(await step(maker.desk)).toMatchObject({ state: "completed" });
  expect(await maker.gains()).toEqual([-5, 7]);
});

test("both sides finish from the chains and their keys alone", async () => {
  const { maker, taker } = await start();
  const { id } = await step(maker.desk);
  const newMaker = await maker.openEmpty();
  maker.down.add("b");
  await expect(newMaker.recover()).rejects.toThrow(/stored: 1\..*Backend "b"/);
  maker.down.clear();
  expect(await newMaker.recover()).toEqual([]);
  expect(await step(newMaker)).toMatchObject({ id, side: "maker", next: "await-lock" });

  await step(taker.desk);
  expect(await step(newMaker)).toMatchObject({ get: { state: "claimed" } });
  const newTaker = await taker.openEmpty();
  expect(await newTaker.recover()).toMatchObject([{ id, side: "taker" }]);
  for (const desk of [newTaker, newMaker]) expect(await step(desk)).toMatchObject({ state: "completed" });
  expect([await maker.gains(), await taker.gains()]).toEqual([
    [-5, 7],
    [5, -7],
  ]);
});

test("recover takes back a swap that was accepted again after a loss, and abandoned with its lock on chain", async () => {
  const { maker, taker, offer, advance } = await start();
  for (const { desk } of [maker, taker, maker]) await step(desk);
  const newTaker = await taker.openEmpty();
  await newTaker.accept(offer);
  await advance("61m");
  expect(await step(newTaker)).toMatchObject({ state: "abandoned" });
  expect(await newTaker.recover()).toMatchObject([{ state: "open" }]);
  await step(newTaker);
  expect(await taker.gains()).toEqual([5, -7]);
});
