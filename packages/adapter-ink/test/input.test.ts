import { createEscrows } from "@crosshold/core";
import { ApiPromise, WsProvider } from "@polkadot/api";
import { Abi } from "@polkadot/api-contract";
import { Keyring } from "@polkadot/keyring";
import { stringToHex } from "@polkadot/util";
import { decodeAddress, encodeAddress, mnemonicGenerate } from "@polkadot/util-crypto";
import { expect, onTestFinished, test } from "vitest";
import { metadata } from "../contract/artifacts/escrow.js";
import { Substrate } from "../src/chain.js";
import { noticeOf } from "../src/crosshold/events.js";
import { ink } from "../src/index.js";
import { openNode } from "../src/node.js";
import { loadRuntime } from "../src/runtime.js";
import { failure, newAddress, UNIT, useChain } from "./chain.js";

const chain = useChain();
const terms = (more) => ({ seller: chain.seller, amount: "0.1", ...more });
const alice = () => new Keyring({ type: "sr25519" }).createFromUri("//Alice");

async function newApi() {
  const api = await ApiPromise.create({ provider: new WsProvider(chain.devnet.url), noInitWarn: true });
  onTestFinished(() => api.disconnect());
  return api;
}

test("one key under any prefix is one account, written with the chain's prefix even when that is 0", async () => {
  const line = await chain.line();
  line.edit("system_properties", (properties) => ({ ...properties, ss58Format: 0 }));
  const buyer = await chain.open({ url: line.url });
  const escrows = [];
  for (const prefix of [0, 2, 42]) {
    escrows.push(
      (await buyer.initiate(terms({ seller: encodeAddress(chain.seller, prefix), key: "one" }))).escrow,
    );
  }
  expect(new Set(escrows.map(({ id }) => id)).size).toBe(1);
  expect(escrows[0].seller).toBe(encodeAddress(chain.seller, 0));
});

test("bad terms are refused before anything is sent", async () => {
  const line = await chain.line();
  const buyer = await chain.open({ url: line.url });
  const { escrow, psp22, psp34 } = chain.devnet.contracts;
  const cases = [
    [{ seller: `${chain.seller.slice(0, -1)}z` }, "INVALID_ADDRESS"],
    [{ seller: encodeAddress(new Uint8Array(32)) }, "INVALID_ADDRESS"],
    [{ seller: escrow }, "INVALID_ADDRESS"],
    [{ amount: 2n ** 128n }, "INVALID_AMOUNT"],
    [{ asset: `token:${psp34}` }, "INVALID_ASSET"],
    [{ asset: `token:${newAddress()}` }, "INVALID_ASSET"],
    [{ asset: `nft:${psp22}:1`, amount: undefined }, "INVALID_ASSET"],
    [{ asset: `nft:${psp34}:u8-256`, amount: undefined }, "INVALID_ASSET"],
  ];
  for (const [fault, code] of cases) expect((await failure(buyer.initiate(terms(fault)))).code).toBe(code);
  expect(line.sent("author_")).toEqual([]);
});

test.each(["7", "u8-7", "u64-18446744073709551615", "0x6869"])(
  "the token id %s survives the chain",
  async (tokenId) => {
    const asset = { kind: "nft", id: chain.devnet.contracts.psp34, tokenId };
    expect((await (await chain.open()).initiate({ seller: chain.seller, asset })).escrow.asset).toEqual(
      asset,
    );
  },
);

test("an address with no contract or another one is refused, as is a chain without the pallet", async () => {
  const refusal = async (overrides) => {
    const { code, message } = await failure(chain.open(overrides));
    return `${code}: ${message}`;
  };
  expect(await refusal({ contract: newAddress() })).toMatch(/^WRONG_CONTRACT.*no contract/);
  expect(await refusal({ contract: chain.devnet.contracts.classic })).toMatch(/^WRONG_CONTRACT.*classic/);
  const line = await chain.line();
  line.edit("state_getMetadata", (hex) =>
    hex.replaceAll(stringToHex("Contracts").slice(2), stringToHex("Something").slice(2)),
  );
  expect(await refusal({ url: line.url })).toMatch(/^UNSUPPORTED.*pallet-contracts/);
});

test.each(["sr25519", "ed25519", "ecdsa"])("an %s mnemonic signs, at the quoted fee", async (keyType) => {
  const buyer = await chain.open({ keyType, signer: { key: `${mnemonicGenerate()}//escrow` } });
  await chain.pay(buyer.address, UNIT);
  const { fee } = await buyer.estimate("initiate", terms());
  expect((await buyer.initiate(terms())).transactions[0].fee).toBe(fee);
});

test("a KeyringPair, a keystore and an extension's Signer each sign", async () => {
  const { registry } = await newApi();
  const pair = alice();
  const signPayload = async (payload) =>
    registry.createType("ExtrinsicPayload", payload, { version: 4 }).sign(pair);
  const keystore = {
    signer: { key: JSON.stringify(alice().toJson("open sesame")) },
    password: { key: "open sesame" },
  };
  for (const overrides of [
    { signer: pair },
    keystore,
    { signer: { address: pair.address, signer: { signPayload } } },
  ]) {
    expect((await (await chain.open(overrides)).initiate(terms())).escrow.buyer).toBe(pair.address);
  }
  const impostor = await chain.open({
    signer: { address: chain.devnet.accounts[2].address, signer: { signPayload } },
  });
  expect((await failure(impostor.initiate(terms()))).code).toBe("SIGNER_REFUSED");
  for (const overrides of [
    { signer: { signPayload } },
    { ...keystore, password: undefined },
    { signer: { key: "hunter2" } },
  ]) {
    const { code, message } = await failure(chain.open(overrides));
    expect([code, message.includes("hunter2")]).toEqual(["INVALID_CONFIG", false]);
  }
}, 60_000);

test("a caller's ApiPromise is used, and stays open", async () => {
  const api = await newApi();
  const main = { ...chain.devnet.config(chain.devnet.accounts[0]), url: undefined, api };
  const escrows = await createEscrows({ backends: { main } }, { adapters: [ink] });
  const { transactions } = await (await escrows.backend("main")).initiate(terms());
  await escrows.close();
  expect((await api.rpc.chain.getHeader()).number.toNumber()).toBe(transactions[0].height);
});

test("events are known by their signature topic, in whatever order the metadata lists them", async () => {
  const [buyer, seller] = [await chain.open(), await chain.open({}, 1)];
  const { escrow, transactions } = await buyer.initiate(terms({ fund: true }));
  await buyer.approve(escrow.id);
  await seller.cancel(escrow.id);
  const node = await openNode({ url: chain.devnet.url });
  onTestFinished(() => node.close());
  const substrate = new Substrate(node, await loadRuntime(node), "", 42);
  const { events } = await substrate.emitted(
    buyer.contract,
    transactions[0].height,
    transactions[0].height + 2,
  );
  const unknown = { ...events[0], topics: [`0x${"ab".repeat(32)}`], data: decodeAddress(chain.seller) };

  const reversed = { ...metadata, spec: { ...metadata.spec, events: metadata.spec.events.toReversed() } };
  for (const abi of [new Abi(metadata), new Abi(reversed)]) {
    const types = [unknown, ...events].map((event) => noticeOf(abi, substrate, event)?.type);
    expect(types).toEqual([undefined, "initiated", "funded", "approved", "cancelled"]);
  }
});
