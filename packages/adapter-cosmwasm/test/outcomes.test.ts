import { fromBase64, toBase64 } from "@cosmjs/encoding";
import { coins } from "@cosmjs/stargate";
import { createSecret } from "@crosshold/core";
import { SimulateResponse } from "cosmjs-types/cosmos/tx/v1beta1/service";
import { Tx } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { expect, test } from "vitest";
import { failure, newAddress, useChain } from "./backends.js";
import { startChain } from "./chain.js";
import { cosmjs, FEE } from "./tokens.js";

const bench = useChain(() => startChain());
const refusing = (data) => () => ({ error: { code: -32603, message: "Internal error", data } });
const indexOff = refusing("transaction indexing is disabled");
const verdict = (code, log) => ({ result: { code, codespace: "sdk", log } });
const signedIn = (line) =>
  line.sent("broadcast_tx_sync").map(({ params }) => Tx.decode(fromBase64(params.tx)));

async function throughLine(config = {}, index = 0) {
  const line = await bench.line();
  return { line, buyer: await bench.open({ url: line.url, ...config }, index) };
}

/** Starts an escrow, and stops waiting a little after its broadcast. */
function abandoned(buyer) {
  const abort = new AbortController();
  const onProgress = ({ stage }) => void (stage === "broadcast" && setTimeout(() => abort.abort(), 300));
  return failure(buyer.initiate(bench.terms(), { onProgress, signal: abort.signal }));
}

/** Changes the node's answers to the queries whose path ends so. */
const editQuery = (line, path, edit) =>
  line.answer("abci_query", async (params, ask) => {
    const reply = await ask();
    if (params.path.endsWith(path)) Object.assign(reply.result.response, edit(reply.result.response, params));
    return reply;
  });

const simulating = (line, gasUsed) =>
  editQuery(line, "Simulate", () => ({
    value: toBase64(SimulateResponse.encode(SimulateResponse.fromPartial({ gasInfo: { gasUsed } })).finish()),
  }));

test("a hundred escrows and their quotes go out at once from one signer, each signed once", async () => {
  const { line, buyer } = await throughLine({ pollInterval: "500ms" }, 2);
  const terms = bench.terms({ fund: true });
  const many = (count, start) => Promise.all(Array.from({ length: count }, start));
  const [results, quotes] = await Promise.all([
    many(100, () => buyer.initiate(terms)),
    many(20, (_, index) =>
      buyer.head().then(() => buyer.estimate("initiate", { ...terms, key: `${index}` })),
    ),
  ]);
  expect(new Set(results.map(({ escrow }) => escrow.id)).size).toBe(100);
  expect(quotes.every(({ fee }) => fee > 0n)).toBe(true);
  expect(new Set(line.sent("broadcast_tx_sync").map(({ params }) => params.tx)).size).toBe(100);
});

test("a quote and a write find the sequence after another program's transactions in the pool", async () => {
  const [one, other] = await Promise.all([bench.open(), bench.open()]);
  await bench.chain.pause();
  const writes = [];
  for (const buyer of [other, other, one]) {
    await new Promise((sent, failed) => {
      writes.push(
        buyer.initiate(bench.terms(), { onProgress: ({ stage }) => void (stage === "broadcast" && sent(0)) }),
      );
      writes.at(-1).catch(failed);
    });
  }
  expect((await other.estimate("initiate", bench.terms())).simulated).toBe(true);
  await bench.chain.resume();
  expect(new Set((await Promise.all(writes)).map(({ escrow }) => escrow.id)).size).toBe(3);
});

test("a wrong sequence is tried again, with no second escrow", async () => {
  const { line, buyer } = await throughLine({}, 3);
  const replies = [verdict(32, "account sequence mismatch, expected 0, got 1: incorrect account sequence")];
  line.answer("broadcast_tx_sync", (_, ask) => replies.pop() ?? ask());
  await buyer.initiate(bench.terms());
  expect(signedIn(line)).toHaveLength(2);
  expect((await buyer.list()).escrows).toHaveLength(1);
});

test("a warm write asks the node once before it broadcasts", async () => {
  const { line, buyer } = await throughLine();
  const terms = bench.terms({ asset: bench.chain.token });
  const { id } = (await buyer.initiate(terms)).escrow;
  for (const write of [() => buyer.deposit(id), () => buyer.approve(id), () => buyer.initiate(terms)]) {
    const before = line.posts().length;
    await write();
    const methods = line
      .posts()
      .slice(before)
      .map(([{ method }]) => method);
    expect(methods.indexOf("broadcast_tx_sync"), String(methods)).toBe(1);
  }
});

test("the limit and the fee follow the multiplier exactly, round up, and are what is signed", async () => {
  const { line, buyer } = await throughLine({ gasMultiplier: 1.6 });
  simulating(line, 100_001n);
  const [rounded] = (await buyer.estimate("initiate", bench.terms())).transactions;
  expect(rounded).toMatchObject({ fee: 4_001n, units: { gasLimit: 160_002n } });

  simulating(line, 100_000n);
  await buyer.initiate(bench.terms()).catch(() => {});
  expect(signedIn(line)[0].authInfo.fee).toMatchObject({
    gasLimit: 160_000n,
    amount: coins(4_000, "ustake"),
  });
});

test("running out of gas is told as that, with the hash and the fee", async () => {
  const { line, buyer } = await throughLine({ gasMultiplier: 1 });
  simulating(line, 100_000n);
  expect(await failure(buyer.initiate(bench.terms({ fund: true })))).toMatchObject({
    code: "OUT_OF_GAS",
    transactions: [{ hash: expect.stringMatching(/^[0-9A-F]{64}$/), fee: 2_500n }],
  });
});

test("a transaction that fails in its block is a failure, with its hash, height and reason", async () => {
  const account = bench.chain.accounts[4];
  const buyer = await bench.open({}, 4);
  const amount = (await buyer.balance()).amount - 100_000n;
  // A simulation does not see what a transaction in the pool will spend.
  await bench.chain.pause();
  const value = {
    fromAddress: account.address,
    toAddress: newAddress(),
    amount: coins(String(amount), "ustake"),
  };
  const wallet = await cosmjs(bench.chain, account);
  await wallet.signAndBroadcastSync(
    account.address,
    [{ typeUrl: "/cosmos.bank.v1beta1.MsgSend", value }],
    FEE,
  );

  const onProgress = ({ stage }) => (stage === "broadcast" ? bench.chain.resume() : undefined);
  expect(await failure(buyer.initiate(bench.terms({ amount, fund: true }), { onProgress }))).toMatchObject({
    code: "INSUFFICIENT_FUNDS",
    transactions: [{ hash: expect.any(String), height: expect.any(Number) }],
  });
  expect((await buyer.list()).escrows).toEqual([]);
});

test("a node's refusal of the fee says to raise the price", async () => {
  const { line, buyer } = await throughLine();
  line.answer("broadcast_tx_sync", () => verdict(13, "insufficient fees; got: 1ustake required: 9ustake"));
  expect(await failure(buyer.initiate(bench.terms()))).toMatchObject({
    code: "REJECTED",
    message: expect.stringContaining("gasPrice"),
  });
});

test("with indexing off, writes are confirmed from blocks, and a secret can be read", async () => {
  const { line, buyer } = await throughLine();
  line.answer("tx", indexOff);
  line.answer("tx_search", indexOff);
  const { secret, hash } = createSecret();
  const release = { kind: "hashlock", hash };
  let pending;
  const onProgress = (progress) => {
    pending ??= progress.pending;
  };
  const made = await buyer.initiate(bench.terms({ release, expiresIn: "1h", fund: true }), { onProgress });
  await buyer.approve(made.escrow.id, { secret });
  expect((await buyer.query(made.escrow.id)).secret).toBe(secret.reveal());

  for (let more = 0; more < 4; more++) await buyer.initiate(bench.terms());
  expect((await buyer.settle(pending)).transactions).toEqual(made.transactions);
  expect(line.sent("tx_search")).toEqual([]);

  editQuery(
    line,
    "Account",
    (_, { height }) => height && { code: 18, log: `failed to load state at height ${height}` },
  );
  expect((await failure(buyer.settle(pending))).code).toBe("OUTCOME_UNKNOWN");
});

test("a lost transaction is dead once its last block has passed, or another has its sequence", async () => {
  const { line, buyer } = await throughLine({}, 5);
  line.answer("broadcast_tx_sync", () => verdict(0, ""));
  const { code, pending } = await abandoned(buyer);
  expect(code).toBe("OUTCOME_UNKNOWN");
  const { timeoutHeight } = signedIn(line)[0].body;

  editQuery(line, "Account", () => ({ height: String(timeoutHeight - 1n) }));
  expect((await failure(buyer.settle(pending, { timeout: "300ms" }))).code).toBe("OUTCOME_UNKNOWN");
  editQuery(line, "Account", () => ({ height: String(timeoutHeight) }));
  expect((await failure(buyer.settle(pending))).code).toBe("DROPPED");

  const other = await bench.open({}, 5);
  await other.initiate(bench.terms());
  expect((await failure(other.settle(pending))).code).toBe("REPLACED");
});

test.each(["0.34.27", "0.37.2", "0.38.12", "1.0.1", ""])(
  "events are read from CometBFT %j with an empty log",
  async (version) => {
    const line = await bench.line();
    const spell = version.startsWith("0.34") ? btoa : String;
    const restyle = (result) => {
      result.log = "";
      for (const { attributes } of result.events)
        for (const pair of attributes)
          Object.assign(pair, { key: spell(pair.key), value: spell(pair.value) });
    };
    const edit = (method, change) =>
      line.answer(method, async (_, ask) => {
        const reply = await ask();
        if (reply.result) change(reply.result);
        return reply;
      });
    edit("status", ({ node_info }) => Object.assign(node_info, { version }));
    edit("tx", ({ tx_result }) => restyle(tx_result));
    edit("block_results", ({ txs_results }) => txs_results?.forEach(restyle));

    const buyer = await bench.open({ url: line.url });
    const { escrow, transactions } = await buyer.initiate(bench.terms({ fund: true }));
    const seen = [];
    for await (const event of buyer.watch({ since: transactions[0].height })) {
      if (seen.push([event.type, event.escrow.id]) === 2) break;
    }
    expect(seen).toEqual([
      ["initiated", escrow.id],
      ["funded", escrow.id],
    ]);
  },
);

test("a result that cannot be read after the broadcast is unknown, not failed", async () => {
  const { line, buyer } = await throughLine();
  line.answer("tx", () => ({ result: { height: "5", tx: "?", tx_result: { code: 0 } } }));
  expect((await abandoned(buyer)).code).toBe("OUTCOME_UNKNOWN");
});
