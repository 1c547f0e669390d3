import { CrossholdError, type Pending } from "@crosshold/core";
import type { Invocation } from "../invocation.js";
import { withSession } from "../session.js";
import { outcomeLines } from "../views/outcome.js";

export async function settle(invocation: Invocation, text: string): Promise<void> {
  const pending = readPending(text);
  await withSession(invocation, pending.id, async (session) => {
    session.spinner.show("Waiting for the transaction's outcome");
    const outcome = await session.backend.settle(pending, session.wait);
    await session.report(outcome, () => outcomeLines(session, outcome));
  });
}

/** Takes `pending` itself, or the whole failure that held it. The library checks its fields. */
function readPending(text: string): Pending {
  try {
    const value = JSON.parse(text);
    const pending = value.error?.pending ?? value;
    if (typeof pending.hash === "string") return pending;
  } catch {
    // Answered below, like any other text that is not a pending write.
  }
  throw new CrossholdError(
    "INVALID_INPUT",
    "That is not a pending write. Give the whole of the JSON that came with OUTCOME_UNKNOWN, as one quoted argument.",
  );
}
