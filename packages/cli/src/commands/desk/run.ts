import { CrossholdError } from "@crosshold/core";
import type { Swap } from "@crosshold/desk";
import { type DeskSession, withDesk } from "../../desk/session.js";
import type { DeskInvocation } from "../../grammar/desk.js";
import { canRedraw, showLive } from "../../terminal/live.js";
import { paint, stderr, stdout } from "../../terminal/screen.js";
import { warningLines } from "../../views/quote.js";
import { changeLines, isPaid, isSettled, swapTable } from "../../views/swaps.js";

const STILL_OPEN = "A swap is still open. Run the desk again before its deadline, or it can lose its lock.";
const PAID =
  "You are paid, but the other side has not claimed yet. Run the desk again later to close the swap.";

export function run(invocation: DeskInvocation, { untilSettled }: { untilSettled?: boolean }): Promise<void> {
  return withDesk(invocation, { create: false }, async (session) => {
    const { desk, json, signal, spinner } = session;
    const live = !json && canRedraw();
    const current = follow(session);
    await current.read();
    spinner.hide();

    const ended = new AbortController();
    function onChange(swap: Swap): void {
      current.update(swap);
      if (!live) (json ? stderr : stdout).print(changeLines(swap));
    }
    // A table that cannot be read must not stop the desk from claiming.
    const view = async () => [
      ...swapTable(await current.read().catch(current.known)),
      "",
      paint.dim("  The desk is running. Ctrl-C stops it."),
    ];
    const table = live ? showLive(view, ended.signal) : undefined;
    try {
      await desk.run({ signal, untilSettled, onChange });
    } finally {
      ended.abort();
      await table;
    }

    const swaps = await current.read();
    if (!json) stdout.print(swapTable(swaps));
    const open = swaps.filter(({ state }) => state === "open");
    if (open.length > 0 && signal.aborted) {
      const warning = open.every(isPaid) ? PAID : STILL_OPEN;
      if (untilSettled) throw new CrossholdError("ABORTED", warning);
      stderr.print(warningLines([warning]));
    }
    json?.finish({ swaps });
  });
}

/** The swaps that have been unsettled at any time in this run, which other workers may have moved on. */
function follow({ desk }: DeskSession) {
  const seen = new Map<string, Swap>();
  const update = (swap: Swap) => void seen.set(swap.id, swap);
  const known = () => [...seen.values()];
  async function read(): Promise<Swap[]> {
    const unsettled = await desk.swaps({ settled: false });
    unsettled.forEach(update);
    if (known().filter((swap) => !isSettled(swap)).length > unsettled.length)
      (await desk.swaps({ settled: true })).filter(({ id }) => seen.has(id)).forEach(update);
    return known();
  }
  return { update, known, read };
}
