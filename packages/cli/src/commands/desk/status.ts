import { withDesk } from "../../desk/session.js";
import { deskCommand } from "../../desk/settings.js";
import type { DeskInvocation } from "../../grammar/desk.js";
import { canRedraw, showLive } from "../../terminal/live.js";
import { stderr, stdout } from "../../terminal/screen.js";
import { nextLines } from "../../views/next-step.js";
import { swapTable } from "../../views/swaps.js";

export function status(invocation: DeskInvocation): Promise<void> {
  return withDesk(invocation, { create: false }, async (session) => {
    const { desk, json, shared, signal, spinner } = session;
    spinner.hide();
    // Nothing can change an embedded store while this holds it, and to stay would keep `run` out.
    if (shared && !json && canRedraw()) await showLive(async () => swapTable(await desk.swaps()), signal);
    const swaps = await desk.swaps();
    if (json) return json.finish({ swaps });
    stdout.print(swapTable(swaps));
    if (!shared && swaps.some(({ state }) => state === "open"))
      stderr.print(
        nextLines(
          "The desk is not running. To move its swaps on, and watch them live:",
          deskCommand(session, "run"),
        ),
      );
  });
}
