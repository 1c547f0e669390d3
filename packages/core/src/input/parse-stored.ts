import * as v from "valibot";
import { CrossholdError } from "../errors.js";
import { LIMITS } from "../model/limits.js";
import { quoted } from "../model/quoted.js";
import type { Json, Pending, Prepared } from "../model/transaction.js";
import type { Session } from "../runtime/session.js";
import { VERBS } from "./request.js";

const purpose = v.picklist([...VERBS, "allowance", "setup"]);
const operation = {
  version: v.literal(1),
  chain: v.string(),
  verb: v.picklist([...VERBS, "extension"]),
  id: v.optional(v.string()),
  exposesSecret: v.boolean(),
};

const trace = {
  hash: v.pipe(v.string(), v.regex(/^[\w+/=-]{1,256}$/)),
  marks: v.record(v.string(), v.union([v.string(), v.number()])),
};

const PENDING = v.object({
  ...operation,
  purpose,
  last: v.boolean(),
  ...trace,
  replaces: v.optional(v.pipe(v.array(v.object(trace)), v.maxLength(LIMITS.replacements))),
});

const PREPARED = v.pipe(
  v.object({
    ...operation,
    from: v.string(),
    transactions: v.array(v.object({ purpose, unsigned: v.custom<Json>((value) => value !== undefined) })),
  }),
  // Only an `initiate` that found its escrow has nothing to send.
  v.forward(
    v.check(
      ({ verb, id, transactions }) => transactions.length > 0 || (verb === "initiate" && id !== undefined),
    ),
    ["transactions"],
  ),
);

export const parsePending = (session: Session, input: unknown): Pending =>
  parseStored(session, PENDING, input, 'the "pending" of an OUTCOME_UNKNOWN error');

export const parsePrepared = (session: Session, input: unknown): Prepared =>
  parseStored(session, PREPARED, input, "what prepare returned");

/** These come back from a file, a database or another machine, so nothing about them is taken on trust. */
function parseStored<T extends { chain: string }>(
  { connection, name }: Session,
  schema: v.GenericSchema<unknown, T>,
  input: unknown,
  expected: string,
): T {
  const result = v.safeParse(schema, input);
  if (!result.success) {
    const field = v.getDotPath(result.issues[0]) ?? "version";
    throw new CrossholdError(
      "INVALID_INPUT",
      `Pass ${expected}, unchanged. Its ${quoted(field)} is missing or wrong.`,
    );
  }
  if (result.output.chain !== connection.chain) {
    throw new CrossholdError(
      "WRONG_CHAIN",
      `That is for ${quoted(result.output.chain)}, but backend "${name}" is on ${connection.chain}. Use a backend for its chain.`,
    );
  }
  return result.output;
}
