// All that is particular to `pallet-contracts`: its calls, runtime API, storage, events and errors.
import { CrossholdError } from "@crosshold/core";
import { refusal } from "@crosshold/core/adapter";
import type { Bytes, Enum, Result, Struct } from "@polkadot/types";
import type { DispatchError, EventRecord, Call as RuntimeCall, Weight } from "@polkadot/types/interfaces";
import { compactAddLength, u8aToHex } from "@polkadot/util";
import { decodeAddress } from "@polkadot/util-crypto";
import type { Call, Storage } from "./call.js";
import type { Output } from "./dialect.js";
import type { Node } from "./node.js";
import { integer, type Runtime } from "./runtime.js";
import { type Weights, weightsOf } from "./weights.js";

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

/** The limits that a transaction is signed with. */
export interface Limits {
  readonly weight: Weights;
  readonly deposit: bigint;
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

export function requirePallet(runtime: Runtime): void {
  if (runtime.has("contracts")) return;
  const revive = runtime.has("revive") ? " Its pallet-revive is another pallet, and is not supported." : "";
  throw new CrossholdError(
    "UNSUPPORTED",
    `This chain has no pallet-contracts, so it cannot run ink! 5.${revive} Check the backend's url.`,
  );
}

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

/** The runtime call that makes a message or a constructor happen. */
export function dispatchable(
  runtime: Runtime,
  action: Call["action"],
  { weight, deposit }: Limits,
): RuntimeCall {
  const data = u8aToHex(action.data);
  const [code, salt] = "code" in action ? [u8aToHex(action.code), u8aToHex(action.salt)] : [];
  return "to" in action
    ? runtime.call("contracts", "call", action.to, action.value, weight, deposit, data)
    : runtime.call("contracts", "instantiateWithCode", 0, weight, deposit, code, data, salt);
}

export async function codeHash(node: Node, runtime: Runtime, address: string): Promise<string | undefined> {
  const slot = runtime.slot<Struct>("contracts", "contractInfoOf", address);
  const { values } = await node.storage([slot.key]);
  return slot.decode(values[0])?.get("codeHash")?.toHex();
}

export function depositFor(runtime: Runtime, { items, bytes }: Storage): bigint {
  const price = (name: string) => integer(runtime.constant("contracts", name));
  return BigInt(items) * price("depositPerItem") + BigInt(bytes) * price("depositPerByte");
}

/**
 * What the sender must keep beyond the value, the fee and the deposit's limit. The pallet sets aside one
 * existential deposit for an account that the call may open, on top of the one that keeps the sender's alive.
 */
export function mustRemain(runtime: Runtime, locked: bigint): bigint {
  const { existentialDeposit } = runtime;
  return (locked > existentialDeposit ? locked : existentialDeposit) + existentialDeposit;
}

const named = (records: readonly EventRecord[], method: string) =>
  records.filter(({ event }) => event.section === "contracts" && event.method === method);

/** What contracts emitted, each with its account id. */
export function emissions(records: readonly EventRecord[]) {
  return named(records, "ContractEmitted").map(({ event, topics }) => ({
    accountId: event.data[0]?.toU8a() ?? new Uint8Array(),
    topics: [...topics].map((topic) => topic.toHex()),
    data: event.data[1]?.toU8a(true) ?? new Uint8Array(),
  }));
}

/** The account id of the contract that an extrinsic made. Any that its constructor made come earlier. */
export function instantiated(records: readonly EventRecord[]): Uint8Array | undefined {
  return named(records, "Instantiated").at(-1)?.event.data[1]?.toU8a();
}

/** The pallet's own errors, where they have a code of ours. */
export function palletError(section: string, name: string): CrossholdError | undefined {
  if (section !== "contracts") return undefined;
  switch (name) {
    case "OutOfGas":
      return new CrossholdError(
        "OUT_OF_GAS",
        "The call ran out of weight, and changed nothing. Try it again.",
      );
    case "StorageDepositNotEnoughFunds":
    case "TransferFailed":
      return refusal("INSUFFICIENT_FUNDS");
    case "StorageDepositLimitExhausted":
      return new CrossholdError(
        "INSUFFICIENT_FUNDS",
        "The storage deposit is more than the account can pay, or than was signed for. Check its funds, and try again.",
      );
    case "ContractReverted":
      return new CrossholdError(
        "REVERTED",
        "The contract refused the transaction, as the escrow had changed since its dry run. Query it to see what can be done next.",
      );
    case "CodeRejected":
      return new CrossholdError(
        "UNSUPPORTED",
        "This chain rejects the contract's code. The escrow needs a pallet-contracts with the host function call_v2. Use a chain whose runtime has it.",
      );
    case "ContractNotFound":
      return new CrossholdError(
        "WRONG_CONTRACT",
        "There is no contract at that address any more. Check the config.",
      );
    default:
      return undefined;
  }
}
