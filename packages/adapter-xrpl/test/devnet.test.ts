import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { Client, Wallet } from "xrpl";
import { startDevnet } from "../devnet/index.js";

const EPOCH = 946_684_800;
let devnet;
let client;

beforeAll(async () => {
  devnet = await startDevnet({ clock: "manual" });
  client = new Client(devnet.url);
  await client.connect();
});
afterAll(async () => {
  await client.disconnect();
  await devnet.stop();
});

const ask = async (command, fields = {}) => (await client.request({ command, ...fields })).result;
const usd = (value) => ({ currency: "USD", issuer: devnet.issuer.address, value });

async function send(from, TransactionType, fields = {}, signer = from) {
  const tx = await client.autofill({ TransactionType, Account: from.address, Fee: "10", ...fields });
  const { tx_blob, hash } = Wallet.fromSeed(signer.key).sign(tx);
  return { hash, sequence: tx.Sequence, result: (await ask("submit", { tx_blob })).engine_result };
}
const validated = (hash) =>
  vi.waitUntil(async () => {
    const found = await ask("tx", { transaction: hash });
    return found.validated && found;
  }, 60_000);
async function run(from, type, fields?) {
  const { hash, result } = await send(from, type, fields);
  return /^te[sc]/.test(result) ? (await validated(hash)).meta.TransactionResult : result;
}

test("a manual clock holds its second over many ledgers, and the past stays readable", async () => {
  const [owner, payee] = devnet.accounts;
  const time = (await devnet.time()) + 1_003;
  const Amount = { mpt_issuance_id: devnet.mpt.id, value: "5" };
  const { hash, sequence } = await send(owner, "EscrowCreate", {
    Destination: payee.address,
    Amount,
    FinishAfter: time - EPOCH,
  });
  const { ledger_index } = await validated(hash);
  const finish = () => run(payee, "EscrowFinish", { Owner: owner.address, OfferSequence: sequence });
  await devnet.setTime(time);
  for (let round = 0; round < 3; round++) expect(await finish()).toBe("tecNO_PERMISSION");
  await devnet.setTime(time + 1);
  expect(await finish()).toBe("tesSUCCESS");
  const escrows = async (at) =>
    (await ask("account_objects", { account: payee.address, type: "escrow", ledger_index: at }))
      .account_objects.length;
  expect(await Promise.all([ledger_index - 1, ledger_index, "validated"].map(escrows))).toEqual([0, 1, 0]);
});

test("a paused ledger keeps transactions open, then runs sequences before tickets", async () => {
  const sender = devnet.accounts[2];
  const tickets = await send(sender, "TicketCreate", { TicketCount: 1 });
  await validated(tickets.hash);
  await devnet.pause();
  const first = await send(sender, "AccountSet", { Sequence: 0, TicketSequence: tickets.sequence + 1 });
  const second = await send(sender, "AccountSet");
  expect((await ask("tx", { transaction: first.hash })).validated).toBe(false);
  await devnet.resume();
  const { ledger } = await ask("ledger", { ledger_index: "validated", transactions: true });
  expect(ledger.transactions).toEqual([second.hash, first.hash]);
});

test.for([true, false])("markers walk a whole history, forward: %s", async (forward) => {
  const query = { account: devnet.issuer.address, forward };
  const paged = [];
  let marker;
  do {
    const page = await ask("account_tx", { ...query, limit: 7, marker });
    paged.push(...page.transactions);
    marker = page.marker;
  } while (marker);
  expect(paged.length).toBeGreaterThan(40);
  expect(paged).toEqual((await ask("account_tx", query)).transactions);
});

test("a disabled master key cannot sign, and the regular key can", async () => {
  const [account, regular] = devnet.accounts.slice(3);
  expect(await run(account, "AccountSet", { SetFlag: 4 })).toBe("tecNO_ALTERNATIVE_KEY");
  await run(account, "SetRegularKey", { RegularKey: regular.address });
  await run(account, "AccountSet", { SetFlag: 4 });
  expect(await run(account, "AccountSet")).toBe("tefMASTER_DISABLED");
  expect((await send(account, "AccountSet", {}, regular)).result).toBe("tesSUCCESS");
});

test("a frozen holder can pay only the issuer", async () => {
  const [holder, other] = devnet.accounts.slice(5);
  const pay = (to, value) => run(holder, "Payment", { Destination: to.address, Amount: usd(value) });
  expect(await pay(other, "0.5")).toBe("tesSUCCESS");
  expect(await pay(other, "1000000")).toBe("tecPATH_PARTIAL");
  await run(devnet.issuer, "TrustSet", {
    LimitAmount: { ...usd("0"), issuer: holder.address },
    Flags: 0x100000,
  });
  expect(await pay(other, "1")).toBe("tecPATH_DRY");
  expect(await pay(devnet.issuer, "1")).toBe("tesSUCCESS");
  expect((await ask("account_lines", { account: holder.address })).lines).toMatchObject([
    { balance: "999998.5", freeze_peer: true },
  ]);
});

test("an expired credential is erased by the transaction that it fails", async () => {
  const [subject, issuer] = devnet.accounts.slice(7);
  const time = await devnet.time();
  await run(issuer, "CredentialCreate", {
    Subject: subject.address,
    CredentialType: "AB",
    Expiration: time - EPOCH,
  });
  await devnet.setTime(time + 1);
  const accept = () => run(subject, "CredentialAccept", { Issuer: issuer.address, CredentialType: "AB" });
  expect([await accept(), await accept()]).toEqual(["tecEXPIRED", "tecNO_ENTRY"]);
});

test("says what it does not implement, and what it cannot read", async () => {
  await expect(send(devnet.accounts[9], "OfferCancel", { OfferSequence: 1 })).rejects.toThrow(
    "OfferCancel is not implemented",
  );
  await expect(ask("ledger_entry", { escrow: { owner: "nobody", seq: 1 } })).rejects.toMatchObject({
    data: { error: "malformedOwner" },
  });
  await expect(ask("submit", { tx_blob: "1200" })).rejects.toMatchObject({
    data: { error: "invalidTransaction" },
  });
});

test("ledger_entry names the part of a request that is malformed", async () => {
  const [a, b] = devnet.accounts.map(({ address }) => address);
  for (const [request, error] of [
    [{ mpt_issuance: "00" }, "malformedMPTokenIssuance"],
    [{ account_root: "0".repeat(64) }, "malformedAddress"],
    [{ deposit_preauth: { owner: a, authorized: "nobody" } }, "malformedAuthorized"],
    [{ deposit_preauth: { owner: a, authorized_credentials: [] } }, "malformedAuthorizedCredentials"],
    [{ ripple_state: { accounts: [a, "nobody"], currency: "USD" } }, "malformedAddress"],
    [{ ripple_state: { accounts: [a, b], currency: "DOLLAR" } }, "malformedCurrency"],
    [{ ripple_state: { accounts: [a, a], currency: "USD" } }, "malformedRequest"],
  ]) {
    await expect(ask("ledger_entry", request)).rejects.toMatchObject({ data: { error } });
  }
});

test("a held transaction joins the ledger in which a failure fills its gap", async () => {
  const sender = devnet.accounts[9];
  const { Sequence } = (await ask("account_info", { account: sender.address })).account_data;
  await devnet.pause();
  const held = await send(sender, "AccountSet", { Sequence: Sequence + 1 });
  const failed = await send(sender, "EscrowCancel", { Sequence, Owner: sender.address, OfferSequence: 1 });
  await devnet.resume();
  expect([held.result, failed.result]).toEqual(["terPRE_SEQ", "tecNO_TARGET"]);
  expect((await validated(held.hash)).ledger_index).toBe((await validated(failed.hash)).ledger_index);
});

test("a live clock closes ledgers by itself, from the time that it was set to", async ({
  onTestFinished,
}) => {
  const live = await startDevnet();
  onTestFinished(live.stop);
  const time = (await live.time()) + 86_400;
  await live.setTime(time);
  await expect.poll(live.time, { timeout: 60_000 }).toBeGreaterThan(time);
});
