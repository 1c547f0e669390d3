import { ApiPromise, Keyring, WsProvider } from "@polkadot/api";
import { ContractPromise } from "@polkadot/api-contract";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { staleSources } from "../../../scripts/source-hashes.mjs";
import { metadata as psp22 } from "../contract/artifacts/psp22.js";
import { metadata as psp34 } from "../contract/artifacts/psp34.js";
import { attachDevnet, startDevnet } from "../devnet/index.js";
import { startNode } from "../devnet/node/index.js";
import { sources } from "../devnet/runtime/build.mjs";

const UNIT = 10n ** 12n;
const PATIENCE = { timeout: 60_000 };
const connect = (url) => ApiPromise.create({ provider: new WsProvider(url) });
const pairOf = (uri, type = "sr25519") => new Keyring({ type }).createFromUri(uri);

test("the committed runtime was built from these sources", () => {
  expect(staleSources(sources)).toEqual([]);
});

describe("the node", () => {
  let node, api, alice, bob, warnings;

  beforeAll(async () => {
    const warn = vi.spyOn(console, "warn");
    node = await startNode({ clock: "manual" });
    api = await connect(node.url);
    warnings = [...warn.mock.calls];
    warn.mockRestore();
    // polkadot.js logs each refusal that these tests ask for.
    vi.spyOn(console, "error").mockImplementation(() => {});
    [alice, bob] = [pairOf("//Alice"), pairOf("//Bob")];
  });
  afterEach(async () => {
    await node.resume();
    await node.releaseFinality();
  });
  afterAll(async () => {
    await api?.disconnect();
    await node?.stop();
    vi.restoreAllMocks();
  });

  const remark = (from, options = {}) =>
    api.tx.system.remark("0x01").signAsync(from, { nonce: -1, ...options });
  const nextNonce = async ({ address }) => (await api.rpc.system.accountNextIndex(address)).toNumber();
  const height = async () => (await api.rpc.chain.getHeader()).number.toNumber();
  const free = async (address, at = api) => (await at.query.system.account(address)).data.free.toBigInt();

  async function watch(extrinsic) {
    const statuses = [];
    await api.rpc.author.submitAndWatchExtrinsic(extrinsic, (status) => statuses.push(status));
    return {
      reaches: (...types) => expect.poll(() => statuses.map(({ type }) => type), PATIENCE).toEqual(types),
      block: () => statuses.find(({ isInBlock }) => isInBlock).asInBlock.toHex(),
    };
  }
  async function land(extrinsic) {
    const watched = await watch(await extrinsic);
    await watched.reaches("Ready", "InBlock", "Finalized");
    return watched.block();
  }

  test("gives polkadot.js nothing to warn about", () => {
    expect(warnings).toEqual([]);
    expect([api.registry.chainTokens, api.registry.chainDecimals]).toEqual([["UNIT"], [12]]);
  });

  test("charges for both dimensions of a weight", async () => {
    const fee = async (refTime, proofSize) =>
      (await api.call.transactionPaymentApi.queryWeightToFee({ refTime, proofSize })).toBigInt();
    expect([await fee(1_000, 0), await fee(0, 1_000)]).toEqual([1_000n, 100_000_000n]);
    expect(api.consts.system.blockWeights.maxBlock.proofSize.toNumber()).toBe(5 * 1024 * 1024);
  });

  test.each(["sr25519", "ed25519", "ecdsa"])("checks %s signatures", async (type) => {
    const pair = pairOf("//Newcomer", type);
    await land(api.tx.balances.transferKeepAlive(pair.address, UNIT).signAsync(alice));
    const misdirected = await remark(pair, {
      genesisHash: `0x${"11".repeat(32)}`,
      era: 0,
      blockHash: `0x${"11".repeat(32)}`,
    });
    await expect(api.rpc.author.submitExtrinsic(misdirected)).rejects.toThrow(/^1010: .*bad signature/);
    await land(remark(pair));
    expect(await nextNonce(pair)).toBe(1);
  });

  test("keeps the state of past blocks, and tells subscribers only of changes", async () => {
    const { address } = pairOf("//Payee");
    const seen = [];
    const stop = await api.query.system.account(address, ({ data }) => seen.push(data.free.toBigInt()));
    const pay = () => land(api.tx.balances.transferKeepAlive(address, UNIT).signAsync(alice, { nonce: -1 }));
    const first = await pay();
    await node.makeBlocks(3);
    await pay();
    await expect.poll(() => seen, PATIENCE).toEqual([0n, UNIT, 2n * UNIT]);
    stop();
    expect(await free(address, await api.at(first))).toBe(UNIT);
    expect(await free(address, await api.at(api.genesisHash))).toBe(0n);
  });

  test("refuses with a real node's codes", async () => {
    const submit = async (extrinsic) => api.rpc.author.submitExtrinsic(await extrinsic);
    const nonce = await nextNonce(alice);
    await node.pause();
    const first = await remark(alice, { nonce });
    await submit(first);
    await expect(submit(first)).rejects.toThrow(/^1013: /);
    await expect(submit(remark(alice, { nonce }))).rejects.toThrow(/^1014: /);
    await node.resume();
    await expect(submit(first)).rejects.toThrow(/^1012: /);
    await expect(submit(remark(alice, { nonce }))).rejects.toThrow(/^1010: .*outdated/);
    await expect(submit(remark(pairOf("//Pauper")))).rejects.toThrow(/^1010: .*Inability to pay/);
  });

  test("answers malformed requests with errors, and carries on", async () => {
    const provider = new WsProvider(node.url);
    await provider.isReady;
    const codeOf = (method, ...params) => provider.send(method, params).catch(({ code }) => code);
    expect(await codeOf("constructor")).toBe(-32601);
    expect(await codeOf("state_getStorage", "0xzz")).toBe(-32602);
    expect(await codeOf("state_getStorage", "0x00", `0x${"22".repeat(32)}`)).toBe(4003);
    expect(await codeOf("state_call", "ContractsApi_call", "0x00")).toBe(4003);
    expect(await codeOf("author_submitExtrinsic", "0x0400")).toBe(1002);
    expect(await provider.send("system_chainType", [])).toBe("Development");
    await provider.disconnect();
  });

  test("holds a transaction back until the nonce before it arrives", async () => {
    const nonce = await nextNonce(alice);
    const later = await watch(await remark(alice, { nonce: nonce + 1 }));
    await later.reaches("Future");
    expect(await nextNonce(alice)).toBe(nonce);
    const block = await land(remark(alice, { nonce }));
    await later.reaches("Future", "Ready", "InBlock", "Finalized");
    expect(later.block()).toBe(block);
  });

  test("lets a tip replace a transaction and jump the queue, but not its signer's earlier nonce", async () => {
    const nonce = await nextNonce(alice);
    await node.pause();
    const replaced = await watch(await remark(alice, { nonce }));
    const sent = [
      await remark(alice, { nonce, tip: 10 }),
      await remark(alice, { nonce: nonce + 1, tip: 10_000 }),
      await remark(bob, { tip: 1_000 }),
    ];
    for (const extrinsic of sent) await api.rpc.author.submitExtrinsic(extrinsic);
    await replaced.reaches("Ready", "Usurped");
    expect(await nextNonce(alice)).toBe(nonce + 2);
    await node.resume();
    const { block } = await api.rpc.chain.getBlock();
    expect(block.extrinsics.slice(1).map((each) => each.toHex())).toEqual(
      [2, 0, 1].map((at) => sent[at].toHex()),
    );
  });

  test.each([
    [2, ["Ready", "InBlock", "Finalized"]],
    [3, ["Ready", "Invalid"]],
  ])("ends a four-block era on time: %i empty blocks", async (blocks, statuses) => {
    await node.pause();
    const { hash, number } = await api.rpc.chain.getHeader();
    const era = api.createType("ExtrinsicEra", { current: number, period: 4 });
    const watched = await watch(await remark(alice, { era, blockHash: hash }));
    await node.makeBlocks(blocks);
    await node.resume();
    await watched.reaches(...statuses);
  });

  test("leaves for the next block what does not fit, and refuses what never would", async () => {
    // Each is over half of the bytes that a block may hold.
    const large = (from) =>
      api.tx.system.remark(`0x${"00".repeat(2_000_000)}`).signAsync(from, { nonce: -1 });
    await node.pause();
    const before = await height();
    for (const from of [alice, bob]) await api.rpc.author.submitExtrinsic(await large(from));
    await node.resume();
    expect([await height(), (await api.rpc.author.pendingExtrinsics()).length]).toEqual([before + 2, 0]);

    const greedy = api.tx.contracts.call(bob.address, 0, { refTime: 1, proofSize: 5_000_000 }, null, "0x");
    await expect(greedy.signAndSend(alice)).rejects.toThrow(/^1010: .*exhaust the block limits/);
  });

  test("holds finality back", async () => {
    const finalized = async () => (await api.rpc.chain.getFinalizedHead()).toHex();
    const before = await finalized();
    await node.holdFinality();
    const watched = await watch(await remark(alice));
    await watched.reaches("Ready", "InBlock");
    expect(await finalized()).toBe(before);
    await node.releaseFinality();
    await watched.reaches("Ready", "InBlock", "Finalized");
    expect(await finalized()).toBe(watched.block());
  });

  test("moves a manual clock only when told, and only forward", async () => {
    const time = (await node.time()) + 86_400;
    await node.setTime(time);
    await node.makeBlocks(20);
    expect((await api.query.timestamp.now()).toNumber()).toBe(time * 1_000);
    await expect(node.setTime(time - 1)).rejects.toThrow(/only moves forward/);
  });

  test("says when its port is taken", async () => {
    await expect(startNode({ port: Number(new URL(node.url).port) })).rejects.toThrow(
      /cannot listen on port/,
    );
  });
});

test("a live clock runs on from where it was set", async ({ onTestFinished }) => {
  const node = await startNode();
  onTestFinished(node.stop);
  const time = (await node.time()) + 86_400;
  await node.setTime(time);
  await expect.poll(node.time, PATIENCE).toBeGreaterThan(time);
});

describe("the furnished devnet", () => {
  let devnet, api;

  beforeAll(async () => {
    devnet = await startDevnet({ clock: "manual" });
    api = await connect(devnet.url);
  });
  afterAll(async () => {
    await api?.disconnect();
    await devnet?.stop();
  });

  async function read(metadata, address, message, ...args) {
    const gasLimit = api.createType("WeightV2", { refTime: 100_000_000_000, proofSize: 1_000_000 });
    const { query } = new ContractPromise(api, metadata, address);
    return (await query[message](devnet.accounts[0].address, { gasLimit }, ...args)).output.asOk.toString();
  }

  test("is named by its genesis, and signs with the usual secret URIs", () => {
    const [alice] = devnet.accounts;
    expect(alice.address).toBe("5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY");
    expect(devnet.config(alice)).toEqual({
      adapter: "ink",
      chain: `polkadot:${api.genesisHash.toHex().slice(2, 34)}`,
      url: devnet.url,
      contract: devnet.contracts.escrow,
      devnet: true,
      signer: { key: "//Alice" },
    });
  });

  test("gives every account the token, and mints NFTs", async () => {
    for (const { address } of devnet.accounts) {
      expect(await read(psp22, devnet.token.id, "psp22::balanceOf", address)).toBe("1000000000000");
    }
    const { address } = devnet.accounts[1];
    const nft = await devnet.mintNft(address);
    expect(await read(psp34, nft.id, "psp34::ownerOf", { U128: nft.tokenId })).toBe(address);
  });

  test("serves a contract's child storage", async () => {
    const { trieId } = (await api.query.contracts.contractInfoOf(devnet.token.id)).unwrap();
    const trie = `0x${Buffer.from(":child_storage:default:").toString("hex")}${trieId.toHex().slice(2)}`;
    const keys = await api.rpc.childstate.getKeys(trie, "0x");
    const values = await Promise.all(keys.map((key) => api.rpc.childstate.getStorage(trie, key.toHex())));
    const balance = api.createType("u128", 10n ** 12n).toHex(true);
    expect(values.filter((value) => value.unwrap().toHex() === balance)).toHaveLength(devnet.accounts.length);
  });

  test("attaches to a running chain, and says what it cannot do there", async () => {
    const attached = await attachDevnet(devnet.url, { dialect: "classic" });
    expect(attached.config()).toMatchObject({ dialect: "classic", contract: attached.contracts.classic });
    expect(attached.contracts.classic).not.toBe(devnet.contracts.classic);
    expect(await attached.time()).toBe(await devnet.time());
    await expect(attached.setTime(4_000_000_000)).rejects.toMatchObject({ code: "UNSUPPORTED" });
    await attached.stop();
    expect((await api.rpc.system.chainType()).isDevelopment).toBe(true);
  });
});
