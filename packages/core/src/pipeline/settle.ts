import type { Outcome, WriteOptions } from "../backend.js";
import { CrossholdError } from "../errors.js";
import { idOf, refOf } from "../input/locate-id.js";
import { parsePending } from "../input/parse-stored.js";
import type { Job } from "../runtime/session.js";
import { confirm } from "./confirm.js";
import { Journal } from "./journal.js";

export async function settle(job: Job, input: unknown, options: WriteOptions): Promise<Outcome> {
  const pending = parsePending(job, input);
  const journal = new Journal(job, pending.verb, options.onProgress);
  journal.ref = pending.id === undefined ? undefined : refOf(job, pending.id);
  journal.launch(pending);
  try {
    await confirm(job, journal, { pending });
    if (pending.last) return await journal.done();
    const advice =
      pending.purpose === "initiate" && journal.ref !== undefined
        ? `Deposit into ${idOf(job, journal.ref)}, or cancel it.`
        : "It is safe to repeat the operation.";
    throw new CrossholdError(
      "DROPPED",
      `The ${pending.purpose} went through, but the rest of the ${pending.verb} was never sent. ${advice}`,
    );
  } catch (error) {
    throw journal.failure(error);
  }
}
