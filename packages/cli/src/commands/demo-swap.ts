import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CrossholdError, createEscrows, createSecret } from "@crosshold/core";
import type { Devnet } from "@crosshold/core/adapter";
import { type Broadcast, openDesk, type Side } from "@crosshold/desk";
import { CHAINS, type ChainPair } from "../chains.js";
import { createSwapNarrator } from "../demo/swap-narrator.js";
import { playSwap, type Trader } from "../demo/swap-story.js";
import { accountOf } from "../devnet-configs.js";
import type { Invocation } from "../invocation.js";
import { startSpinner } from "../terminal/spinner.js";

export async function demoSwap({ flags, json, signal }: Invocation, pair: ChainPair): Promise<void> {
  const wait = { signal, timeout: flags.timeout };
  const spinner = await startSpinner("Starting");
  const closers: (() => Promise<void>)[] = [];
  const devnets = new Map<string, Devnet>();

  async function seat(side: Side, folder: string): Promise<Trader> {
    signal.throwIfAborted();
    spinner.show(`Opening the ${side}'s desk`);
    const role = side === "maker" ? "buyer" : "seller";
    const backends = Object.fromEntries(
      [...devnets].map(([name, chain]) => [name, chain.config(accountOf(chain, role))]),
    );
    const escrows = await createEscrows(
      { backends },
      { adapters: [...devnets.values()].map(({ adapter }) => adapter) },
    );
    closers.push(() => escrows.close());
    const sent: Broadcast[] = [];
    const desk = await openDesk({
      escrows,
      key: createSecret().secret,
      store: join(folder, side),
      onBroadcast(broadcast) {
        if (broadcast.moment === "after") sent.push(broadcast);
      },
    });
    closers.push(() => desk.close());
    return { desk, escrows, sent };
  }

  try {
    for (const name of pair) {
      spinner.show(`Starting a local ${name} chain`);
      const devnet = await CHAINS[name].startDevnet();
      closers.push(() => devnet.stop());
      devnets.set(name, devnet);
    }
    const folder = await mkdtemp(join(tmpdir(), "crosshold-demo-"));
    closers.push(() => rm(folder, { recursive: true, force: true }));
    const cast = { maker: await seat("maker", folder), taker: await seat("taker", folder) };
    const narrator = createSwapNarrator(pair, spinner, Boolean(json));
    const story = await playSwap({ pair, cast, narrator, wait });
    json?.finish(story);
  } catch (error) {
    throw signal.aborted ? new CrossholdError("ABORTED", "The demo was interrupted.") : error;
  } finally {
    spinner.hide();
    // One that fails must not leave a chain running.
    for (const close of closers.reverse()) await close().catch(() => {});
  }
}
