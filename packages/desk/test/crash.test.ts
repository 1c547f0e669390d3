import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { rm } from "node:fs/promises";
import { startDevnet as startEvm } from "@crosshold/adapter-evm/devnet";
import { startDevnet as startXrpl } from "@crosshold/adapter-xrpl/devnet";
import { createEscrows } from "@crosshold/core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openDesk } from "../src/index.js";
import { emptyStore } from "./store-template.js";

const HOUR = 3_600;
/** In ledgers. */
const XRPL_VALIDITY = 50;
const CHAINS = ["evm", "xrpl"];
/** Whole coins, so that rounding a balance leaves out the fees. */
const [GIVE, GET] = [3, 2];
/** Each kill catches two swaps, one in each direction, and so the same broadcast on both chains. */
const TRADES = [CHAINS, CHAINS.toReversed()].map(([give, get]) => ({
  give: { backend: give, amount: `${GIVE}` },
  get: { backend: get, amount: `${GET}` },
}));

const devnets = {};
const onBoth = (work) => Promise.all(CHAINS.map((name) => work(devnets[name], name)));
let survivor;
let cases = 0;

/** One account on each chain, and a desk key that no other case has. */
async function party(account) {
  const backends = await onBoth((devnet, name) => [name, devnet.config(devnet.accounts[account])]);
  const config = { backends: Object.fromEntries(backends) };
  const escrows = await createEscrows(config, { adapters: CHAINS.map((name) => devnets[name].adapter) });
  const key = createHash("sha256").update(`desk ${cases++}`).digest("hex");
  return { config, escrows, key, store: await emptyStore() };
}

beforeAll(async () => {
  [devnets.evm, devnets.xrpl] = await Promise.all(
    [startEvm, startXrpl].map((start) => start({ clock: "manual" })),
  );
  const { escrows, key, store } = await party(0);
  survivor = { escrows, desk: await openDesk({ escrows, key, store }) };
});

afterAll(async () => {
  await survivor?.desk.close();
  await survivor?.escrows.close();
  await onBoth((devnet) => devnet?.stop());
});

async function pass(seconds) {
  const now = Math.max(...(await onBoth((devnet) => devnet.time())));
  await onBoth((devnet) => devnet.setTime(now + seconds));
}

/** Starts doomed-desk.mjs. A call gives `undefined` if the process dies before it answers. */
async function startDoomed({ config, key, store }, fatal) {
  const setup = JSON.stringify({ config, key, store, fatal: { ...fatal, swaps: TRADES.length } });
  const script = new URL("./doomed-desk.mjs", import.meta.url);
  const child = fork(script, [setup], { execArgv: [], serialization: "advanced" });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exit = once(child, "exit");
  const answer = () => Promise.race([once(child, "message").then(([value]) => value), exit.then(() => {})]);
  expect(await answer()).toBe("ready");
  const call =
    (method) =>
    (...args) => {
      child.send([method, ...args]);
      return answer();
    };
  return {
    offer: call("offer"),
    accept: call("accept"),
    confirm: call("confirm"),
    step: call("step"),
    signal: () => child.signalCode,
  };
}

/** What both accounts hold on each chain. */
function holdings(victim) {
  return onBoth(async (_, name) => {
    const balances = [victim, survivor].map(async ({ escrows }) => (await escrows.backend(name)).balance());
    return (await Promise.all(balances)).map(({ amount, decimals }) => Number(amount) / 10 ** decimals);
  });
}

/** The state of every escrow under each hash, the maker's locks first. */
async function locks(victim, hashes) {
  const lists = await onBoth(async (_, name) => {
    const backend = await victim.escrows.backend(name);
    const page = await backend.list({ limit: 100 });
    expect(page.escrows.length).toBeLessThan(100);
    return page.escrows;
  });
  return hashes.map((hash, trade) =>
    (trade === 0 ? lists : lists.toReversed()).map((escrows) =>
      escrows.filter(({ release }) => release.hash === hash).map(({ state }) => state),
    ),
  );
}

/** Agrees both trades, and plays them until the victim's process dies at the given broadcast. */
async function crash({ side, action, moment, inPool = false }) {
  const victim = await party(1 + (cases % 7));
  onTestFinished(() => victim.escrows.close());
  const [before, doomed] = await Promise.all([holdings(victim), startDoomed(victim, { action, moment })]);
  const [maker, taker] = side === "maker" ? [doomed, survivor.desk] : [survivor.desk, doomed];
  const hashes = [];
  for (const trade of TRADES) {
    const { offer, swap } = await maker.offer(trade);
    await maker.confirm((await taker.accept(offer)).acceptance);
    hashes.push(swap.hash);
  }

  const fatalTurn = (action === "lock" ? 0 : 2) + (side === "maker" ? 0 : 1);
  for (const [turn, desk] of [maker, taker, maker, taker].slice(0, fatalTurn + 1).entries()) {
    if (turn === 2 && action === "refund") await pass(13 * HOUR);
    if (turn === fatalTurn && inPool) {
      await onBoth((devnet) => devnet.pause());
      onTestFinished(() => onBoth((devnet) => devnet.resume()));
    }
    await desk.step();
  }
  expect(doomed.signal()).toBe("SIGKILL");

  return {
    async restart({ storeDeleted = false } = {}) {
      if (storeDeleted) await rm(victim.store, { recursive: true });
      const store = storeDeleted ? await emptyStore() : victim.store;
      const desk = await openDesk({ escrows: victim.escrows, key: victim.key, store });
      onTestFinished(() => desk.close());
      if (storeDeleted) await desk.recover();
      return desk;
    },

    /** Asks the chains alone. A lock is listed once for each time that it was made. */
    async expectLocks(makers, takers) {
      expect(await locks(victim, hashes)).toEqual(TRADES.map(() => [makers, takers]));
    },

    /** On each chain the maker has paid `GIVE` for one trade and been paid `GET` for the other, or nothing has moved. */
    async expectBalances(paid) {
      const makersGain = paid ? GET - GIVE : 0;
      const gain = side === "maker" ? makersGain : -makersGain;
      for (const [chain, [victims, survivors]] of (await holdings(victim)).entries()) {
        expect(victims - before[chain][0]).toBeCloseTo(gain, 1);
        expect(survivors - before[chain][1]).toBeCloseTo(-gain, 1);
      }
    },
  };
}

/** Steps both desks until neither has a swap open. The clocks move only when neither can do anything else. */
async function finish(restarted) {
  // An XRPL transaction that was signed but never sent is provably dead only after its last ledger.
  const now = await devnets.xrpl.time();
  for (let ledger = 0; ledger < XRPL_VALIDITY; ledger++) await devnets.xrpl.setTime(now);
  const desks = [restarted, survivor.desk];
  const open = async () =>
    (await Promise.all(desks.map((desk) => desk.swaps()))).flat().filter(({ state }) => state === "open");
  for (let round = 0; round < 5 && (await open()).length > 0; round++) {
    if (round === 3) await pass(13 * HOUR);
    for (const desk of desks) await desk.step();
  }
  expect(await open()).toEqual([]);
}

const states = async (desk) => (await desk.swaps()).map(({ state }) => state);
const ENDS = { lock: "completed", claim: "completed", refund: "cancelled" };

describe.each(["maker", "taker"])("a %s", (side) => {
  describe.each(["lock", "claim", "refund"])("killed at its %s", (action) => {
    const end = ENDS[action];
    const paid = end === "completed";

    test.each(["before", "after"])("%s the broadcast, finishes from its store", async (moment) => {
      const { restart, expectLocks, expectBalances } = await crash({ side, action, moment });
      const desk = await restart();
      await finish(desk);
      await expectLocks([end], [end]);
      await expectBalances(paid);
      expect(await states(desk)).toEqual(TRADES.map(() => (paid ? "completed" : "refunded")));
    });

    test.each(["before", "after"])("%s the broadcast, recovers with its store deleted", async (moment) => {
      const { restart, expectLocks, expectBalances } = await crash({ side, action, moment });
      await finish(await restart({ storeDeleted: true }));
      // A desk that never locked has left nothing on chain to recover from.
      const forgotten = action === "lock" && moment === "before";
      await (forgotten ? expectLocks(side === "maker" ? [] : ["cancelled"], []) : expectLocks([end], [end]));
      await expectBalances(paid && !forgotten);
    });
  });

  test("that restarts with its lock still in the pool does not lock again", async () => {
    const { restart, expectLocks, expectBalances } = await crash({
      side,
      action: "lock",
      moment: "after",
      inPool: true,
    });
    const desk = await restart();
    await expectLocks(side === "maker" ? [] : ["funded"], []);
    await desk.step();
    await onBoth((devnet) => devnet.resume());
    await finish(desk);
    await expectLocks(["completed"], ["completed"]);
    await expectBalances(true);
  });

  test("that restarts too near the deadline does not send the lock that it had signed", async () => {
    const { restart, expectLocks, expectBalances } = await crash({ side, action: "lock", moment: "before" });
    // Both chains would still take the lock.
    await pass(6 * HOUR - 600);
    const desk = await restart();
    await finish(desk);
    await expectLocks(side === "maker" ? [] : ["cancelled"], []);
    await expectBalances(false);
    expect(await states(desk)).toEqual(TRADES.map(() => "abandoned"));
  });
});
