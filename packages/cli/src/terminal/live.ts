import { setTimeout as sleep } from "node:timers/promises";
import { createLogUpdate } from "log-update";
import { paint, stdout } from "./screen.js";

const REDRAW_MS = 1_000;

/** Whether standard output can be redrawn in place. */
export const canRedraw = () =>
  Boolean(process.stdout.isTTY && process.stdout.rows) && process.env.TERM !== "dumb";

/** Redraws `view` each second until `signal` aborts, and then clears it. */
export async function showLive(view: () => Promise<string[]>, signal: AbortSignal): Promise<void> {
  const draw = createLogUpdate(process.stdout, { showCursor: true });
  try {
    while (!signal.aborted) {
      const lines = await view();
      // What has scrolled off the screen cannot be redrawn.
      const room = Math.max(1, process.stdout.rows - 2);
      const more = lines.length > room ? [paint.dim(`  and ${lines.length - room} more lines`)] : [];
      draw(stdout.fitted([...lines.slice(0, room), ...more].join("\n")));
      await sleep(REDRAW_MS, undefined, { signal }).catch(() => {});
    }
  } finally {
    draw.clear();
  }
}
