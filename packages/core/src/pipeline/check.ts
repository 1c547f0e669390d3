import type { Operation } from "../adapter/connection.js";
import type { OwnOperation } from "../adapter/extension.js";
import { CrossholdError } from "../errors.js";
import { describeAsset } from "../input/describe-asset.js";
import { isRecord } from "../input/faults.js";
import { refOf, requireContract } from "../input/locate-id.js";
import { parseAddress } from "../input/parse-address.js";
import type { Request } from "../input/request.js";
import { type AmountInput, parseAmount } from "../model/amount.js";
import type { Escrow, EscrowVerb } from "../model/escrow.js";
import { accepted } from "../model/machine.js";
import { parseSecret, type Secret } from "../model/secret.js";
import { unsupportedVerb } from "../model/unsupported.js";
import { attempt, obstacle } from "../model/view.js";
import { query } from "../reads/query.js";
import type { Job } from "../runtime/session.js";
import { checkInitiate } from "./check-initiate.js";
import { maybeUnread } from "./head-start.js";

/** An operation that the rules allow, an `initiate` whose escrow is there already, or one that checks itself. */
export type Checked =
  | Operation
  | { readonly verb: "none"; readonly ref: string; readonly escrow: Escrow }
  | { readonly verb: "extension"; readonly from: string; readonly operation: OwnOperation };

/**
 * The first two stages of every operation: validate the input, and check it against the state machine.
 * `guess` is told the likely result, if there is one, while the chain's answer is still on its way.
 */
export async function check(
  job: Job,
  from: string,
  request: Request,
  guess?: (likely: Operation) => void,
): Promise<Checked> {
  if (request.verb === "extension") {
    requireContract(job);
    return { verb: request.verb, from, operation: request.subject };
  }
  const { verb, subject, detail } = request;
  const { capabilities } = job.connection;
  const unsupported = unsupportedVerb(capabilities, verb);
  if (unsupported) throw new CrossholdError("UNSUPPORTED", unsupported);
  if (verb === "deploy") return { verb, from };
  if (verb === "initiate") {
    requireContract(job);
    return checkInitiate(job, from, subject, guess);
  }

  const ref = refOf(job, subject);
  const secret = verb === "approve" ? parseProof(job, detail) : undefined;
  const to =
    verb === "withdraw" && detail !== undefined ? parseAddress(job.connection, detail).address : from;
  const call = { verb, from, ref, secret, to, detail };
  const lastSeen = guess && job.lastSeen.get(ref);
  if (lastSeen) maybeUnread(checkCall(job, lastSeen, call).then(guess));
  return checkCall(job, await query(job, subject), call);
}

interface Call {
  readonly verb: EscrowVerb;
  readonly from: string;
  readonly ref: string;
  readonly secret: Secret | undefined;
  readonly to: string;
  readonly detail: unknown;
}

async function checkCall(
  job: Job,
  escrow: Escrow,
  { verb, from, ref, secret, to, detail }: Call,
): Promise<Operation> {
  const { capabilities } = job.connection;
  checkVerb(job, escrow, verb, from);

  const target = { from, ref, escrow };
  switch (verb) {
    case "approve":
      if (secret && escrow.release.kind !== "hashlock") {
        throw new CrossholdError(
          "INVALID_INPUT",
          `A ${escrow.release.kind} escrow takes no secret. Check the id.`,
        );
      }
      accepted(attempt(capabilities, escrow, { verb, from, secret: secret?.reveal() }, escrow.asOf.time));
      return { verb, ...target, ...(secret && { secret }) };
    case "rule": {
      const { decimals } = await describeAsset(job, escrow.asset);
      const sellerShare = parseAmount(
        (isRecord(detail) ? detail.sellerShare : undefined) as AmountInput,
        decimals,
      );
      accepted(attempt(capabilities, escrow, { verb, from, sellerShare }, escrow.asOf.time));
      return { verb, ...target, sellerShare };
    }
    case "withdraw":
      accepted(attempt(capabilities, escrow, { verb, from, to }, escrow.asOf.time));
      return { verb, ...target, to };
    default:
      return { verb, ...target };
  }
}

/** Throws unless `from` may use `verb` now, given the right arguments. */
export function checkVerb({ connection }: Job, escrow: Escrow, verb: EscrowVerb, from: string): void {
  // Anyone may deliver a credit, by naming its owner.
  if (verb === "withdraw" && escrow.credits.length > 0) return;
  const refused = obstacle(connection.capabilities, escrow, verb, from, escrow.asOf.time);
  if (refused) accepted(refused);
}

function parseProof({ redactor }: Job, proof: unknown): Secret | undefined {
  if (proof === undefined) return undefined;
  if (
    !isRecord(proof) ||
    Object.getPrototypeOf(proof) !== Object.prototype ||
    Object.keys(proof).some((field) => field !== "secret")
  ) {
    throw new CrossholdError(
      "INVALID_INPUT",
      "A proof is { secret }. Options come after it: approve(id, proof, options).",
    );
  }
  if (proof.secret === undefined) return undefined;
  const secret = parseSecret(proof.secret);
  redactor.conceal(secret.reveal());
  return secret;
}
