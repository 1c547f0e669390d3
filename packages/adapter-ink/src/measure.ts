import { CrossholdError } from "@crosshold/core";
import { refusal, type Step } from "@crosshold/core/adapter";
import { u8aEq } from "@polkadot/util";
import type { Assets } from "./assets.js";
import type { Call, Rehearsal } from "./call.js";
import type { Dialect } from "./dialect.js";
import { dispatchError, unexplained } from "./errors.js";
import type { Node } from "./node.js";
import type { Limits } from "./pallet/dispatch.js";
import { type Execution, execute } from "./pallet/execute.js";
import { depositFor } from "./pallet/storage.js";
import type { Runtime } from "./runtime.js";
import { each, max, min, type Weights } from "./weights.js";

/** What a step is expected to use, and the limits to sign it with. */
export interface Measure {
  readonly consumed: Weights;
  readonly deposit: bigint;
  readonly limits: Limits;
  readonly simulated: boolean;
  readonly warnings: readonly string[];
}

/** A token's entry for an account may be there in the dry run, and have to be made again in the block. */
const SPARE_STORAGE = { items: 4, bytes: 256 };
/** This many reach 16 MiB of storage, which is more than a block can write. */
const MAX_DOUBLINGS = 16n;
/**
 * Without its allowance, a call stops at the third of five calls to the token, and a swap has up to twelve calls
 * in all. So it is expected to consume its `whole` percentage of what it did until then, and is given five times that.
 */
const UNFINISHED = { whole: 200n, required: 5n };

/** Dry-runs a step, or what stands in for it. A refusal is returned, since want of funds may explain it. */
export async function measure(
  { node, runtime, dialect, assets }: { node: Node; runtime: Runtime; dialect: Dialect; assets: Assets },
  { from, purpose, call }: Step<Call>,
  afterOthers: boolean,
): Promise<Measure | CrossholdError> {
  const { action, standIn, heavier, headroom = 1n, whole = UNFINISHED.whole } = call;
  const run = (rehearsal?: Rehearsal, depositLimit?: bigint) =>
    execute(node, runtime, from, { ...action, data: (rehearsal ?? action).data }, undefined, depositLimit);
  const blind = standIn ? !standIn.exact : afterOthers;
  const rehearsal = standIn ?? heavier;
  const spare = depositFor(runtime, SPARE_STORAGE);
  const [main, other, frugal, storage] = await Promise.all([
    run(standIn),
    heavier && run(heavier),
    // Most tokens fit the least room that a call is given, and asking now spares them the search below.
    rehearsal && !rehearsal.exact ? run(rehearsal, spare) : undefined,
    blind ? call.storage?.(assets) : undefined,
  ]);

  const explain = (data: Uint8Array) =>
    purpose === "allowance" ? refusal("TRANSFER_FAILED") : dialect.explain(data);
  const fault = faultOf(main, standIn, explain);
  const unfinished = afterOthers && call.spends !== undefined && fault?.code === "TRANSFER_FAILED";
  if (fault && !unfinished) return fault;

  const needed = each(
    (own = 0n, paying = 0n) => max(own * (unfinished ? UNFINISHED.required : headroom), paying),
    main.required,
    (other ?? main).required,
  );
  const { maxExtrinsic } = runtime;
  if (main.required.refTime > maxExtrinsic.refTime || main.required.proofSize > maxExtrinsic.proofSize) {
    return new CrossholdError(
      "OUT_OF_GAS",
      "This call weighs more than one transaction may on this chain. Check the asset.",
    );
  }
  // A tenth more than is needed, but a tenth short of the chain's maximum, which also counts the pallet's own weight.
  const weight = each(
    (required = 0n, wanted = 0n, reserve = 0n, most = 0n) =>
      max(required, min(wanted + wanted / 10n + reserve, most - most / 10n)),
    main.required,
    needed,
    call.reserve ?? { refTime: 0n, proofSize: 0n },
    maxExtrinsic,
  );
  const deposit = storage ? depositFor(runtime, storage) : main.deposit;
  const charge = max(deposit, 0n);
  // A rehearsal reverts, so its limit binds the tokens alone. What a real dry run was charged comes on top.
  const known = blind ? 0n : charge;
  const guess = (blind ? 2n * charge : charge / 10n) + spare;
  const verdict = (standIn ? main : other)?.output?.data;
  const room =
    frugal && verdict && rehearsal?.succeeded(verdict) && !endsWith(frugal, verdict)
      ? await roomFor(verdict, guess, (limit) => run(rehearsal, limit))
      : guess;
  return {
    consumed: each((part = 0n) => (unfinished ? (part * whole) / 100n : part), main.consumed),
    deposit,
    limits: { weight, deposit: known + room },
    simulated: !blind,
    warnings: (main.output && dialect.warnings?.(purpose, main.output.data)) ?? [],
  };
}

/**
 * A storage deposit limit under which a rehearsal ends with the `verdict` that it has under none. A reverted dry
 * run reports no deposit, so trying is the only way to learn what a token stores.
 */
async function roomFor(
  verdict: Uint8Array,
  guess: bigint,
  rehearse: (limit: bigint) => Promise<Execution>,
): Promise<bigint> {
  for (let doublings = 0n; doublings <= MAX_DOUBLINGS; doublings++) {
    const limit = guess << doublings;
    if (endsWith(await rehearse(limit), verdict)) return limit;
  }
  throw new CrossholdError(
    "INSUFFICIENT_FUNDS",
    "The payout passes under no storage deposit that this account can pay, and nothing was sent. Add funds, or check what the token stores.",
  );
}

function endsWith({ output }: Execution, verdict: Uint8Array): boolean {
  return output !== undefined && u8aEq(output.data, verdict);
}

/** A revert comes back as a success, with only a flag to tell. */
function faultOf(
  { output, failure }: Execution,
  rehearsal: Rehearsal | undefined,
  explain: Dialect["explain"],
): CrossholdError | undefined {
  if (failure) return dispatchError(failure);
  if (!output?.reverted || rehearsal?.succeeded(output.data)) return undefined;
  return explain(output.data) ?? unexplained(output.data);
}
