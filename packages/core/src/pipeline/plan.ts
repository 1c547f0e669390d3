import type { Plan } from "../adapter/connection.js";
import type { Job } from "../runtime/session.js";
import type { Checked } from "./check.js";
import { scopeOf } from "./scope.js";

/** The transactions that an operation needs, and its escrow's ref where that is known. */
export async function plan(job: Job, checked: Checked): Promise<Plan> {
  const { connection, wait } = job;
  if (checked.verb === "extension") return checked.operation(scopeOf(job), checked.from);
  if (checked.verb === "none") return { steps: [], ref: checked.ref };
  const planned = await wait.ask(() => connection.plan(checked));
  const hasSecret = checked.verb === "approve" && checked.secret !== undefined;
  return {
    ...planned,
    ref: "ref" in checked ? checked.ref : planned.ref,
    steps: planned.steps.map((step) =>
      hasSecret && step.purpose === "approve" ? { ...step, exposesSecret: true } : step,
    ),
  };
}
