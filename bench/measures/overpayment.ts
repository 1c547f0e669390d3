import type { Prepared } from "@crosshold/core";
import type { ECDSA, SubmittableTransaction } from "xrpl";
import { startNode } from "../chains/start-node.js";
import { type Finding, type Measure, summarize } from "../measure.js";
import { everyWrite, send } from "./fees/every-write.js";

export const measure: Measure = async function* ({ chains }) {
  if (chains.includes("xrpl")) yield await onXrpl();
  if (chains.includes("cosmwasm")) yield* await onWasmd();
};

/** Before each write, the same transaction is offered for one drop less. */
async function onXrpl(): Promise<Finding> {
  const [{ Wallet, decodeSeed }, { witness }] = await Promise.all([import("xrpl"), import("./fees/xrpl.js")]);
  const node = await startNode("xrpl", { clock: "manual" });
  const counts = {
    transactions: 0,
    "with a fulfillment, transactions": 0,
    "refused for a drop less, transactions": 0,
  };
  try {
    const ledger = await witness(node);
    await everyWrite(node, ledger, async (write) => {
      const { backend, key, verb, args } = write;
      const withOptions = [args[0], ...(verb === "approve" ? [args[1]] : []), { exposeSecret: true }];
      const prepared: Prepared = await Reflect.apply(backend.prepare, backend, [verb, ...withOptions]);
      const tx = prepared.transactions[0]?.unsigned as unknown as SubmittableTransaction;
      const offered = BigInt(tx.Fee ?? 0) - 1n;
      const algorithm = (decodeSeed(key).type === "ed25519" ? "ed25519" : "ecdsa-secp256k1") as ECDSA;
      const { tx_blob } = Wallet.fromSeed(key, { algorithm }).sign({ ...tx, Fee: String(offered) });
      const { result } = await ledger.client.request({ command: "submit", tx_blob, fail_hard: true });

      const outcome = await send(write);
      for (const transaction of outcome.transactions) {
        counts.transactions++;
        if ("Fulfillment" in tx) counts["with a fulfillment, transactions"]++;
        if (result.engine_result === "telINSUF_FEE_P" && (await ledger.paid(transaction)) === offered + 1n)
          counts["refused for a drop less, transactions"]++;
      }
      return outcome;
    }).finally(ledger.close);
  } finally {
    await node.stop();
  }
  const value = counts.transactions - counts["refused for a drop less, transactions"];
  return {
    what: "Fees above the least accepted",
    chain: "xrpl",
    value,
    unit: "transactions",
    atMost: 0,
    from: counts,
  };
}

async function onWasmd(): Promise<Finding[]> {
  const [{ startWasmd }, { DEFAULT_VERSION }, { witness }] = await Promise.all([
    import("../../packages/adapter-cosmwasm/wasmd/index.js"),
    import("../../packages/adapter-cosmwasm/wasmd/build.mjs"),
    import("./fees/cosmwasm.js"),
  ]);
  const what = `Gas limit over gas used, on wasmd ${DEFAULT_VERSION}`;
  const chain = "cosmwasm";
  const wasmd = await startWasmd(DEFAULT_VERSION, {}).catch((error) => {
    if (error?.cause?.code !== "ENOENT") throw error;
    return error.message as string;
  });
  if (typeof wasmd === "string")
    return [{ what: `${what}: SKIPPED\n${wasmd}`, chain, value: 0, unit: "measured" }];

  const samples: { name: string; ratio: number }[] = [];
  try {
    const node = await witness(wasmd);
    await everyWrite(wasmd, node, async (write) => {
      const outcome = await send(write);
      for (const { hash } of outcome.transactions) {
        const { gasWanted, gasUsed } = await node.record(hash);
        samples.push({ name: write.name, ratio: Number(gasWanted) / Number(gasUsed) });
      }
      return outcome;
    }).finally(node.close);
  } finally {
    await wasmd.stop();
  }
  const worst = samples.reduce((one, other) => (other.ratio > one.ratio ? other : one));
  const from = {
    "all ×": summarize(samples.map(({ ratio }) => ratio)),
    [`${worst.name} ×`]: worst.ratio,
    transactions: samples.length,
  };
  return [{ what: `${what}: worst`, chain, value: worst.ratio, unit: "×", atMost: 1.15, from }];
}
