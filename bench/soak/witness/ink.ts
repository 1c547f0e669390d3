import { readFile } from "node:fs/promises";
import { ApiPromise, WsProvider } from "@polkadot/api";
import { Abi, ContractPromise } from "@polkadot/api-contract";
import type { Message } from "../faults/lag.js";
import { inkAt } from "../faults/laggards.js";
import { type Action, addressesOf, type Landed, type OpenWitness, typeOf } from "./witness.js";

const ARTIFACTS = new URL("../../../packages/adapter-ink/contract/artifacts/", import.meta.url);
const artifact = (name: string) => readFile(new URL(`${name}.contract`, ARTIFACTS), "utf8");
const integer = (value: unknown) => BigInt(String(value));

export const open: OpenWitness = async (node) => {
  const { contract, token } = addressesOf(node);
  const api = await ApiPromise.create({ provider: new WsProvider(node.url), noInitWarn: true });
  const abi = new Abi(await artifact("escrow"));
  const psp22: Message = new ContractPromise(api, await artifact("psp22"), token).query;
  const system: Message = api.query.system ?? {};
  const gasLimit = api.createType("WeightV2", { refTime: 100_000_000_000n, proofSize: 1_000_000n });

  const holding = async (address: string) => ({
    native: integer((await system.account(address)).data.free),
    token: integer((await psp22["psp22::balanceOf"](address, { gasLimit }, address)).output.asOk),
  });

  function actionOf({ event, topics }: Message): Action {
    const kind = abi.events.find(({ signatureTopic }) => topics[0].eq(signatureTopic));
    const [id, , , share] = kind?.fromU8a(event.data[1]).args ?? [];
    const type = typeOf(kind?.identifier.split("::").at(-1) ?? "");
    return {
      type,
      ref: id?.toHex().slice(2) ?? "",
      ...(type === "completed" && { sellerShare: integer(share) }),
    };
  }

  function outcomeOf(from: string, records: Message[]): Pick<Landed, "ok" | "fee" | "storage" | "actions"> {
    const named = (method: string) => records.filter(({ event }) => event.method === method);
    const total = (method: string, side: string) =>
      named(method)
        .filter(({ event }) => event.data[side].eq(from))
        .reduce((sum, { event }) => sum + integer(event.data.amount ?? event.data.transferred), 0n);
    return {
      ok: named("ExtrinsicSuccess").length > 0,
      fee: integer(named("TransactionFeePaid")[0]?.event.data.actualFee),
      storage: total("TransferAndHold", "source") - total("TransferOnHold", "dest"),
      actions: named("ContractEmitted")
        .filter(({ event }) => event.data[0].eq(contract))
        .map(actionOf),
    };
  }

  return {
    height: async () => (await api.rpc.chain.getHeader()).number.toNumber(),
    holding,
    locked: () => holding(contract),
    async block(height) {
      const at = await api.rpc.chain.getBlockHash(height);
      const { extrinsics } = (await api.rpc.chain.getBlock(at)).block;
      if (!extrinsics.some(({ isSigned }) => isSigned)) return [];
      const records: Message[] = [...(await system.events.at(at))];
      return [...extrinsics].flatMap(({ isSigned, hash, signer }, index) => {
        if (!isSigned) return [];
        const own = records.filter(
          ({ phase }) => phase.isApplyExtrinsic && phase.asApplyExtrinsic.eqn(index),
        );
        return { hash: hash.toHex(), from: String(signer), height, ...outcomeOf(String(signer), own) };
      });
    },
    laggard: async (height) => inkAt(height, (await api.rpc.chain.getBlockHash(height)).toHex()),
    close: () => api.disconnect(),
  };
};
