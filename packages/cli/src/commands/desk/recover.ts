import { withDesk } from "../../desk/session.js";
import { deskCommand } from "../../desk/settings.js";
import type { DeskInvocation } from "../../grammar/desk.js";
import { stdout, wrap } from "../../terminal/screen.js";
import { nextLines } from "../../views/next-step.js";
import { swapTable } from "../../views/swaps.js";

const NONE =
  "No unsettled swap was found. If you expected one, check that the key, the accounts and the contracts are those that made it.";

export function recover(invocation: DeskInvocation): Promise<void> {
  return withDesk(invocation, { create: true }, async (session) => {
    const { desk, json, spinner, wait } = session;
    spinner.show("Searching the chains for this desk's locks");
    const swaps = await desk.recover(wait);
    spinner.hide();
    if (json) return json.finish({ swaps });
    if (swaps.length === 0) return stdout.print(wrap(NONE));
    stdout.print([
      ...swapTable(swaps),
      ...nextLines(
        "Nothing has been sent yet. To claim or refund each:",
        deskCommand(session, "run", "--until-settled"),
      ),
    ]);
  });
}
