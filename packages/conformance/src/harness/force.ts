import { type Cost, type CrossholdError, isCrossholdError } from "@crosshold/core";
import type { Operation, Plan, Step, Trace, Unsigned } from "@crosshold/core/adapter";
import { check, describeError } from "../verdict.js";
import type { Client } from "./client.js";
import type { Harness } from "./harness.js";
import { until } from "./until.js";

/** What came of an operation that core never saw. */
export type Forced =
  /** The adapter has no transaction for it. */
  | { readonly kind: "inexpressible" }
  | { readonly kind: "refused"; readonly error: CrossholdError }
  /** It ran without an error, which does not yet mean that it changed anything. */
  | { readonly kind: "ran"; readonly ref?: string };

/** Signs an operation and sends it to the chain, with none of core's checks and whatever the dry run says. */
export async function force(harness: Harness, client: Client, operation: Operation): Promise<Forced> {
  const { connection } = client.tap;
  const plan = await planned(client, operation);
  if (!plan?.steps.length) return { kind: "inexpressible" };

  let { ref } = plan;
  for (const step of plan.steps) {
    const cost = await costOf(harness, client, step);
    const nonce = await connection.nextNonce(step.from);
    const unsigned = await connection.build(step, cost, nonce).catch((cause) => {
      throw new Unencodable(operation, cause);
    });
    const sent = await send(client, unsigned);
    if ("error" in sent) return judged(sent.error);
    const status = await until(`a forced ${operation.verb} to be included`, async () => {
      const seen = await connection.status(sent);
      return (seen.kind === "dead" || (seen.kind === "included" && seen.final)) && seen;
    });
    if (status.kind === "dead") return judged(status.error);
    harness.books.charge(step.from, status.fee, status.error ? undefined : cost);
    if (status.error) return judged(status.error);
    ref = status.ref ?? unsigned.ref ?? ref;
  }
  return { kind: "ran", ref };
}

async function planned({ tap }: Client, operation: Operation): Promise<Plan | undefined> {
  try {
    return await tap.connection.plan(operation);
  } catch (error) {
    if (isCrossholdError(error, "UNSUPPORTED")) return undefined;
    throw new Unencodable(operation, error);
  }
}

/** The adapter would not make a transaction, and did not say `UNSUPPORTED`. */
export class Unencodable extends Error {
  constructor({ verb }: Operation, cause: unknown) {
    super(`The chain must be left to judge a ${verb}, but the adapter threw ${describeError(cause)}.`, {
      cause,
    });
  }
}

async function costOf(harness: Harness, { tap }: Client, step: Step): Promise<Cost> {
  try {
    return await tap.connection.dryRun(step, []);
  } catch (error) {
    if (!isCrossholdError(error) || error.code === "NETWORK") throw error;
    return harness.options.forcedCost?.(harness.highestCost, step) ?? harness.highestCost;
  }
}

async function send({ tap }: Client, unsigned: Unsigned): Promise<Trace | { error: CrossholdError }> {
  const { signer } = tap.connection;
  check(signer, "The devnet's config for an account must have a signer.");
  if ("send" in signer) return signer.send(unsigned);
  const signed = await signer.sign(unsigned);
  const delivery = await tap.connection.broadcast(signed);
  check(delivery.kind !== "conflict", "The node refused the nonce that nextNonce had just given.");
  return delivery.kind === "refused" ? { error: delivery.error } : signed;
}

/** A transaction that ran out of gas shows nothing about the rule that it was sent to break. */
function judged(error: CrossholdError): Forced {
  check(
    error.code !== "OUT_OF_GAS",
    "A forced step ran out of gas before the chain could judge it. Give higher limits in forcedCost.",
  );
  return { kind: "refused", error };
}
