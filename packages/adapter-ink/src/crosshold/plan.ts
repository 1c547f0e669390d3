import { hashSecret } from "@crosshold/core";
import { deadEnd, type Funds, type Operation, type Plan, refusal, type Step } from "@crosshold/core/adapter";
import { base64Decode, randomAsU8a } from "@polkadot/util-crypto";
import type { Assets } from "../assets.js";
import type { Call, Rehearsal, Storage } from "../call.js";
import { abi, encode, verdictOf } from "./abi.js";
import { allow } from "./allowance.js";
import { type Move, storageOfEscrow, storageOfMoves } from "./storage.js";
import { initiation } from "./terms.js";

const REAL = 0;
const REHEARSE = 1;
const NO_SECRET = `0x${"00".repeat(32)}`;
/** The most that the contract lets a token's payout weigh, with what it spends once that has failed. */
const WORST_PAYOUT = { refTime: 120_000_000_000n, proofSize: 1_400_000n };
/** Typical with a plain PSP22, as a call's `whole`: taking it in, and what a new record or each token's payout adds. */
const WHOLE = { intake: 200n, record: 20n, payout: 110n };

/** Only a payout of the native coin is `exact`: a token may store anything. */
const rehearsal = (data: Uint8Array, exact: boolean): Rehearsal => ({
  data,
  exact,
  succeeded: (output) => verdictOf(output).ok !== undefined,
});

export async function planDeploy(from: string): Promise<Plan<Call>> {
  const { code } = await import("../../contract/artifacts/escrow-code.js");
  // The address follows from the sender, the code and the salt, so a new salt makes a new contract.
  const action = {
    code: base64Decode(code),
    data: abi.findConstructor("new").selector.toU8a(),
    salt: randomAsU8a(8),
  };
  return { steps: [{ purpose: "deploy", from, call: { action } }] };
}

/** The transactions for an operation on an escrow. Each verb is the contract's message of the same name. */
export async function plan(
  contract: string,
  assets: Assets,
  operation: Exclude<Operation, { verb: "deploy" }>,
): Promise<Plan<Call>> {
  const { verb, from } = operation;
  const step = (data: Uint8Array, extra: Partial<Call> = {}, value = 0n): Step<Call> => ({
    purpose: verb,
    from,
    call: { action: { to: contract, data, value }, ...extra },
  });
  const moving = (moves: Move[], own?: Storage) => (inUse: Assets) =>
    storageOfMoves(inUse, contract, moves, own);
  const paying = async (
    data: Uint8Array,
    { asset, amount }: Funds,
    storage: Call["storage"],
    besides = 0n,
  ): Promise<Plan<Call>> => {
    if (asset.kind === "native") return { steps: [step(data, {}, amount)] };
    const allowance = await allow(contract, assets, from, { asset, amount });
    const taking = step(data, { spends: { asset, amount }, storage, whole: WHOLE.intake + besides });
    return { ...allowance, steps: [...allowance.steps, taking] };
  };

  if (operation.verb === "initiate") {
    const { terms, fund } = operation;
    const { data, ref } = initiation(terms, fund);
    const storage = moving([{ ...terms, from, to: contract }], storageOfEscrow(terms, data.length));
    return { ...(fund ? await paying(data, terms, storage, WHOLE.record) : { steps: [step(data)] }), ref };
  }

  const { ref, escrow } = operation;
  const { release, approvals } = escrow;
  const native = escrow.asset.kind === "native";
  const payout = { ...escrow, from: contract, to: escrow.seller };
  switch (operation.verb) {
    case "deposit":
      return paying(encode(verb, ref), escrow, moving([{ ...escrow, from, to: contract }]));
    case "approve": {
      const secret = operation.secret?.reveal() ?? null;
      const data = encode(verb, ref, release.kind === "hashlock" ? secret : null, REAL);
      if (release.kind === "payment") {
        const storage = moving([{ ...release, from, to: escrow.buyer }, payout]);
        return paying(data, release, storage, WHOLE.payout * (native ? 1n : 2n));
      }
      if (release.kind === "hashlock" && secret) {
        const claim = step(data, {
          standIn: rehearsal(encode(verb, ref, NO_SECRET, REHEARSE), native),
          storage: moving([payout]),
          // A claim that fails has published its secret for nothing, so it carries weight for the worst token.
          reserve: native ? undefined : WORST_PAYOUT,
          fault: hashSecret(secret) === release.hash ? undefined : refusal("BAD_SECRET"),
        });
        return { steps: [{ ...claim, exposesSecret: true }] };
      }
      // The other party's approval may land first, and make this the one that pays.
      const first = release.kind === "mutual" && !approvals.buyer && !approvals.seller;
      return {
        steps: [step(data, first ? { heavier: rehearsal(encode(verb, ref, null, REHEARSE), native) } : {})],
      };
    }
    case "cancel": {
      // A deposit may land first, and have to be returned.
      const refund = native ? { headroom: 2n } : { reserve: WORST_PAYOUT };
      return { steps: [step(encode(verb, ref), escrow.state === "created" ? refund : {})] };
    }
    case "dispute":
      return { steps: [step(encode(verb, ref))] };
    case "rule": {
      // Other rulings may land first, and make this the one that pays.
      const ruling = (mode: number) => encode(verb, ref, operation.sellerShare, mode);
      return { steps: [step(ruling(REAL), { heavier: rehearsal(ruling(REHEARSE), native) })] };
    }
    case "withdraw":
      return {
        steps: [step(encode(verb, ref, operation.to), { fault: deadEnd(contract, escrow, operation.to) })],
      };
  }
}
