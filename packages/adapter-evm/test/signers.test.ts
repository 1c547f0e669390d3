import { inspect } from "node:util";
import { BrowserProvider, HDNodeWallet, NonceManager, VoidSigner, Wallet } from "ethers";
import { describe, expect, onTestFinished, test } from "vitest";
import { failure, useChain } from "./chain.js";

const { devnet, ethers, admin, buyer, stranger, rpc, terms, backend } = await useChain();

/** A browser wallet for the node's own account, which answers `eth_sendTransaction` with `send`. */
function browserWallet(send = (params) => ethers.send("eth_sendTransaction", params)) {
  const request = ({ method, params }) =>
    method === "eth_sendTransaction" ? send(params) : ethers.send(method, params);
  const provider = new BrowserProvider({ request });
  onTestFinished(() => provider.destroy());
  return provider.getSigner();
}

test.for([
  ["a key in upper case without 0x", () => ({ key: buyer.key.slice(2).toUpperCase() }), buyer],
  ["a Wallet", () => new Wallet(buyer.key), buyer],
  ["an HD wallet", () => HDNodeWallet.fromPhrase(`${"test ".repeat(11)}junk`), admin],
  ["a NonceManager", () => new NonceManager(new Wallet(buyer.key, ethers)), buyer],
  ["a JsonRpcSigner", () => admin, admin],
  ["a browser wallet", () => browserWallet(), admin],
])("%s can be the signer", async ([, make, { address }]) => {
  const client = await backend(undefined, { signer: await make() });
  const { escrow } = await client.initiate(terms({ fund: true }));
  expect(escrow).toMatchObject({ buyer: address, state: "funded" });
});

test.for([
  ["a key that is too short", { key: buyer.key.slice(0, -2) }],
  ["a key beyond the curve's order", { key: "f".repeat(64) }],
  ["an object that is no Signer", new (class Keyring {})()],
])("%s is refused, and not repeated", async ([, signer]) => {
  const error = await failure(backend(undefined, { signer }));
  expect(error.code).toBe("INVALID_CONFIG");
  expect(inspect(error)).not.toMatch(/[0-9a-f]{40}/i);
});

test("a signer that declines is told apart from a wallet that fails while sending", async () => {
  const codeWith = async (signer) =>
    (await failure((await backend(undefined, { signer })).initiate(terms()))).code;
  const failing = (code) => browserWallet(() => Promise.reject(Object.assign(new Error("no"), { code })));
  expect(await codeWith(new VoidSigner(buyer.address))).toBe("SIGNER_REFUSED");
  expect(await codeWith(await failing(4001))).toBe("SIGNER_REFUSED");
  expect(await codeWith(await failing(-32603))).toBe("OUTCOME_UNKNOWN");
});

test("a wallet that picks its own nonce is not taken for replaced", async () => {
  const signer = await browserWallet(async ([{ nonce, ...request }]) => {
    await rpc("eth_sendTransactionSync", { from: request.from, to: request.from, nonce });
    await devnet.pause();
    return rpc("eth_sendTransaction", request);
  });
  const client = await backend(undefined, { signer });
  const onProgress = ({ stage }) => void (stage === "broadcast" && setTimeout(devnet.resume, 500));
  expect((await client.initiate(terms(), { onProgress })).escrow.state).toBe("created");
});

describe("prepared transactions", () => {
  test("survive JSON, are signed offline by ethers as they are, and can be submitted twice", async () => {
    const client = await backend(undefined, { address: buyer.address });
    const { quote: _, ...prepared } = await client.prepare(
      "initiate",
      terms({ asset: devnet.token, fund: true }),
    );
    const stored = JSON.parse(JSON.stringify(prepared));
    const wallet = new Wallet(buyer.key);
    const signed = await Promise.all(
      stored.transactions.map(({ unsigned }) => wallet.signTransaction(unsigned)),
    );
    const first = await client.submit(stored, signed);
    expect(first.escrow).toMatchObject({ id: prepared.id, state: "funded" });
    expect((await client.submit(stored, signed)).transactions).toEqual(first.transactions);
  });

  test.for([
    [/another call/, buyer, { value: 1 }],
    [/another chain/, buyer, { chainId: 1 }],
    [/is from/, stranger, { from: undefined }],
  ])("are refused if what was signed %s", async ([reason, { key }, change]) => {
    const client = await backend(undefined, { address: buyer.address });
    const prepared = await client.prepare("initiate", terms());
    const signed = await new Wallet(key).signTransaction({ ...prepared.transactions[0].unsigned, ...change });
    const error = await failure(client.submit(prepared, signed));
    expect(error).toMatchObject({ code: "INVALID_INPUT", message: expect.stringMatching(reason) });
  });
});

test("a backend without a contract can deploy one, which then holds escrows", async () => {
  const deployer = await backend(buyer, { contract: undefined, symbol: "POL" });
  expect((await failure(deployer.initiate(terms()))).code).toBe("INVALID_CONFIG");
  const quote = await deployer.estimate("deploy");
  const { contract, transactions } = await deployer.deploy();
  expect(quote).toMatchObject({ fee: transactions[0].fee, currency: { symbol: "POL" } });
  const client = await backend(buyer, { contract, confirmations: 3 });
  expect(
    (
      await failure(
        client.query(`crosshold1:${devnet.chain}:${contract}:0x${"1".repeat(64)}`, { final: true }),
      )
    ).code,
  ).toBe("NOT_FOUND");
  expect((await (await backend(buyer, { contract })).initiate(terms())).escrow.id).toContain(contract);
});
