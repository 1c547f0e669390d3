import type { Progress } from "@crosshold/core";
import { confirm } from "../confirm.js";
import type { VerbCall } from "../grammar/verbs.js";
import type { Invocation } from "../invocation.js";
import { toRequest } from "../request.js";
import { withSession } from "../session.js";
import { stderr } from "../terminal/screen.js";
import { outcomeLines } from "../views/outcome.js";
import { waitingFor } from "../views/progress.js";
import { warningLines } from "../views/quote.js";

/** Runs any verb that sends transactions. */
export async function write(invocation: Invocation, call: VerbCall): Promise<void> {
  const request = await toRequest(call);
  await withSession(invocation, call.id, async (session) => {
    const { backend, flags, spinner, wait } = session;
    // With no account there is nothing to agree to, and the library says how to add one.
    const asks = !backend.devnet && !flags.yes && backend.address !== undefined;
    const maxFee = asks ? await confirm(session, call, request) : flags.maxFee;
    const onProgress = (progress: Progress) => {
      if (progress.stage === "quoted" && !asks && progress.cost.warnings.length > 0) {
        spinner.hide();
        stderr.print(warningLines(progress.cost.warnings));
      }
      spinner.show(waitingFor(progress));
    };
    const outcome = await request.send(backend, { ...wait, maxFee, onProgress });
    await session.report(outcome, () => outcomeLines(session, outcome));
  });
}
