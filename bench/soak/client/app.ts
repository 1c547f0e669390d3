import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Backend, Outcome, Pending, TermsInput, WriteOptions } from "@crosshold/core";
import type { Deal, Step } from "../plan/deal.js";
import type { Journal, Note, Report } from "./journal.js";
import { reportOf } from "./report.js";

/** A node that lags refuses a step for a while. One that is refused this often is left for the audit to name. */
const MOST_REFUSALS = 10;
const PASSING: readonly string[] = ["NETWORK", "TIMEOUT", "ABORTED"];

/** The keys of escrows that are made only to use up a nonce start with this. */
const NUDGE = "nudge-";

export interface Surroundings {
  readonly journal: Journal;
  backend(address: string): Promise<Backend>;
  /** The terms of an escrow that is never funded. */
  nudgeTerms(buyer: string): TermsInput;
  tell(news: "signed" | "stuck"): void;
}

/** A careful app: it journals each signature, repeats only what has failed, and settles all that is unknown. */
export class App {
  readonly #around: Surroundings;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** Carries a deal on from wherever the journal left it, as far as its late steps or else to its end. */
  async carryOut({ key, terms, steps, end }: Deal, late: boolean): Promise<void> {
    let id = "";
    for (let index = 0; ; index++) {
      // On XRPL, two approvals that cross leave the escrow funded until either party approves once more.
      const step = steps[Math.min(index, steps.length - 1)] as Step;
      if (step.late && !late) return;
      const report = await this.#perform(key, index, step, terms, id);
      if (report.kind !== "done") return;
      id = report.id;
      if (index >= steps.length - 1 && (report.state === end || step.verb !== "approve")) return;
    }
  }

  /** Settles the nudges that an earlier life left unknown. */
  async resumeNudges(): Promise<void> {
    const keys = new Set(this.#around.journal.entries.map(({ key }) => key));
    await Promise.all([...keys].filter((key) => key.startsWith(NUDGE)).map((key) => this.#nudge(key)));
  }

  async #perform(key: string, index: number, step: Step, terms: TermsInput, id: string): Promise<Report> {
    const { journal, tell } = this.#around;
    const note = (entry: Note) => journal.write({ ...entry, key, step: index });
    const backend = await this.#around.backend(step.by);

    for (let refusals = 0; ; ) {
      const last = journal.latest(key, index);
      if (last?.kind === "done" || (last?.kind === "failed" && refusals >= MOST_REFUSALS)) return last;
      if (last?.kind === "signed") note({ kind: "unknown", pending: last.pending });
      else if (last?.kind === "unknown") note(await this.#settle(backend, last.pending));
      else {
        if (last && !PASSING.includes(last.code)) await sleep(200 * refusals++);
        const abort = new AbortController();
        const onProgress: WriteOptions["onProgress"] = (progress) => {
          if (progress.stage !== "signed") return;
          note({ kind: "signed", pending: progress.pending });
          tell("signed");
          if (!last && step.abortAfter) setTimeout(() => abort.abort(), step.abortAfter);
        };
        note(await reportOf(write(backend, step, terms, id, { signal: abort.signal, onProgress })));
      }
    }
  }

  /** A transaction that no node ever saw stays unknown until its last block passes, or another takes its nonce. */
  async #settle(backend: Backend, pending: Pending): Promise<Report> {
    for (let seconds = 3; ; seconds++) {
      const report = await reportOf(backend.settle(pending, { timeout: `${seconds}s` }));
      if (report.kind !== "unknown") return report;
      this.#around.tell("stuck");
      await this.#nudge(`${NUDGE}${backend.address} ${randomUUID()}`);
    }
  }

  async #nudge(key: string): Promise<void> {
    const [by = ""] = key.slice(NUDGE.length).split(" ");
    await this.#perform(key, 0, { verb: "initiate", by }, { ...this.#around.nudgeTerms(by), key }, "");
  }
}

function write(
  backend: Backend,
  step: Step,
  terms: TermsInput,
  id: string,
  options: WriteOptions,
): Promise<Outcome> {
  switch (step.verb) {
    case "initiate":
      return backend.initiate(terms, options);
    case "approve":
      return backend.approve(id, step.secret ? { secret: step.secret } : undefined, options);
    case "rule":
      return backend.rule(id, { sellerShare: step.sellerShare }, options);
    default:
      return backend[step.verb](id, options);
  }
}
