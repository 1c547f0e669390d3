import { fromBase64, fromHex, toBase64 } from "@cosmjs/encoding";
import { SimulateRequest } from "cosmjs-types/cosmos/tx/v1beta1/service";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { QueryContractInfoResponse } from "cosmjs-types/cosmwasm/wasm/v1/query";
import { expect, test } from "vitest";
import { failure, newAddress, useChain } from "./backends.js";
import { startChain } from "./chain.js";

const bench = useChain(() => startChain());
const refusing = (data) => () => ({ error: { code: -32603, message: "Internal error", data } });
const notIndexed = refusing("tx (AB) not found");
const indexOff = refusing("transaction indexing is disabled");
const discarded = refusing("node is not persisting finalize block responses");
const sequenceOf = (tx) => Tx.decode(fromBase64(tx)).authInfo.signerInfos[0].sequence;

const editQuery = (line, path, edit) =>
  line.answer("abci_query", async (params, ask) => {
    const reply = await ask();
    if (params.path.endsWith(path)) Object.assign(reply.result.response, edit(reply.result.response, params));
    return reply;
  });

/** A buyer behind a proxy, with one transaction in a block. */
async function afterOneWrite() {
  const line = await bench.line();
  const buyer = await bench.open({ url: line.url });
  let pending;
  const onProgress = (progress) => {
    pending ??= progress.pending;
  };
  const { transactions } = await buyer.initiate(bench.terms(), { onProgress });
  return { line, buyer, pending, transactions };
}

test("our contract is refused if it has an admin", async () => {
  const line = await bench.line();
  editQuery(line, "ContractInfo", ({ value }) => {
    const info = QueryContractInfoResponse.decode(fromBase64(value));
    info.contractInfo.admin = newAddress();
    return { value: toBase64(QueryContractInfoResponse.encode(info).finish()) };
  });
  expect(await failure(bench.open({ url: line.url }).then((buyer) => buyer.head()))).toMatchObject({
    code: "WRONG_CONTRACT",
    message: expect.stringContaining("has an admin"),
  });
});

test("a node that is behind gets the same bytes again, not an earlier sequence", async () => {
  const { line, buyer } = await afterOneWrite();
  const sent = [];
  line.answer("broadcast_tx_sync", ({ tx }, ask) => {
    if (sent.push(tx) > 2) return ask();
    const log = `account sequence mismatch, expected ${sequenceOf(tx) - 1n}, got ${sequenceOf(tx)}`;
    return { result: { code: 32, codespace: "sdk", log } };
  });
  await buyer.initiate(bench.terms());
  expect(sent).toEqual([sent[0], sent[0], sent[0]]);
});

test("where results are discarded, a lagging index is waited for, but not one that is off", async () => {
  const { line, buyer, pending, transactions } = await afterOneWrite();
  line.answer("block_results", discarded);
  let looks = 0;
  line.answer("tx", (_, ask) => (++looks <= 6 ? notIndexed() : ask()));
  expect((await buyer.settle(pending)).transactions).toEqual(transactions);

  line.answer("tx", indexOff);
  expect((await failure(buyer.settle(pending))).code).toBe("OUTCOME_UNKNOWN");
});

test("an account that pruned state does not find is no proof of a replacement", async () => {
  const { line, buyer, pending } = await afterOneWrite();
  await buyer.initiate(bench.terms());
  line.answer("tx", indexOff);
  editQuery(line, "Account", (_, { height }) => height && { code: 22, log: "account not found" });
  expect((await failure(buyer.settle(pending))).code).toBe("OUTCOME_UNKNOWN");
});

test("a multisig account is refused as unsupported", async () => {
  const line = await bench.line();
  const buyer = await bench.open({ url: line.url });
  const log = "expected *signing.MultiSignatureData, got, *signing.SingleSignatureData";
  editQuery(line, "Simulate", () => ({ code: 6, log }));
  expect(await failure(buyer.initiate(bench.terms()))).toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("multisig"),
  });
});

test("a backend that was idle for millions of blocks still dry-runs", async () => {
  const { line, buyer } = await afterOneWrite();
  const height = 5_000_000;
  line.answer("status", async (_, ask) => {
    const reply = await ask();
    reply.result.sync_info.latest_block_height = String(height);
    return reply;
  });
  editQuery(line, "Simulate", (_, { data }) => {
    const { timeoutHeight } = Tx.decode(SimulateRequest.decode(fromHex(data)).txBytes).body;
    const log = `block height: ${height}, timeout height: ${timeoutHeight}: tx timeout height`;
    return timeoutHeight < height ? { code: 6, log, value: null } : {};
  });
  expect((await buyer.estimate("deploy")).fee).toBeGreaterThan(0n);
});
