import { CrossholdError } from "@crosshold/core";
import type { Devnet, DevnetOptions } from "@crosshold/core/adapter";
import type { Client } from "xrpl";

/** The ledger counts seconds from 2000. */
const EPOCH = 946_684_800;
const IDLE_LEDGER_INTERVAL = 1_000;
/** A real rippled gains one second with each ledger that is closed ahead of its clock. */
const MAX_STEPS = 100_000;

const wallClock = () => Math.floor(Date.now() / 1000);

export interface Control extends Pick<Devnet, "time" | "setTime" | "pause" | "resume"> {
  /** Closes ledgers until no transaction is left in the open one. */
  drain(): Promise<void>;
  stop(): Promise<void>;
}

/** Closes a standalone server's ledgers, over the wire, and keeps its clock. It starts paused. */
export async function control(
  client: Client,
  clock: DevnetOptions["clock"],
  blockTime?: number,
): Promise<Control> {
  const time = async () =>
    (await client.request({ command: "ledger", ledger_index: "validated" })).result.ledger.close_time + EPOCH;
  let last = Math.max(await time(), wallClock());
  let ahead = 0;
  let paused = true;

  async function close(at = clock === "manual" ? last : Math.max(last, wallClock() + ahead)) {
    // xrpl.js has no types for admin commands. A real rippled ignores `close_time`.
    await client.request({ command: "ledger_accept", close_time: at - EPOCH } as never);
    last = at;
  }
  async function drain() {
    while ((await client.request({ command: "fee" })).result.current_ledger_size !== "0") await close();
  }

  // Changes take turns, so that an idle ledger cannot slip in after `pause` or inside `setTime`.
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = turn.then(work);
    turn = result.catch(() => {});
    return result;
  };
  const unlessPaused = (work: () => Promise<void>) => inTurn(async () => paused || work()).catch(() => {});

  await close();
  const hurry = blockTime ? async () => {} : drain;
  if (!blockTime) {
    client.on("transaction", ({ validated }) => validated || unlessPaused(drain));
    await client.request({ command: "subscribe", streams: ["transactions_proposed"] });
  }
  const ticker =
    blockTime || clock !== "manual"
      ? setInterval(() => unlessPaused(() => close().then(hurry)), blockTime ?? IDLE_LEDGER_INTERVAL)
      : undefined;

  return {
    time,
    drain: () => inTurn(drain),
    setTime: (target) =>
      inTurn(async () => {
        if (!Number.isInteger(target) || target - EPOCH >= 2 ** 32) {
          throw new CrossholdError(
            "INVALID_INPUT",
            "Give the time in whole Unix seconds, before the year 2136.",
          );
        }
        await close(Math.max(target, last));
        ahead = Math.max(ahead, last - wallClock());
        for (let now = await time(); now < target; now = await time()) {
          if (target - now > MAX_STEPS) {
            throw new CrossholdError(
              "INVALID_INPUT",
              `This server's clock can be moved at most ${MAX_STEPS} seconds at once.`,
            );
          }
          await close();
        }
        if (!paused) await hurry();
      }),
    pause: () =>
      inTurn(async () => {
        paused = true;
      }),
    resume: () =>
      inTurn(async () => {
        paused = false;
        await hurry();
      }),
    stop() {
      clearInterval(ticker);
      return inTurn(async () => {
        paused = true;
      });
    },
  };
}
