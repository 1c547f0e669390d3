import type { OwnOperation } from "../adapter/extension.js";
import { CrossholdError } from "../errors.js";
import type { Verb } from "../model/escrow.js";
import { quoted } from "../model/quoted.js";
import { parseOptions } from "./parse-options.js";

/** A verb with its arguments as the caller gave them, still unchecked. */
export type Request =
  | {
      readonly verb: Verb;
      /** The terms, or the id. */
      readonly subject: unknown;
      /** The proof, the split, or where to withdraw to. */
      readonly detail: unknown;
    }
  | { readonly verb: "extension"; readonly subject: OwnOperation };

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

export const OPTIONS = ["maxFee", "onProgress", "from", "exposeSecret"];

export function toRequest<Options>(verb: Verb, args: readonly unknown[]): [Request, Partial<Options>] {
  if (!VERBS.includes(verb)) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `${quoted(verb)} is not a verb. Use one of: ${VERBS.join(", ")}.`,
    );
  }
  const [subject, detail] = args.slice(0, ARITY[verb]);
  const [options, ...extra] = args.slice(ARITY[verb]);
  if (extra.some((argument) => argument !== undefined)) {
    throw new CrossholdError(
      "INVALID_INPUT",
      `Too many arguments. The options of ${verb} are argument ${ARITY[verb] + 1}.`,
    );
  }
  return [{ verb, subject, detail }, parseOptions(options as Options, OPTIONS)];
}
