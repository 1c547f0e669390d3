import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createEscrows, isCrossholdError } from "@crosshold/core";
import { CHAINS } from "../../chains/chains.js";
import type { Deal } from "../plan/deal.js";
import { App } from "./app.js";
import { breakRetry } from "./break-retry.js";
import { Journal } from "./journal.js";
import type { Brief, News } from "./supervisor.js";

/** How many escrows one client works on at once. */
const WORKERS = 12;

const tell = (news: News) => void process.send?.(news);
process.once("disconnect", () => process.exit(1));
tell("listening");
const [brief] = (await once(process, "message")) as [Brief];
// From here on, only Crosshold's own sockets and timers could keep the process from ending.
process.channel?.unref();

const adapter = await CHAINS[brief.chain].adapter();
const escrows = await createEscrows(
  { backends: brief.backends },
  { adapters: [brief.breakRetry ? breakRetry(adapter) : adapter] },
);
const addresses = Object.keys(brief.backends);

async function patiently<T>(read: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await read();
    } catch (error) {
      if (!isCrossholdError(error, "NETWORK", "TIMEOUT")) throw error;
      await sleep(100);
    }
  }
}

const backend = (address: string) => patiently(() => escrows.backend(address));
const app = new App({
  journal: new Journal(brief.journal),
  backend,
  tell,
  nudgeTerms: (buyer) => ({
    seller: addresses.find((address) => address !== buyer) ?? "",
    amount: "1",
    expiresAt: brief.far,
  }),
});

const waits = ({ steps }: Deal) => steps.some(({ late }) => late);
const timed = brief.deals.filter(waits);
let early = timed.length;
if (early === 0) tell("waiting");

async function finishLate(deal: Deal): Promise<void> {
  const buyer = await backend(deal.buyer);
  while ((await patiently(() => buyer.head())).time <= brief.near) await sleep(500);
  await app.carryOut(deal, true);
}

// Those that wait for the clock start first and finish last, so that the rest run while it is moved.
const work = [
  ...timed.map((deal) => async () => {
    await app.carryOut(deal, false);
    if (--early === 0) tell("waiting");
  }),
  ...brief.deals.filter((deal) => !waits(deal)).map((deal) => () => app.carryOut(deal, false)),
  ...timed.map((deal) => () => finishLate(deal)),
].values();

await Promise.all([
  app.resumeNudges(),
  ...Array.from({ length: WORKERS }, async () => {
    for (const task of work) await task();
  }),
]);
await escrows.close();
