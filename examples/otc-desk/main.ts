import { type ChildProcess, fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { evm } from "@crosshold/adapter-evm";
import { startDevnet as startEvm } from "@crosshold/adapter-evm/devnet";
import { xrpl } from "@crosshold/adapter-xrpl";
import { startDevnet as startXrpl } from "@crosshold/adapter-xrpl/devnet";
import { createEscrows, formatAmount } from "@crosshold/core";
import { openDesk } from "@crosshold/desk";

const devnets = { evm: await startEvm(), xrpl: await startXrpl() };
const configOf = (account: number) => ({
  backends: {
    evm: devnets.evm.config(devnets.evm.accounts[account]),
    xrpl: devnets.xrpl.config(devnets.xrpl.accounts[account]),
  },
});
const folder = await mkdtemp(join(tmpdir(), "otc-desk-"));

// The taker is another process. Its config, key and store are all that outlive it.
const takerEnv = {
  DESK_CONFIG: JSON.stringify(configOf(1)),
  DESK_KEY: randomBytes(32).toString("hex"),
  DESK_STORE: join(folder, "taker"),
};
const takerFailed = new AbortController();
const { signal } = takerFailed;
let taker: ChildProcess | undefined;

// The maker is this process.
const escrows = await createEscrows(configOf(0), { adapters: [evm, xrpl] });
const maker = await openDesk({
  escrows,
  key: randomBytes(32).toString("hex"),
  store: join(folder, "maker"),
  pollInterval: "250ms",
  async onBroadcast({ action, moment }) {
    if (moment === "after") console.log(`  The maker sends its ${action}.`);
    // The worst time for the taker to die: its funds are locked, and the maker is about to take them.
    if (action === "claim" && moment === "before" && (await killTaker()))
      console.log(`  Both have locked. The taker's process dies of ${taker?.signalCode}.`);
  },
});

try {
  await showBalances("Before the swap");
  const { offer } = await maker.offer({
    give: { backend: "evm", amount: "1.5" },
    get: { backend: "xrpl", amount: "250" },
  });
  console.log("\nThe maker offers 1.5 ETH for 250 XRP");

  const [{ acceptance }] = await once(startTaker(offer), "message", { signal });
  await maker.confirm(acceptance);

  const paid = new AbortController();
  await maker.run({
    signal: AbortSignal.any([signal, paid.signal]),
    onChange: ({ get }) => get?.state === "claimed" && paid.abort(),
  });
  signal.throwIfAborted();
  await showBalances("\nThe maker is paid, and the taker is not");

  // It must be back before the maker's lock expires, which is in 12 hours.
  console.log("\nThe taker starts again, on the same store");
  await once(startTaker(), "exit", { signal });
  await maker.run({ untilSettled: true });
  for (const { id, state } of await maker.swaps()) console.log(`  The maker's swap ${id} is ${state}.`);
  await showBalances("\nAfter the swap");
} finally {
  await killTaker();
  await maker.close();
  await escrows.close();
  await Promise.all([devnets.evm.stop(), devnets.xrpl.stop(), rm(folder, { recursive: true })]);
}

function startTaker(...args: string[]): ChildProcess {
  const options = {
    env: { ...process.env, ...takerEnv },
    execArgv: ["--import", import.meta.resolve("tsx")],
  };
  taker = fork(new URL("taker.ts", import.meta.url), args, options);
  return taker.on("exit", (code) => code && takerFailed.abort(new Error(`The taker exited with ${code}.`)));
}

/** Resolves to whether there was a process to kill. */
async function killTaker(): Promise<boolean> {
  if (!taker?.kill("SIGKILL")) return false;
  await once(taker, "exit");
  return true;
}

async function showBalances(title: string) {
  console.log(title);
  for (const [account, name] of ["maker", "taker"].entries()) {
    const holdings = Object.entries(devnets).map(async ([chain, { accounts }]) => {
      const backend = await escrows.backend(chain);
      const { amount, decimals, symbol } = await backend.balance({ address: accounts[account]?.address });
      return `${formatAmount(amount, decimals)} ${symbol}`;
    });
    console.log(`  The ${name} has ${(await Promise.all(holdings)).join(" and ")}.`);
  }
}
