import type { WatchOptions } from "../backend.js";
import { CrossholdError, isCrossholdError } from "../errors.js";
import { isRecord } from "../input/faults.js";
import { parseReadOptions } from "../input/parse-options.js";
import type { EscrowEvent } from "../model/escrow.js";
import { poll } from "../runtime/poll.js";
import { run } from "../runtime/run.js";
import type { Job, Session } from "../runtime/session.js";
import { escrowFeed } from "./escrow-feed.js";
import { partyFeed } from "./party-feed.js";

/** One look at the chain: the events since the last, `"end"` if there can be no more, or nothing if caught up. */
export type Feed = (job: Job) => Promise<readonly EscrowEvent[] | "end" | undefined>;

export async function* watch(
  session: Session,
  subject: unknown,
  input: WatchOptions | undefined,
): AsyncGenerator<EscrowEvent, void, undefined> {
  try {
    const options = parseReadOptions(input, ["cursor"]);
    if (typeof subject !== "string" && !isRecord(subject)) {
      throw new CrossholdError("INVALID_INPUT", "Watch an escrow's id, or { party }.");
    }
    const feed = isRecord(subject)
      ? partyFeed(session, subject, options.cursor)
      : escrowFeed(session, subject, options.cursor);
    for (;;) {
      // Each look has a timeout. The quiet between events has none.
      const events = await session.waits.run({ signal: options.signal }, undefined, (wait) =>
        poll({ ...session, wait }, () => run(session, options, feed)),
      );
      if (events === "end") return;
      for (const event of events) {
        if (options.signal?.aborted) return;
        yield event;
      }
    }
  } catch (error) {
    if (!isCrossholdError(error, "ABORTED", "CLOSED")) throw session.redactor.error(error);
  }
}
