import { CrossholdError } from "../errors.js";
import type { Verb } from "../model/escrow.js";
import { quoted } from "../model/quoted.js";
import { Faults, isRecord } from "./faults.js";

/** A verb with its arguments as the caller gave them, still unchecked. */
export interface Request {
  readonly verb: Verb;
  /** The terms, or the id. */
  readonly subject: unknown;
  /** The proof, the split, or where to withdraw to. */
  readonly detail: unknown;
}

/** How many arguments each verb takes before its options. */
const ARITY: Record<Verb, number> = {
  initiate: 1,
  deposit: 1,
  approve: 2,
  cancel: 1,
  dispute: 1,
  rule: 2,
  withdraw: 2,
  deploy: 0,
};

export const VERBS = Object.keys(ARITY) as Verb[];

const OPTIONS = ["signal", "timeout", "maxFee", "onProgress", "from", "exposeSecret"];

export function toRequest<Options>(verb: Verb, args: readonly unknown[]): [Request, Partial<Options>] {
  if (!VERBS.includes(verb)) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `${quoted(verb)} is not a verb. Use one of: ${VERBS.join(", ")}.`,
    );
  }
  const [subject, detail] = args.slice(0, ARITY[verb]);
  const options = args[ARITY[verb]] ?? {};
  const faults = new Faults("INVALID_INPUT");
  if (isRecord(options)) faults.onlyFields("options", options, OPTIONS);
  else faults.add("options", "Options are an object, such as { signal, timeout }.");
  faults.throwIfAny("the options");
  return [{ verb, subject, detail }, options as Partial<Options>];
}
