import type { Cost } from "@crosshold/core";
import type { Step } from "@crosshold/core/adapter";
import { networkError } from "@crosshold/core/rpc";
import { multisigAccount, noAccount } from "./accounts.js";
import type { Call, Rehearsal } from "./call.js";
import { failureOf } from "./errors.js";
import { checkFunds, holdings } from "./funds.js";
import { type Simulation, simulate } from "./measure.js";
import { emittedIn } from "./results.js";
import type { Services } from "./services.js";
import type { GasUnits } from "./transaction.js";

/** Failures that a want of funds would explain better. */
const VAGUE = ["TRANSFER_FAILED", "REVERTED", "INSUFFICIENT_FUNDS"];

/** Runs a step on the node and prices it. Every question is asked at once, so it takes one round trip. */
export async function dryRun(services: Services, { from, call }: Step<Call>): Promise<Cost<GasUnits>> {
  const { chain, contract, dialect, fees } = services;
  const [run, heavier, held] = await Promise.all([
    call.standIn
      ? rehearse(services, from, call.standIn, call.memo)
      : simulate(services, from, call.messages, call.memo),
    call.heavier && rehearse(services, from, call.heavier, call.memo),
    holdings(chain, from, call),
  ]);

  if (run.failure !== undefined) {
    const error = failureOf({ log: run.failure }, dialect);
    if (!VAGUE.includes(error.code)) throw error;
    if (/expected \*signing\.MultiSignatureData/.test(run.failure)) throw multisigAccount(from);
    if (call.fault) throw call.fault;
    if (/does not exist: unknown address/.test(run.failure)) throw noAccount(from);
    await checkFunds(chain, from, held, fees.feeFor(1n) > 0n ? undefined : 0n);
    throw error;
  }
  if (call.fault) throw call.fault;

  const { gas, events } = run;
  const most = heavier?.failure === undefined && heavier && heavier.gas > gas ? heavier.gas : gas;
  const gasLimit = fees.limitFor(call.lean ? gas : most) + (call.reserve ?? 0n);
  const fee = fees.feeFor(gasLimit);
  // The second transaction gets a tenth to spare, since the votes that cross this one make the record longer.
  const maxFee = call.lean ? fee + fees.feeFor(fees.limitFor(most + most / 10n)) : fee;
  await checkFunds(chain, from, held, maxFee);
  const warnings = (contract && dialect.warnings?.(emittedIn(events, contract))) || [];
  return { fee, maxFee, deposits: [], units: { gas, gasLimit }, simulated: true, warnings };
}

async function rehearse(
  services: Services,
  from: string,
  rehearsal: Rehearsal,
  memo?: string,
): Promise<Simulation> {
  const run = await simulate(services, from, rehearsal.messages, memo);
  if (run.failure !== undefined && !rehearsal.succeeded?.(run.failure)) return run;
  if (run.gas === undefined) throw networkError("does not tell the gas of a simulation that fails");
  return { gas: run.gas + (rehearsal.extra ?? 0n), events: run.events ?? [] };
}
