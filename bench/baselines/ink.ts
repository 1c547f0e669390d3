import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import { ContractPromise } from "@polkadot/api-contract";
import { metadata } from "../../packages/adapter-ink/contract/artifacts/escrow.js";
import type { Connect } from "./baseline.js";

type WeightV2 = Awaited<ReturnType<ContractPromise["query"][string]>>["gasRequired"];
const AMPLE = { refTime: 500_000_000_000n, proofSize: 3_000_000 };

export const connect: Connect = async ({ url, config, buyer, seller }) => {
  async function open(key: string) {
    const api = await ApiPromise.create({ provider: new WsProvider(url), noInitWarn: true });
    const pair = new Keyring({ type: "sr25519" }).addFromUri(key);
    return { api, pair, escrow: new ContractPromise(api, metadata, String(config.contract)) };
  }
  const [asBuyer, asSeller] = await Promise.all([open(buyer.key), open(seller.key)]);
  const amount = 10n ** BigInt(asBuyer.api.registry.chainDecimals[0] ?? 12);
  const balance = async () =>
    BigInt(String((await asSeller.api.derive.balances.account(seller.address)).freeBalance));

  async function dryRun({ api, pair, escrow }: typeof asBuyer, name: string, args: unknown[], value = 0n) {
    const gasLimit = api.registry.createType<WeightV2>("WeightV2", AMPLE);
    const outcome = await escrow.query[name]?.(pair.address, { gasLimit, value }, ...args);
    assert.ok(outcome?.result.isOk && !outcome.result.asOk.flags.isRevert, `${name} would fail.`);
    return { gasLimit: outcome.gasRequired, answer: Object(outcome.output?.toJSON()).ok };
  }
  async function send(party: typeof asBuyer, name: string, args: unknown[], value = 0n) {
    const { gasLimit, answer } = await dryRun(party, name, args, value);
    await new Promise<void>((resolve, reject) => {
      party.escrow.tx[name]?.({ gasLimit, value }, ...args)
        .signAndSend(party.pair, ({ isFinalized, isError, dispatchError, status }) => {
          if (isError || dispatchError) reject(new Error(`${name} failed: ${dispatchError ?? status}`));
          else if (isFinalized) resolve();
        })
        .catch(reject);
    });
    return answer.ok;
  }

  return {
    async lifecycle(expiresAt, step) {
      const before = await balance();
      const deposit = { asset: "Native", amount };
      const rules = { release: "Mutual", arbitration: null, expiresAt, revocable: false };
      const terms = { buyer: buyer.address, seller: seller.address, deposit, ...rules, key: randomUUID() };

      const id = await step("initiate", () => send(asBuyer, "initiate", [terms, false]));
      await step("deposit", () => send(asBuyer, "deposit", [id], amount));
      await step("buyer approves", () => send(asBuyer, "approve", [id, null, 0]));
      await step("seller approves", () => send(asSeller, "approve", [id, null, 0]));
      const { answer } = await step("query", () => dryRun(asBuyer, "query", [id]));

      assert.equal(answer.escrow.status.state, "Completed");
      // The seller's own fee and storage deposit are far under a tenth of the amount.
      assert.ok((await balance()) - before > (amount * 9n) / 10n, "The seller was not paid.");
    },
    close: () => Promise.all([asBuyer.api.disconnect(), asSeller.api.disconnect()]),
  };
};
