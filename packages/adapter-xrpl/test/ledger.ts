import { startProxy } from "@crosshold/conformance/proxy";
import { createEscrows } from "@crosshold/core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { Client, Wallet } from "xrpl";
import { startDevnet } from "../devnet/index.js";
import { xrpl } from "../src/index.js";

export const EPOCH = 946_684_800;
export const refused = (work, code, message = /./) =>
  expect(work).rejects.toMatchObject({ code, message: expect.stringMatching(message) });

/** A ledger for one test file, and xrpl.js's own client to play other software on it. */
export function useLedger() {
  const ledger = {
    devnet: undefined,
    client: undefined,
    send,
    account,
    backend,
    proxied,
    terms,
    lock,
    issue,
  };
  let made = 0;
  beforeAll(async () => {
    ledger.devnet = await startDevnet({ clock: "manual" });
    ledger.client = new Client(ledger.devnet.url);
    await ledger.client.connect();
  });
  afterAll(async () => {
    await ledger.client.disconnect();
    await ledger.devnet.stop();
  });

  async function send({ address, key }, fields, expected = "tesSUCCESS") {
    const { client } = ledger;
    const { result } = await client.request({
      command: "account_info",
      account: address,
      ledger_index: "current",
    });
    const network = client.networkID > 1024 ? { NetworkID: client.networkID } : {};
    const tx = {
      Account: address,
      Fee: "400",
      Sequence: result.account_data.Sequence,
      ...network,
      ...fields,
    };
    const { tx_blob } = walletOf(key).sign(tx);
    const { engine_result } = (await client.request({ command: "submit", tx_blob })).result;
    if (engine_result !== expected) throw new Error(`${fields.TransactionType} gave ${engine_result}`);
    await ledger.devnet.setTime(await ledger.devnet.time());
    return tx.Sequence;
  }

  async function account(xrp = 50, algorithm = "ed25519") {
    const { address, seed: key } = Wallet.generate(algorithm);
    const payment = { TransactionType: "Payment", Destination: address, Amount: String(xrp * 1e6) };
    await send(ledger.devnet.accounts[2 + (made++ % 6)], payment);
    return { address, key };
  }

  async function backend(who, extra = {}) {
    const main = { ...ledger.devnet.config(who), pollInterval: "20ms", ...extra };
    const escrows = await createEscrows({ backends: { main } }, { adapters: [xrpl] });
    onTestFinished(() => escrows.close());
    return escrows.backend();
  }

  async function proxied(who) {
    const proxy = await startProxy(ledger.devnet.url);
    onTestFinished(() => proxy.stop());
    const requests = () =>
      proxy.traffic.filter(({ direction }) => direction === "request").map(({ body }) => JSON.parse(body));
    /** `change` returns a new result, the name of an error, or nothing after altering the result in place. */
    const rewrite = (command, change) =>
      proxy.inject({
        match: (body) => body.includes(`"command":"${command}"`),
        fault: {
          kind: "rewrite",
          async rewrite(body, forward) {
            const [request, reply] = [JSON.parse(body), JSON.parse(await forward())];
            const changed = await change(reply.result, request);
            if (typeof changed === "string") return JSON.stringify({ id: request.id, error: changed });
            return JSON.stringify(changed ? { id: request.id, result: changed } : reply);
          },
        },
      });
    return { proxy, requests, rewrite, backend: await backend(who, { url: proxy.url }) };
  }

  async function terms(seller, extra = {}) {
    return { seller: seller.address, amount: "1", expiresAt: (await ledger.devnet.time()) + 1_000, ...extra };
  }

  function lock(owner, seller, fields) {
    return send(owner, {
      TransactionType: "EscrowCreate",
      Destination: seller.address,
      Amount: "1000000",
      ...fields,
    });
  }

  /** A new issuer's USD, 500 of it with each holder. */
  async function issue(holders, { locking = true } = {}) {
    const issuer = await account();
    for (const SetFlag of locking ? [8, 17] : [8])
      await send(issuer, { TransactionType: "AccountSet", SetFlag });
    const usd = (value, of = issuer) => ({ currency: "USD", issuer: of.address, value });
    for (const holder of holders) {
      await send(holder, { TransactionType: "TrustSet", LimitAmount: usd("1000") });
      await send(issuer, { TransactionType: "Payment", Destination: holder.address, Amount: usd("500") });
    }
    return { issuer, usd, asset: `token:USD.${issuer.address}` };
  }

  return ledger;
}

export const walletOf = (seed) =>
  Wallet.fromSeed(seed, { algorithm: seed.startsWith("sEd") ? "ed25519" : "ecdsa-secp256k1" });
