import { CrossholdError } from "@crosshold/core";
import { quoted, refusal } from "@crosshold/core/adapter";
import type { DispatchError } from "@polkadot/types/interfaces";
import { u8aToHex } from "@polkadot/util";
import { palletError } from "./pallet/errors.js";

const SHORT_OF_FUNDS =
  /^(FundsUnavailable|NotExpendable|OnlyProvider|Frozen|InsufficientBalance|Expendability)$/;

/** A runtime's refusal of a call, in a dry run or in a block. */
export function dispatchError(error: DispatchError): CrossholdError {
  const { section, name } = error.isModule
    ? error.registry.findMetaError(error.asModule)
    : { section: error.type, name: error.isToken ? error.asToken.type : error.value.toString() };
  if (SHORT_OF_FUNDS.test(name)) return refusal("INSUFFICIENT_FUNDS");
  return (
    palletError(section, name) ??
    new CrossholdError(
      "REVERTED",
      `The chain refused the call with ${quoted(`${section}.${name}`)}. Check the escrow and its asset.`,
    )
  );
}

/** A revert whose data names no error that is known. It is a refusal all the same. */
export function unexplained(output: Uint8Array): CrossholdError {
  return new CrossholdError(
    "REVERTED",
    `The contract refused the call with ${u8aToHex(output.subarray(0, 16))}. Check the backend's contract and the asset.`,
  );
}
