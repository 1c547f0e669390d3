import assert from "node:assert/strict";
import { ApiPromise, Keyring, type SubmittableResult, WsProvider } from "@polkadot/api";
import { tokenOf, type Watched, type Witness } from "./witness.js";

type Records = SubmittableResult["events"];

const WEIGHT = { refTime: 50_000_000_000n, proofSize: 500_000n };

export async function witness(devnet: Watched): Promise<Witness> {
  const api = await ApiPromise.create({ provider: new WsProvider(devnet.url), noInitWarn: true });
  const keyring = new Keyring({ type: "sr25519" });
  const pair = keyring.addFromUri(devnet.accounts.at(-1)?.key ?? "");
  const selector = api.registry.hash(Buffer.from("set_blocked")).subarray(0, 4);
  return {
    async paid({ hash, height }) {
      const at = await api.rpc.chain.getBlockHash(height);
      const index = (await api.rpc.chain.getBlock(at)).block.extrinsics.findIndex((each) =>
        each.hash.eq(hash),
      );
      const records = (await (await api.at(at)).query.system?.events?.()) as unknown as Records;
      // The whole limit is withdrawn, and what was not used comes back. The adapter reads another event.
      const moved = (method: string) =>
        records
          .filter(({ phase }) => phase.isApplyExtrinsic && phase.asApplyExtrinsic.eqn(index))
          .filter(({ event }) => event.section === "balances" && event.method === method)
          .map(({ event }) => BigInt(String(event.data[1])));
      const [withdrawn] = moved("Withdraw");
      assert.ok(withdrawn, `${hash} paid no fee.`);
      return withdrawn - (moved("Deposit").at(-1) ?? 0n);
    },
    payee: {
      blocks: "token",
      setBlocked: (address, blocked) =>
        new Promise((resolve, reject) => {
          const data = Buffer.concat([selector, keyring.decodeAddress(address), Buffer.of(Number(blocked))]);
          api.tx.contracts
            ?.call?.(tokenOf(devnet), 0, WEIGHT, null, `0x${data.toString("hex")}`)
            .signAndSend(pair, ({ isFinalized, isError, dispatchError }) => {
              if (isError || dispatchError) reject(new Error(`set_blocked failed: ${dispatchError}`));
              else if (isFinalized) resolve(undefined);
            })
            .catch(reject);
        }),
    },
    close: () => api.disconnect(),
  };
}
