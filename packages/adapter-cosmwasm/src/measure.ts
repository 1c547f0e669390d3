import { networkError } from "@crosshold/core/rpc";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { SimulateRequest, SimulateResponse } from "cosmjs-types/cosmos/tx/v1beta1/service";
import type { Message } from "./call.js";
import { expectedSequence } from "./pool.js";
import type { RawEvent } from "./results.js";
import type { Services } from "./services.js";
import { assemble, build, PREPARED_LIFETIME, partsOf } from "./transaction.js";

const SIMULATE = ["/cosmos.tx.v1beta1.Service/Simulate", SimulateRequest, SimulateResponse] as const;

/** Each further try means that another program with this key got a transaction into the pool. */
const MOST_TRIES = 25;
/** A simulation ignores the limit, but its bytes cost gas. */
const TYPICAL_LIMIT = 200_000n;

/** What a simulation came to. A failed one has its gas too, where the node's log tells it. */
export type Simulation =
  | { readonly gas: bigint; readonly events: readonly RawEvent[]; readonly failure?: undefined }
  | { readonly gas?: bigint; readonly events?: undefined; readonly failure: string };

/** Runs messages on the node, unsigned. It finds the sequence that the node's pool is at by itself. */
export async function simulate(
  { chain, accounts, pool, fees, signer }: Services,
  from: string,
  messages: readonly Message[],
  memo?: string,
): Promise<Simulation> {
  const place = pool.placeOf(from);
  // Where the key is unknown, the node puts in one of its own.
  const signing = from === signer?.address ? signer : { mode: SignMode.SIGN_MODE_DIRECT };
  const docAt = (sequence: number) =>
    build({
      chainId: chain.id,
      from,
      accountNumber: 0n,
      sequence,
      messages,
      memo,
      gasLimit: TYPICAL_LIMIT,
      // Taking a fee is an eighth of a small transaction's gas. One unit does that work, and any payer has it.
      fee: { denom: fees.denom, amount: fees.feeFor(1n) > 0n ? 1n : 0n },
      timeoutHeight: chain.node.height + PREPARED_LIFETIME,
    });

  const attempt = async () => {
    const sequence = place.sequence ?? (await accounts.read(from)).sequence;
    place.sequence ??= sequence;
    const txBytes = assemble(partsOf(docAt(sequence), signing), "");
    return chain.node.query(SIMULATE, { txBytes });
  };

  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const guess = place.sequence;
    const { value, failure } = await (tries === 0 ? attempt() : place.betweenBroadcasts(attempt));
    if (failure === undefined) {
      if (!value.gasInfo?.gasUsed) throw networkError("simulated a transaction and told no gas");
      return { gas: value.gasInfo.gasUsed, events: value.result?.events ?? [] };
    }
    // On an idle backend, the last height that the node mentioned may be older than any lifetime.
    if (tries === 0 && /tx timeout height/.test(failure)) {
      await chain.head();
      continue;
    }
    const expected = expectedSequence(failure);
    if (expected === undefined) return { failure, gas: gasIn(failure) };
    // A broadcast that was answered meanwhile knows better.
    if (tries > 0 || guess === undefined || place.sequence === guess) place.sequence = expected;
  }
  throw networkError("expects another sequence each time that this account's transaction is simulated");
}

/** The node's own figure comes last, after anything that a contract wrote. */
function gasIn(log: string): bigint | undefined {
  const digits = [...log.matchAll(/gas used: '(\d+)'/g)].at(-1)?.[1];
  return digits === undefined ? undefined : BigInt(digits);
}
