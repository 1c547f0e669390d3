import { type Cost, CrossholdError } from "@crosshold/core";
import { refusal, type Step } from "@crosshold/core/adapter";
import type { Call } from "./call.js";
import { fault, resultError } from "./errors.js";
import { HIGHEST_FEE, priceOf } from "./fees.js";
import { type Node, unless } from "./node.js";
import { lockFault } from "./obstacles.js";
import type { Services } from "./services.js";
import { toUnix } from "./time.js";
import { type DropUnits, networkField } from "./transaction.js";
import type { Lock, Tx } from "./wire.js";

const MOST_TICKETS = 250;
/** Seconds before a deadline within which a transaction may well land after it. */
const CLOSE_CALL = 20;
/** Results that only say that the open ledger is full. */
const CROWDED = /^(terQUEUED|telINSUF_FEE_P|telCAN_NOT_QUEUE)/;

/** A detour is rare, so the plain call is costed while one is looked for. */
export async function dryRun(services: Services, step: Step<Call>): Promise<Cost<DropUnits>> {
  const plain = costOf(services, step);
  plain.catch(() => {});
  const detour = await step.call.findDetour?.(services.node);
  step.call.detour = detour;
  return detour ? costOf(services, { ...step, call: detour }) : plain;
}

async function costOf(
  { node, network, signers }: Services,
  { from, call, exposesSecret }: Step<Call>,
): Promise<Cost<DropUnits>> {
  const { tx } = call.at();
  const creates = tx.TransactionType === "EscrowCreate";
  const finishes = tx.TransactionType === "EscrowFinish";
  const [{ state, fee }, account, checked, target, result] = await Promise.all([
    priceOf(node, tx, signers),
    node.account(from, "current"),
    call.lock && lockFault(node, call.lock, creates),
    finishes && node.entry<Lock>({ escrow: { owner: tx.Owner, seq: tx.OfferSequence } }, "current"),
    exposesSecret ? undefined : simulate(node, { ...tx, ...networkField(network) }),
  ]);
  const { reserve_base, reserve_inc, close_time } = state.validated_ledger;
  const warnings = [...(checked?.warnings ?? []), ...(call.warning ? [call.warning] : [])];

  if (result === "temDISABLED" || (result === "temBAD_AMOUNT" && typeof tx.Amount === "object"))
    throw fault("disabled");
  if (checked?.fault) throw checked.fault;
  if (creates && close_time > (tx.FinishAfter ?? tx.CancelAfter ?? close_time)) {
    throw new CrossholdError(
      "EXPIRED",
      "The ledger takes no deposit after the release time or deadline. Cancel it.",
    );
  }
  if (finishes) {
    if (!target) throw refusal("INVALID_STATE");
    const left = toUnix(target.CancelAfter ?? 2 ** 32) - toUnix(close_time);
    if (left < 0) throw refusal("EXPIRED");
    if (close_time <= (target.FinishAfter ?? -1)) throw refusal("TOO_EARLY");
    if (left < CLOSE_CALL)
      warnings.push("The deadline is seconds away. A finish that misses it still shows its secret.");
  }
  if (fee > HIGHEST_FEE) {
    throw new CrossholdError(
      "FEE_TOO_HIGH",
      "The server asks a fee of over 2 XRP. Wait, or use another server.",
    );
  }
  if (!account) throw fault("reserve");
  if (tx.TicketCount && (account.TicketCount ?? 0) >= MOST_TICKETS) throw fault("tickets");
  // A fee may be paid out of the reserve, but nothing new may be owned or locked from it.
  const owns = creates || call.objects > 0;
  const reserve = owns ? BigInt(reserve_base + reserve_inc * (account.OwnerCount + call.objects)) : 0n;
  const locked = typeof tx.Amount === "string" ? BigInt(tx.Amount) : 0n;
  if (BigInt(account.Balance) < fee + reserve + locked) throw fault("reserve");
  if (result !== undefined && result !== "tesSUCCESS")
    throw resultError(result, "REJECTED", tx.TransactionType);

  const amount = BigInt(reserve_inc * call.objects);
  return {
    fee,
    maxFee: fee,
    deposits: amount === 0n ? [] : [{ kind: "reserve", amount, returnsTo: "payer" }],
    units: { drops: fee },
    simulated: result !== undefined,
    warnings,
  };
}

/** The engine's result, or `undefined` where the server cannot say. It fills in the sequence and the fee. */
async function simulate(node: Node, tx_json: Tx): Promise<string | undefined> {
  const request = node.request<{ engine_result: string }>("simulate", { tx_json });
  const unable = ["unknownCmd", "notImpl", "notSupported", "noPermission", "highFee", "srcActNotFound"];
  const result = (await unless(request, ...unable))?.engine_result;
  return result === undefined || CROWDED.test(result) ? undefined : result;
}
