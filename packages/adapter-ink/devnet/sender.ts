import { CrossholdError } from "@crosshold/core";
import type { ApiPromise } from "@polkadot/api";
import type { SubmittableExtrinsic } from "@polkadot/api/types";
import type { KeyringPair } from "@polkadot/keyring/types";
import type { DispatchError, Event } from "@polkadot/types/interfaces";

/** Signs a call, and gives its events once it is in a block. */
export type Send = (call: SubmittableExtrinsic<"promise">) => Promise<Event[]>;

/** Sends as `pair`, counting its nonces so that calls need not wait for each other. */
export async function sender(api: ApiPromise, pair: KeyringPair): Promise<Send> {
  let nonce = (await api.rpc.system.accountNextIndex(pair.address)).toNumber();
  const nameOf = (error: DispatchError) =>
    error.isModule ? api.registry.findMetaError(error.asModule).name : error;

  return (call) =>
    new Promise((resolve, reject) => {
      const fail = (reason: unknown) =>
        reject(new CrossholdError("REJECTED", `The devnet's ${call.method.method} failed: ${reason}.`));
      // Left to end with the transaction: polkadot.js unsubscribes late, and logs an error if it has closed by then.
      const watching = call.signAndSend(pair, { nonce: nonce++, era: 0 }, (result) => {
        if (!result.isCompleted) return;
        if (result.dispatchError) fail(nameOf(result.dispatchError));
        else if (result.isError) fail(result.internalError ?? result.status.type);
        else resolve(result.events.map(({ event }) => event));
      });
      watching.catch(fail);
    });
}
