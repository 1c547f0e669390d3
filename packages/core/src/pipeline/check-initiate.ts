import type { Operation } from "../adapter/connection.js";
import { CrossholdError } from "../errors.js";
import { parseTerms } from "../input/parse-terms.js";
import type { Escrow } from "../model/escrow.js";
import { accepted, transition } from "../model/machine.js";
import type { Terms, TermsInput } from "../model/terms.js";
import { formatTime } from "../model/time.js";
import { read } from "../reads/query.js";
import { poll } from "../runtime/poll.js";
import type { Job } from "../runtime/session.js";
import type { Checked } from "./check.js";
import { maybeUnread } from "./head-start.js";

export async function checkInitiate(
  job: Job,
  from: string,
  input: unknown,
  guess?: (likely: Operation) => void,
): Promise<Checked> {
  const { connection, wait } = job;
  // A fault in the terms is thrown without waiting for the time.
  const now = maybeUnread(wait.ask(() => connection.head({ final: false })).then(({ time }) => time));
  const terms = await parseTerms(job, from, input, now);
  const { key, fund = false } = input as TermsInput;
  const operation = { verb: "initiate", from, terms, fund } as const;
  guess?.(operation);

  // This comes before the deadline's check, so that a late retry still finds its escrow.
  const ref = key === undefined ? undefined : await wait.ask(async () => connection.locate?.(terms));
  const escrow = ref === undefined ? undefined : await located(job, ref);
  if (ref !== undefined && escrow) {
    if (!fund || escrow.state !== "created") return { verb: "none", ref, escrow };
    accepted(transition(escrow, { verb: "deposit", from }, escrow.asOf.time));
    return { verb: "deposit", from, ref, escrow };
  }

  checkTimes(terms, await now);
  await wait.ask(async () => connection.checkTerms?.(terms));
  return operation;
}

/** Where the chain would take a second escrow, `locate` has seen this one, and a node that lacks it only lags. */
async function located(job: Job, ref: string): Promise<Escrow | undefined> {
  const look = async () => (await read(job, ref)).escrow;
  return job.connection.capabilities.idempotency === "enforced" ? look() : poll(job, look);
}

function checkTimes({ expiresAt, release }: Terms, now: number): void {
  const times = { expiresAt, "release.after": release.kind === "time" ? release.after : undefined };
  for (const [path, time] of Object.entries(times)) {
    if (time === undefined || time > now) continue;
    const message = `${formatTime(time)} has passed: the chain's clock says ${formatTime(now)}. Give a later time; a number counts seconds since 1970.`;
    throw new CrossholdError("INVALID_DEADLINE", `${path}: ${message}`, {
      issues: [{ path, code: "INVALID_DEADLINE", message }],
    });
  }
}
