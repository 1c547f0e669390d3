import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { startDevnet as startEvm } from "@crosshold/adapter-evm/devnet";
import { startDevnet as startXrpl } from "@crosshold/adapter-xrpl/devnet";
import { createEscrows } from "@crosshold/core";
import { expect, onTestFinished, test } from "vitest";
import { openDesk } from "../../src/index.js";
import { startCluster } from "./cluster.js";

const SWAPS = 200;
const CHAINS = ["evm", "xrpl"];
/** Whole coins: all the fees of a run come to less than half of one, so a lost or doubled lock shows. */
const [GIVE, GET] = [3, 1];

async function openParty(cluster, devnets, account) {
  const backends = devnets.map((devnet) => [devnet.adapter.name, devnet.config(devnet.accounts[account])]);
  const config = { backends: Object.fromEntries(backends) };
  const options = { key: `a${account}`.repeat(32), store: await cluster.newDatabase(), pollInterval: "2s" };
  const escrows = await createEscrows(config, { adapters: devnets.map(({ adapter }) => adapter) });
  const desk = await openDesk({ ...options, escrows });
  onTestFinished(() => desk.close().then(() => escrows.close()));

  async function coins(name) {
    const { amount, decimals } = await (await escrows.backend(name)).balance();
    return Number(amount) / 10 ** decimals;
  }
  return { desk, setup: { ...options, config }, balances: () => Promise.all(CHAINS.map(coins)) };
}

async function runWorker(setup) {
  const script = fileURLToPath(new URL("./worker.mjs", import.meta.url));
  const child = spawn(process.execPath, [script, JSON.stringify(setup)], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [output, [code, signal]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  return { exit: signal ?? code, broadcasts: Number(output) };
}

test("three workers with one key settle 200 swaps while one is killed", { timeout: 600_000 }, async () => {
  const cluster = await startCluster();
  onTestFinished(cluster.stop);
  const devnets = await Promise.all([startEvm, startXrpl].map((start) => start({ clock: "manual" })));
  onTestFinished(() => Promise.all(devnets.map((devnet) => devnet.stop())));
  const [maker, taker] = await Promise.all([0, 1].map((account) => openParty(cluster, devnets, account)));
  const before = await Promise.all([maker.balances(), taker.balances()]);

  const LANES = 10;
  const agree = async (_, lane) => {
    const [give, get] = lane % 2 ? CHAINS : CHAINS.toReversed();
    const trade = { give: { backend: give, amount: `${GIVE}` }, get: { backend: get, amount: `${GET}` } };
    for (let count = 0; count < SWAPS / LANES; count++) {
      const { offer } = await maker.desk.offer(trade);
      await maker.desk.confirm((await taker.desk.accept(offer)).acceptance);
    }
  };
  await Promise.all(Array.from({ length: LANES }, agree));

  const [workers] = await Promise.all([
    Promise.all([{ ...maker.setup, dieAt: 20 }, maker.setup, maker.setup].map(runWorker)),
    taker.desk.run({ untilSettled: true }),
  ]);
  expect(workers.map(({ exit }) => exit)).toEqual(["SIGKILL", 0, 0]);
  for (const { broadcasts } of workers.slice(1)) expect(broadcasts).toBeGreaterThan(0);

  // On each chain the maker gives in half of the swaps, and gets in the other half.
  const takersGain = (SWAPS / 2) * (GIVE - GET);
  for (const [index, { desk, balances }] of [maker, taker].entries()) {
    expect((await desk.swaps()).map(({ state }) => state)).toEqual(Array(SWAPS).fill("completed"));
    const gains = (await balances()).map((coins, chain) => Math.round(coins - before[index][chain]));
    expect(gains).toEqual(CHAINS.map(() => (index === 0 ? -takersGain : takersGain)));
  }
});
