import { hashSecret } from "@crosshold/core";
import {
  deadEnd,
  type Funds,
  type Operation,
  type Plan,
  refusal,
  type Step,
  type Target,
} from "@crosshold/core/adapter";
import { dataLength, keccak256 } from "ethers";
import { bytecode } from "../contract/artifacts/escrow.js";
import { allow } from "./allowance.js";
import type { Assets } from "./assets.js";
import type { Call } from "./call.js";
import { type Contract, remember } from "./contract.js";
import { read } from "./read.js";
import { encodeTerms } from "./terms.js";

export function planDeploy(from: string): Plan<Call> {
  return { steps: [{ purpose: "deploy", from, call: { data: bytecode, value: 0n } }] };
}

/** The transactions for an operation on an escrow. Each verb is the contract's function of the same name. */
export async function plan(
  contract: Contract,
  assets: Assets,
  operation: Exclude<Operation, { verb: "deploy" }>,
): Promise<Plan<Call>> {
  const { verb, from } = operation;
  const packed = verb === "initiate" ? encodeTerms(operation.terms) : await packedTerms(contract, operation);
  const step = (args: unknown[], extra: Partial<Call> = {}): Step<Call> => {
    const data = contract.abi.encodeFunctionData(verb, [packed, ...args]);
    return { purpose: verb, from, call: { to: contract.address, data, value: 0n, ...extra } };
  };
  const paying = async (args: unknown[], { asset, amount }: Funds): Promise<Plan<Call>> => {
    if (asset.kind === "native") return { steps: [step(args, { value: amount })] };
    const allowance = await allow(contract, assets, from, { asset, amount });
    return { ...allowance, steps: [...allowance.steps, step(args, { spends: { asset, amount } })] };
  };

  switch (operation.verb) {
    case "initiate": {
      const ref = remember(contract, packed);
      return operation.fund
        ? { ...(await paying([true], operation.terms)), ref }
        : { steps: [step([false])], ref };
    }
    case "deposit":
      return paying([], operation.escrow);
    case "approve": {
      const { escrow, secret } = operation;
      const { release, approvals } = escrow;
      if (release.kind === "payment") return paying(["0x"], release);
      if (release.kind === "hashlock") {
        const proof = secret?.reveal() ?? "0x";
        const opens = dataLength(proof) === 32 && hashSecret(proof) === release.hash;
        // A claim that fails has published its secret for nothing, so it carries gas for the worst payee.
        const extra = { claims: { terms: escrow, packed }, reservedPayouts: 1 };
        const claim = step([proof], opens ? extra : { ...extra, fault: refusal("BAD_SECRET") });
        return { steps: [{ ...claim, exposesSecret: secret !== undefined }] };
      }
      // The other party's approval may land first, and make this the one that pays.
      const first = release.kind === "mutual" && !approvals.buyer && !approvals.seller;
      return { steps: [step(["0x"], { reservedPayouts: first ? 1 : 0 })] };
    }
    case "cancel":
      // A deposit may land first, and have to be returned.
      return { steps: [step([], { reservedPayouts: operation.escrow.state === "created" ? 1 : 0 })] };
    case "dispute":
      return { steps: [step([])] };
    case "rule":
      // Other rulings may land first, and make this the one that pays both parties.
      return { steps: [step([operation.sellerShare], { reservedPayouts: 2 })] };
    case "withdraw":
      return {
        steps: [step([operation.to], { fault: deadEnd(contract.address, operation.escrow, operation.to) })],
      };
  }
}

/** Other software can use a key that is not UTF-8, and then only the chain has the terms' true bytes. */
async function packedTerms(contract: Contract, { ref, escrow }: Target): Promise<string> {
  const packed = encodeTerms(escrow);
  if (keccak256(packed) === ref) return packed;
  if (!contract.terms.has(ref)) await read(contract, ref, 1);
  return contract.terms.get(ref) ?? packed;
}
