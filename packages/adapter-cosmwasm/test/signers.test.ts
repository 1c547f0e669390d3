import { inspect } from "node:util";
import { Secp256k1HdWallet, Secp256k1Wallet } from "@cosmjs/amino";
import { createWasmAminoConverters } from "@cosmjs/cosmwasm";
import { stringToPath } from "@cosmjs/crypto";
import { fromHex, toBase64 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { AminoTypes, coins } from "@cosmjs/stargate";
import { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import { expect, test } from "vitest";
import { failure, useChain } from "./backends.js";
import { startChain } from "./chain.js";
import { cosmjs, FEE } from "./tokens.js";

const bench = useChain(() => startChain());
const MNEMONIC = `${"abandon ".repeat(11)}about`;
const keyOf = (index) => fromHex(bench.chain.accounts[index].key);

async function fund(address) {
  const rich = bench.chain.accounts[7];
  await (await cosmjs(bench.chain, rich)).sendTokens(rich.address, address, coins(5_000_000, "ustake"), FEE);
}

test.each([undefined, "m/44'/118'/0'/0/3"])(
  "a mnemonic signs as the account at the path %s",
  async (hdPath) => {
    const hdPaths = [stringToPath(hdPath ?? "m/44'/118'/0'/0/0")];
    const [{ address }] = await (
      await Secp256k1HdWallet.fromMnemonic(MNEMONIC, { prefix: "wasm", hdPaths })
    ).getAccounts();
    const buyer = await bench.open({ signer: { key: MNEMONIC.replaceAll(" ", " \n") }, hdPath });
    expect(await failure(buyer.initiate(bench.terms()))).toMatchObject({
      code: "INSUFFICIENT_FUNDS",
      message: expect.stringContaining("never received"),
    });
    await fund(address);
    expect((await buyer.initiate(bench.terms({ fund: true }))).escrow).toMatchObject({
      buyer: address,
      state: "funded",
    });
  },
);

test.each([
  ["direct", DirectSecp256k1Wallet],
  ["amino", Secp256k1Wallet],
])("a %s OfflineSigner signs coins, a token and awkward text", async (_, Wallet) => {
  const buyer = await bench.open({ signer: await Wallet.fromKey(keyOf(0), "wasm") });
  const key = `<a & "b"> é ${Wallet.name}`;
  for (const asset of ["native", bench.chain.token]) {
    const { escrow } = await buyer.initiate(bench.terms({ asset, key, fund: true }));
    expect(escrow).toMatchObject({ state: "funded", key });
  }
});

test("a wallet may change the fee, and the fee that it signed is the one reported", async () => {
  const wallet = await Secp256k1Wallet.fromKey(keyOf(0), "wasm");
  const editing = (edit) => ({
    getAccounts: () => wallet.getAccounts(),
    signAmino: async (address, doc) => wallet.signAmino(address, { ...doc, ...edit(doc) }),
  });
  const generous = await bench.open({ signer: editing(() => ({ fee: FEE })) });
  expect((await generous.initiate(bench.terms())).transactions[0].fee).toBe(25_000n);

  const line = await bench.line();
  const declines = () => {
    throw new Error("Request rejected");
  };
  for (const edit of [({ msgs }) => ({ msgs: [...msgs, ...msgs] }), declines]) {
    const buyer = await bench.open({ url: line.url, signer: editing(edit) });
    expect((await failure(buyer.initiate(bench.terms()))).code).toBe("SIGNER_REFUSED");
  }
  expect(line.sent("broadcast_tx_sync")).toEqual([]);
});

test("an address whose key the chain has never seen can prepare, and CosmJS signs it either way", async () => {
  const account = bench.chain.accounts[5];
  const reader = await bench.open({ signer: undefined });
  const prepare = () => reader.prepare("initiate", bench.terms({ fund: true }), { from: account.address });

  const first = await prepare();
  const wallet = await Secp256k1Wallet.fromKey(keyOf(5), "wasm");
  const response = await wallet.signAmino(account.address, first.transactions[0].unsigned);
  const { escrow, transactions } = await reader.submit(first, JSON.stringify(response));
  expect([escrow.state, transactions[0].fee]).toEqual(["funded", first.quote.fee]);

  const second = await prepare();
  const { msgs, fee, memo } = second.transactions[0].unsigned;
  const messages = msgs.map((msg) => new AminoTypes(createWasmAminoConverters()).fromAmino(msg));
  const signed = await (await cosmjs(bench.chain, account)).sign(account.address, messages, fee, memo);
  expect((await failure(reader.submit(second, "not a transaction"))).code).toBe("INVALID_INPUT");
  expect((await reader.submit(second, toBase64(TxRaw.encode(signed).finish()))).escrow.state).toBe("funded");
});

test("a bad key is refused, and no word of it is shown", async () => {
  const foreign = await DirectSecp256k1Wallet.fromKey(keyOf(0), "osmo");
  const keys = [
    MNEMONIC.replace("about", "zebrafish"),
    MNEMONIC.replace("about", "zoo"),
    "00".repeat(32),
    "abc123",
  ];
  for (const signer of [...keys.map((key) => ({ key })), foreign, { getAccounts() {} }]) {
    const error = await failure(bench.open({ signer }));
    expect(error.code).toBe("INVALID_CONFIG");
    expect(inspect(error)).not.toMatch(/zebrafish|abandon|abc123/);
  }
});
