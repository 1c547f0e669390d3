import type { Terms } from "@crosshold/core";
import { concat, id, keccak256, sha256, toBeHex, ZeroHash } from "ethers";
import type { Contract } from "./contract.js";
import { encodeTerms } from "./terms.js";
import type { Message } from "./transaction.js";

const STAND_IN = id("crosshold: a secret that locks nothing");
/** The status word of a funded escrow, as `IEscrow.sol` lays it out. */
const FUNDED = toBeHex(2n | (1n << 8n) | (1n << 80n), 32);

/** A message, and the state that the node is to imagine for it. */
export interface Rehearsal {
  readonly message: Message;
  readonly overrides?: object;
}

/** The claim of an escrow that differs only in its hashlock. It costs the same, and needs no real secret. */
export function twinClaim(contract: Contract, terms: Terms): Rehearsal {
  const packed = encodeTerms({ ...terms, release: { kind: "hashlock", hash: sha256(STAND_IN) } });
  const slot = keccak256(concat([keccak256(packed), ZeroHash]));
  return {
    message: {
      to: contract.address,
      data: contract.abi.encodeFunctionData("approve", [packed, STAND_IN]),
      value: 0n,
    },
    overrides: { [contract.address]: { stateDiff: { [slot]: FUNDED } } },
  };
}
