import type { Bytes, Enum, Result, Struct } from "@polkadot/types";
import type { DispatchError, Weight } from "@polkadot/types/interfaces";
import { compactAddLength } from "@polkadot/util";
import { decodeAddress } from "@polkadot/util-crypto";
import type { Call } from "../call.js";
import type { Output } from "../dialect.js";
import type { Node } from "../node.js";
import { integer, type Runtime } from "../runtime.js";
import { type Weights, weightsOf } from "../weights.js";

/** What a contract did in a dry run. */
export interface Execution {
  readonly consumed: Weights;
  /** The limit that it needs, which can pass what it consumes: some weight is taken up front and given back. */
  readonly required: Weights;
  /** Positive for a charge, negative for a refund. */
  readonly deposit: bigint;
  /** The contract's answer, or else the pallet's own `failure`. */
  readonly output?: Output;
  readonly failure?: DispatchError;
}

type Returned = { flags: unknown; data: Bytes };
type Outcome = Struct & {
  gasConsumed: Weight;
  gasRequired: Weight;
  storageDeposit: Enum;
  result: Result<Struct & Returned, DispatchError>;
};

const REVERT = 1n;
const NONE = Uint8Array.of(0);

/** Runs a message or a constructor as `from`, and keeps nothing. Only `depositLimit` narrows the chain's limits. */
export async function execute(
  node: Node,
  runtime: Runtime,
  from: string,
  action: Call["action"],
  at?: string,
  depositLimit?: bigint,
): Promise<Execution> {
  const origin = decodeAddress(from);
  const data = compactAddLength(action.data);
  const value = runtime.encode("Balance", "to" in action ? action.value : 0);
  const limit =
    depositLimit === undefined ? NONE : Uint8Array.of(1, ...runtime.encode("Balance", depositLimit));
  const bytes = await ("to" in action
    ? node.call("ContractsApi_call", [origin, decodeAddress(action.to), value, NONE, limit, data], at)
    : node.call(
        "ContractsApi_instantiate",
        // `Code::Upload` is that enum's first variant.
        [
          origin,
          value,
          NONE,
          limit,
          Uint8Array.of(0),
          compactAddLength(action.code),
          data,
          compactAddLength(action.salt),
        ],
        at,
      ));

  // polkadot.js reads the flags differently under each version of metadata, so they are read as a number.
  const returned = "to" in action ? "CrossholdCalled" : "CrossholdInstantiated";
  if (!runtime.registry.hasType(returned)) {
    runtime.registry.register({
      [returned]: { flags: "u32", data: "Bytes", ...("code" in action && { account: "AccountId32" }) },
      [`${returned}Outcome`]: {
        gasConsumed: "WeightV2",
        gasRequired: "WeightV2",
        storageDeposit: "StorageDeposit",
        debugMessage: "Bytes",
        result: `Result<${returned}, ${runtime.dispatchErrorType}>`,
      },
    });
  }
  const outcome = runtime.decode<Outcome>(`${returned}Outcome`, bytes);
  const { gasConsumed, gasRequired, storageDeposit, result } = outcome;
  return {
    consumed: weightsOf(gasConsumed),
    required: weightsOf(gasRequired),
    deposit: integer(storageDeposit.value) * (storageDeposit.type === "Refund" ? -1n : 1n),
    ...(result.isOk
      ? {
          output: {
            reverted: (integer(result.asOk.flags) & REVERT) !== 0n,
            data: result.asOk.data.toU8a(true),
          },
        }
      : { failure: result.asErr }),
  };
}
