import { Secp256k1Wallet } from "@cosmjs/amino";
import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { fromHex, toBase64, toBech32, toUtf8 } from "@cosmjs/encoding";
import { coins, DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { calculateFee } from "@cosmjs/stargate";
import { QueryBalanceRequest, QueryBalanceResponse } from "cosmjs-types/cosmos/bank/v1beta1/query";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { ContinuousVestingAccount } from "cosmjs-types/cosmos/vesting/v1beta1/vesting";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { accounts, CHAIN_ID, GAS_PRICE, NATIVE, PREFIX, STABLE } from "../devnet/accounts.js";
import { FEE_COLLECTOR } from "../devnet/app/bank.js";
import { startNode } from "../devnet/node/index.js";
import { startChain } from "./chain.js";

const [alice, bob] = accounts;
const FEE = calculateFee(600_000, GAS_PRICE);

const connect = async (url, Wallet = DirectSecp256k1Wallet, key = alice.key) =>
  SigningCosmWasmClient.connectWithSigner(url, await Wallet.fromKey(fromHex(key), PREFIX), {
    broadcastPollIntervalMs: 10,
  });

const send = (toAddress, amount = 1) => ({
  typeUrl: "/cosmos.bank.v1beta1.MsgSend",
  value: { fromAddress: alice.address, toAddress, amount: coins(amount, STABLE) },
});

let made = 0;
const newAddress = () => toBech32(PREFIX, new Uint8Array(20).fill(++made));

// `pnpm test:wasmd` holds a real wasmd to the same expectations.
describe("as wasmd does", () => {
  let chain;
  let client;
  beforeAll(async () => {
    chain = await startChain();
    client = await connect(chain.url);
  });
  afterAll(() => chain?.stop());

  const submit = (...messages) => client.signAndBroadcast(alice.address, messages, FEE);
  const held = async (address, denom = STABLE) => Number((await client.getBalance(address, denom)).amount);
  const tokens = async (address) =>
    (await client.queryContractSmart(chain.contracts.cw20, { balance: { address } })).balance;
  const token = (msg) => ({
    typeUrl: "/cosmwasm.wasm.v1.MsgExecuteContract",
    value: {
      sender: alice.address,
      contract: chain.contracts.cw20,
      msg: toUtf8(JSON.stringify(msg)),
      funds: [],
    },
  });
  const transfer = (recipient) => token({ transfer: { recipient, amount: "5" } });
  const rpc = async (body) => (await fetch(chain.url, { method: "POST", body: JSON.stringify(body) })).json();

  async function sign(message, { signer = client, fee = FEE, timeout, ...data } = {}) {
    const signerData = { ...(await client.getSequence(alice.address)), chainId: CHAIN_ID, ...data };
    return TxRaw.encode(await signer.sign(alice.address, [message], fee, "", signerData, timeout)).finish();
  }

  test("accounts hold the token, and NFTs are minted in parallel", async () => {
    expect(await tokens(bob.address)).toBe("1000000000000");
    const nfts = await Promise.all([alice, bob].map(({ address }) => chain.mintNft(address)));
    const owners = nfts.map(({ id, tokenId }) =>
      client.queryContractSmart(id, { owner_of: { token_id: tokenId } }),
    );
    expect(await Promise.all(owners)).toMatchObject([{ owner: alice.address }, { owner: bob.address }]);
  });

  test.each([
    ["direct", DirectSecp256k1Wallet],
    ["amino", Secp256k1Wallet],
  ])("%s signatures are verified", async (_, Wallet) => {
    const [signer, to] = [await connect(chain.url, Wallet), newAddress()];
    for (const wrong of [{ chainId: "other-1" }, { accountNumber: 999 }]) {
      await expect(client.broadcastTx(await sign(transfer(to), { signer, ...wrong }))).rejects.toMatchObject({
        code: 4,
      });
    }
    await client.broadcastTx(await sign(transfer(to), { signer, timeout: 1_000_000n }), 60_000, 10);
    expect(await tokens(to)).toBe("5");
  });

  test.each([
    [32, "account sequence mismatch, expected", { sequence: 999 }],
    [
      13,
      "insufficient fees; got: 1ustake required: 15000ustake",
      { fee: { ...FEE, amount: coins(1, NATIVE) } },
    ],
    [11, "out of gas in location", { fee: calculateFee(20_000, GAS_PRICE) }],
    [30, "timeout height: 1: tx timeout height", { timeout: 1n }],
  ])("the mempool refuses with code %d", async (code, log, options) => {
    const sent = client.broadcastTxSync(await sign(send(bob.address), options));
    await expect(sent).rejects.toMatchObject({ code, log: expect.stringContaining(log) });
  });

  test("waiting transactions use up sequences, are not taken twice, and share a block", async () => {
    const [to, { sequence }] = [newAddress(), await client.getSequence(alice.address)];
    const [first, second] = [await sign(send(to)), await sign(send(to), { sequence: sequence + 1 })];
    await chain.pause();
    onTestFinished(() => chain.resume());
    const hashes = [await client.broadcastTxSync(first), await client.broadcastTxSync(second)];
    await expect(client.broadcastTxSync(first)).rejects.toThrow("tx already exists in cache");
    await expect(client.simulate(alice.address, [send(to)], "")).rejects.toThrow(
      `expected ${sequence + 2}, got ${sequence}`,
    );
    expect(await held(to)).toBe(0);
    await chain.resume();
    const [a, b] = await Promise.all(hashes.map((hash) => vi.waitUntil(() => client.getTx(hash), 30_000)));
    expect([b.height, b.txIndex, await held(to)]).toEqual([a.height, 1, 2]);
  });

  test("a failed message undoes those before it, and the fee is kept", async () => {
    const [to, before] = [newAddress(), await held(alice.address, NATIVE)];
    expect(await submit(send(to), transfer(to), send(FEE_COLLECTOR))).toMatchObject({
      code: 4,
      rawLog: `failed to execute message; message index: 2: ${FEE_COLLECTOR} is not allowed to receive funds: unauthorized`,
    });
    expect([await held(to), await tokens(to), await held(alice.address, NATIVE)]).toEqual([
      0,
      "0",
      before - 15_000,
    ]);
  });

  test("a failed sub-message undoes its caller", async () => {
    const { escrow } = chain.contracts;
    const { code, rawLog } = await submit(
      token({ send: { contract: escrow, amount: "5", msg: toBase64(toUtf8("nonsense")) } }),
    );
    expect([code, await tokens(escrow)]).toEqual([5, "0"]);
    // Today's wasmd does not say that the failure was in a sub-message.
    expect(rawLog).toMatch(
      /index: 0: (dispatch: submessages: )?Crosshold::HookRefused: .*: execute wasm contract failed$/,
    );
  });

  test("a contract that never stops runs out of gas", async () => {
    const result = await submit(token({ behave: { burn_gas: {} } }), transfer(bob.address));
    expect(result).toMatchObject({ code: 11, rawLog: expect.stringContaining("gasWanted: 600000") });
  });

  test("a simulation changes nothing, and a failed one gives the contract's error", async () => {
    const to = newAddress();
    expect(await client.simulate(alice.address, [transfer(to)], "")).toBeGreaterThan(60_000);
    expect(await tokens(to)).toBe("0");
    await expect(client.simulate(alice.address, [token({ nonsense: {} })], "")).rejects.toThrow(
      /\(6\): rpc error: code = Unknown desc = failed to execute message; message index: 0: Error parsing .*: execute wasm contract failed \[/,
    );
  });

  test("vesting coins are locked until their time", async () => {
    const key = "07".repeat(32);
    const [{ address }] = await (await DirectSecp256k1Wallet.fromKey(fromHex(key), PREFIX)).getAccounts();
    const now = await chain.time();
    const vest = {
      typeUrl: "/cosmos.vesting.v1beta1.MsgCreateVestingAccount",
      value: { ...send(address, 100).value, endTime: BigInt(now + 100), delayed: false },
    };
    expect((await submit(vest)).code).toBe(0);
    expect((await submit(vest)).rawLog).toContain("already exists");
    await client.sendTokens(alice.address, address, coins(100_000, NATIVE), FEE);
    await chain.setTime(now + 40);
    const owner = await connect(chain.url, DirectSecp256k1Wallet, key);
    // From SDK 0.54 a new account's number has 64 bits, which is more than CosmJS's own look-up takes.
    const account = await owner.forceGetQueryClient().auth.account(address);
    const { accountNumber } = ContinuousVestingAccount.decode(account.value).baseVestingAccount.baseAccount;
    let sequence = 0;
    const spend = async (amount) => {
      const { typeUrl, value } = send(bob.address, amount);
      const message = { typeUrl, value: { ...value, fromAddress: address } };
      const data = { accountNumber, sequence: sequence++, chainId: CHAIN_ID };
      const signed = await owner.sign(address, [message], FEE, "", data);
      return (await owner.broadcastTx(TxRaw.encode(signed).finish(), 60_000, 10)).code;
    };
    expect([await spend(41), await spend(40), await chain.time()]).toEqual([5, 0, now + 40]);
  });

  test("past heights can be queried, searched and paged, in a batch", async () => {
    const to = newAddress();
    const heights = [];
    for (let i = 0; i < 3; i++) heights.push((await submit(send(to))).height);
    const data = Buffer.from(QueryBalanceRequest.encode({ address: to, denom: STABLE }).finish()).toString(
      "hex",
    );
    const query = `transfer.recipient='${to}'`;
    const calls = [
      ["abci_query", { path: "/cosmos.bank.v1beta1.Query/Balance", data, height: String(heights[1]) }],
      ["tx_search", { query: `${query} AND tx.height>${heights[0]}`, order_by: "asc" }],
      ["tx_search", { query, order_by: "desc", per_page: "2", page: "2" }],
      ["tx_search", { query, page: "2" }],
      ["block_results", { height: String(heights[0]) }],
    ];
    const [past, later, last, beyond, results] = await rpc(
      calls.map(([method, params], id) => ({ jsonrpc: "2.0", id, method, params })),
    );
    const found = ({ result }) => result.txs.map(({ height }) => Number(height));
    expect(
      QueryBalanceResponse.decode(Buffer.from(past.result.response.value, "base64")).balance.amount,
    ).toBe("2");
    expect([found(later), found(last)]).toEqual([heights.slice(1), [heights[0]]]);
    expect(beyond.error.data).toBe("page should be within [1, 1] range, given 2");
    expect(results.result.txs_results).toMatchObject([{ code: 0, gas_wanted: FEE.gas }]);
  });
});

describe("the devnet's own controls", () => {
  async function started(options) {
    const node = await startNode(options);
    onTestFinished(node.stop);
    return { node, client: await connect(node.url) };
  }

  test("a manual clock stays in its second for thousands of blocks, and does not go back", async () => {
    const { node, client } = await started({ clock: "manual" });
    const time = await node.time();
    await node.makeBlocks(5_000);
    expect(await client.signAndBroadcast(alice.address, [send(bob.address)], FEE)).toMatchObject({
      code: 0,
      height: 5_002,
    });
    expect(await node.time()).toBe(time);
    await expect(node.setTime(time - 1)).rejects.toMatchObject({ code: "INVALID_INPUT" });
  });

  test("a live clock runs on from the time that was set", async () => {
    const { node } = await started();
    const time = (await node.time()) + 86_400;
    await node.setTime(time);
    await expect.poll(node.time, { timeout: 30_000 }).toBeGreaterThan(time);
  });

  test("a transaction that times out while paused leaves the mempool", async () => {
    const { node, client } = await started({ clock: "manual" });
    await node.pause();
    const hash = await client.signAndBroadcastSync(alice.address, [send(bob.address)], FEE, "", 2n);
    await node.makeBlocks(2);
    await node.resume();
    expect(await client.getTx(hash)).toBeNull();
    expect((await client.signAndBroadcast(alice.address, [send(bob.address)], FEE)).code).toBe(0);
  });

  test("a port that is taken is a clear error", async () => {
    const { node } = await started();
    await expect(startNode({ port: Number(new URL(node.url).port) })).rejects.toThrow("Choose another");
  });
});
