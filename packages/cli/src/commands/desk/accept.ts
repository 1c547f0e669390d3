import type { Side } from "@crosshold/desk";
import { agree } from "../../desk/agree.js";
import { readMessage } from "../../desk/read-message.js";
import { withDesk } from "../../desk/session.js";
import { deskCommand } from "../../desk/settings.js";
import type { DeskInvocation } from "../../grammar/desk.js";
import { note } from "../../terminal/layout.js";
import { paint, stderr, stdout } from "../../terminal/screen.js";
import { nextLines } from "../../views/next-step.js";
import { shortId } from "../../views/swaps.js";

/** Commits the desk as `side` and never as the other, so that nobody can pass an offer off as an acceptance. */
export async function accept(
  invocation: DeskInvocation,
  side: Side,
  words: readonly string[],
): Promise<void> {
  const text = await readMessage(side, words, invocation.signal);
  await withDesk(invocation, { create: side === "taker" }, async (session) => {
    const { desk, json, wait } = session;
    const quote = await agree(
      session,
      text,
      "Commit to this swap? The desk will lock and claim without asking again.",
    );
    const { swap, acceptance } =
      side === "taker"
        ? await desk.accept(text, wait)
        : { ...(await desk.confirm(text, wait)), acceptance: undefined };
    if (json) return json.finish({ swap, acceptance, quote });
    stderr.print(
      note(
        paint.green("✔"),
        `Swap ${shortId(swap)} is open.${acceptance ? " Send this back to the maker:" : ""}`,
      ),
    );
    if (acceptance) stdout.print([acceptance]);
    stderr.print(
      nextLines(
        "Keep the desk running until the swap is settled:",
        deskCommand(session, "run", "--until-settled"),
      ),
    );
  });
}
