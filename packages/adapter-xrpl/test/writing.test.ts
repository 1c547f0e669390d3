import { createSecret, parseId } from "@crosshold/core";
import { expect, test } from "vitest";
import { classicAddressToXAddress, multisign, Wallet } from "xrpl";
import { parseAddress } from "../src/address.js";
import { refused, useLedger, walletOf } from "./ledger.js";

const ledger = useLedger();
const { send, account, backend, proxied, terms, issue } = ledger;
const parties = () => ledger.devnet.accounts;

async function hashlocked(buyer, seller, extra) {
  const { secret, hash } = createSecret();
  const input = await terms(seller, { release: { kind: "hashlock", hash }, fund: true, ...extra });
  const { escrow } = await (await backend(buyer)).initiate(input);
  return { escrow, args: [escrow.id, { secret }], digits: secret.reveal().slice(2).toUpperCase() };
}

test("a finish costs 35 base fees, at whatever the server asks", async () => {
  const [buyer, seller] = parties();
  const { args } = await hashlocked(buyer, seller);
  const { backend: own, rewrite, requests } = await proxied(seller);
  expect((await own.estimate("approve", ...args)).fee).toBe(350n);
  rewrite("server_state", ({ state }) => void Object.assign(state.validated_ledger, { base_fee: 200 }));
  expect((await own.estimate("approve", ...args)).fee).toBe(7_000n);
  rewrite("fee", ({ drops }) => void Object.assign(drops, { open_ledger_fee: "5000" }));
  expect(await own.estimate("initiate", await terms(buyer))).toMatchObject({ fee: 5_000n, simulated: true });
  rewrite("simulate", () => "unknownCmd");
  expect(await own.estimate("initiate", await terms(buyer))).toMatchObject({ fee: 5_000n, simulated: false });
  expect(requests().map(({ command }) => command)).not.toContain("submit");
});

test("each owned object's reserve counts, and is quoted as returnable", async () => {
  const buyer = await account(10);
  await send(buyer, { TransactionType: "TicketCreate", TicketCount: 3 });
  const { backend: own, rewrite } = await proxied(buyer);
  const quote = async (amount) => own.estimate("initiate", await terms(parties()[1], { amount, fund: true }));
  expect((await quote("8.1")).deposits).toEqual([{ kind: "reserve", amount: 200_000n, returnsTo: "payer" }]);
  await refused(quote("8.3"), "INSUFFICIENT_FUNDS");
  rewrite("server_state", ({ state }) => void Object.assign(state.validated_ledger, { reserve_inc: 50_000 }));
  expect((await quote("1")).deposits[0].amount).toBe(50_000n);
});

test("the 251st ticket is refused, and cancelling frees one", async () => {
  const buyer = await account(60);
  await send(buyer, { TransactionType: "TicketCreate", TicketCount: 249 });
  const own = await backend(buyer);
  const input = await terms(parties()[1]);
  const { escrow } = await own.initiate(input);
  await refused(own.initiate(input), "REJECTED", /250 tickets/);
  expect((await own.estimate("cancel", escrow.id)).deposits[0].amount).toBe(-200_000n);
  await own.cancel(escrow.id);
  expect((await own.initiate(input)).escrow.state).toBe("created");
});

test("tags are kept exactly, and a conflicting, missing or test-network one is refused", async () => {
  const seller = await account();
  await send(seller, { TransactionType: "AccountSet", SetFlag: 1 });
  const own = await backend(parties()[0]);
  const to = (tag, extra) => terms({ address: classicAddressToXAddress(seller.address, tag, false) }, extra);
  for (const tag of [0, 4_294_967_295]) {
    const { escrow } = await own.initiate(await to(tag, { fund: true }));
    expect((await own.query(escrow.id.replace(/\.\d+$/, ""))).sellerTag).toBe(tag);
  }
  await expect(own.initiate(await to(1, { sellerTag: 2 }))).rejects.toThrow(/tag/);
  await refused(own.initiate(await terms(seller)), "INVALID_TERMS", /requires a destination tag/);
  expect(() => parseAddress(classicAddressToXAddress(seller.address, 1, true), 0)).toThrow(/test network/);
});

test("DepositAuth admits the seller, a preauthorised account and a credential, and no secret goes out before", async () => {
  const [buyer, , , verifier] = parties();
  const [seller, holder] = [await account(), await account()];
  await send(seller, { TransactionType: "AccountSet", SetFlag: 9 });
  const deals = [
    await hashlocked(buyer, seller),
    await hashlocked(buyer, seller),
    await hashlocked(buyer, seller),
  ];
  const third = await proxied(holder);
  await refused(third.backend.approve(...deals[0].args), "UNAUTHORIZED", /authorised/);
  expect(JSON.stringify(third.requests()).toUpperCase()).not.toContain(deals[0].digits);

  const kind = { Issuer: verifier.address, CredentialType: "6B7963" };
  await send(seller, { TransactionType: "DepositPreauth", AuthorizeCredentials: [{ Credential: kind }] });
  await send(verifier, {
    TransactionType: "CredentialCreate",
    Subject: holder.address,
    CredentialType: "6B7963",
  });
  await refused(third.backend.approve(...deals[0].args), "UNAUTHORIZED");
  await send(holder, { TransactionType: "CredentialAccept", ...kind });
  await send(seller, { TransactionType: "DepositPreauth", Authorize: buyer.address });
  for (const [index, who] of [holder, buyer, seller].entries()) {
    expect((await (await backend(who)).approve(...deals[index].args)).escrow.state).toBe("completed");
  }
});

test("a buyer who may not finish leaves an approval that the seller finishes with", async () => {
  const seller = await account();
  await send(seller, { TransactionType: "AccountSet", SetFlag: 9 });
  const [own, other] = [await backend(parties()[0]), await backend(seller)];
  const { escrow } = await own.initiate(await terms(seller, { fund: true }));
  await other.approve(escrow.id);
  expect((await own.approve(escrow.id)).escrow).toMatchObject({
    state: "funded",
    approvals: { buyer: true },
  });
  expect((await other.approve(escrow.id)).escrow.state).toBe("completed");
});

test("the buyer's preimage is in no request before the broadcast", async () => {
  const [buyer, seller] = parties();
  const { backend: own, requests } = await proxied(buyer);
  const { escrow } = await own.initiate(await terms(seller, { fund: true }));
  await (await backend(seller)).approve(escrow.id);
  await refused(own.prepare("approve", escrow.id), "UNSUPPORTED");
  await own.approve(escrow.id);
  const preimage = (await own.query(escrow.id.replace(/\.\d+$/, ""))).secret.slice(2).toUpperCase();
  const holding = requests().filter((request) => JSON.stringify(request).toUpperCase().includes(preimage));
  expect(holding.map(({ command }) => command)).toEqual(["submit"]);
});

test("each reason that a token cannot be locked has its own error", async () => {
  const [buyer, seller] = [await account(), await account()];
  const { issuer, asset, usd } = await issue([buyer, seller], { locking: false });
  const { backend: own, rewrite } = await proxied(buyer);
  const lock = async (amount = "1.5") => own.initiate(await terms(seller, { asset, amount, fund: true }));
  const answering = async (engine_result, ...error) => {
    const stop = rewrite("simulate", () => ({ engine_result }));
    await refused(lock(), ...error);
    stop();
  };
  await answering("temBAD_AMOUNT", "UNSUPPORTED", /amendment/);
  await refused(lock(), "UNSUPPORTED", /issuer does not allow/);
  await send(issuer, { TransactionType: "AccountSet", SetFlag: 17 });
  expect((await lock()).escrow.amount).toBe(1_500_000_000_000_000n);
  await refused(lock("11.000000000000001"), "INVALID_AMOUNT", /round/);
  await refused(lock("0.000000000000001"), "INVALID_AMOUNT", /round/);
  for (const result of ["tecFROZEN", "tecLOCKED"]) await answering(result, "ASSET_FROZEN");
  await send(issuer, { TransactionType: "TrustSet", LimitAmount: usd("0", buyer), Flags: 0x10_0000 });
  await refused(lock(), "ASSET_FROZEN");
});

test("netAmount is what arrives after the issuer's fee, and only the seller can open a trust line", async () => {
  const [buyer, seller] = [await account(), await account()];
  const { issuer, asset } = await issue([buyer]);
  await send(issuer, { TransactionType: "AccountSet", TransferRate: 1_250_000_000 });
  const { escrow, args } = await hashlocked(buyer, seller, { asset, amount: "100" });
  expect(escrow.netAmount).toBe(80n * 10n ** 15n);
  await refused((await backend(buyer)).approve(...args), "TRANSFER_FAILED", /no trust line/);
  const own = await backend(seller);
  await own.approve(...args);
  expect((await own.balance({ asset })).amount).toBe(escrow.netAmount);
});

test("an MPT is locked and paid", async () => {
  const [buyer, seller] = parties();
  const asset = ledger.devnet.mpt;
  const own = await backend(seller);
  const before = (await own.balance({ asset })).amount;
  await own.approve(...(await hashlocked(buyer, seller, { asset, amount: 7n })).args);
  expect((await own.balance({ asset })).amount).toBe(before + 7n);
});

test("a transaction that validates with a tec code fails, with its hash and fee", async () => {
  const buyer = await account(10);
  const own = await backend(buyer);
  const { escrow } = await own.initiate(await terms(parties()[1], { amount: "8" }));
  const drain = { TransactionType: "Payment", Destination: parties()[1].address, Amount: "5000000" };
  const onProgress = ({ stage }) => (stage === "signed" ? send(buyer, drain) : undefined);
  await expect(own.deposit(escrow.id, { onProgress })).rejects.toMatchObject({
    code: "INSUFFICIENT_FUNDS",
    transactions: [{ fee: 10n, hash: expect.stringMatching(/^[0-9A-F]{64}$/) }],
  });
  expect(await own.query(escrow.id)).toMatchObject({
    state: "cancelled",
    discrepancy: expect.stringMatching(/tecUNFUNDED/),
  });
});

test("a transaction is called dead only on proof", async () => {
  const [, seller] = parties();
  const buyer = await account();
  const own = await backend(buyer, { preparedWindow: 1 });
  const prepare = async () => {
    const prepared = await own.prepare("initiate", await terms(seller, { fund: true }));
    return [prepared, walletOf(buyer.key).sign(prepared.transactions[0].unsigned).tx_blob];
  };
  const pass = () => send(seller, { TransactionType: "AccountSet" });
  const landed = await prepare();
  await own.submit(...landed);
  const missed = await prepare();
  await pass();
  await refused(own.submit(...missed), "DROPPED");

  const { backend: other, rewrite } = await proxied(buyer);
  let looks = 0;
  const stop = rewrite("tx", () => (looks++ === 0 ? "txnNotFound" : undefined));
  expect((await other.submit(...landed)).escrow.id).toBe(landed[0].id);
  stop();
  const stopping = new AbortController();
  rewrite("tx", () => {
    if (looks++ > 6) stopping.abort();
    return "tooBusy";
  });
  const error = await other
    .initiate(await terms(seller), { signal: stopping.signal })
    .catch((thrown) => thrown);
  expect(error.code).toBe("OUTCOME_UNKNOWN");
  expect((await own.settle(error.pending)).escrow.state).toBe("created");
  await refused(own.submit(...missed), "REPLACED");
});

test("seeds of both curves, a Wallet and a regular key all sign", async () => {
  const [ed, secp, regular] = [await account(), await account(50, "ecdsa-secp256k1"), Wallet.generate()];
  await send(ed, { TransactionType: "SetRegularKey", RegularKey: regular.address });
  const signers = [
    [ed],
    [secp],
    [secp, { signer: walletOf(secp.key) }],
    [ed, { signer: regular, account: ed.address }],
  ];
  for (const [who, extra] of signers) {
    const { escrow } = await (await backend(who, extra)).initiate(await terms(parties()[1], { fund: true }));
    expect((await (await backend(who, extra)).approve(escrow.id)).escrow.buyer).toBe(who.address);
  }
});

test("a multi-signed account prepares deposits and sends them in any order", async () => {
  const buyer = await account();
  const keys = [Wallet.generate(), Wallet.generate()];
  const SignerEntries = keys.map(({ address }) => ({ SignerEntry: { Account: address, SignerWeight: 1 } }));
  await send(buyer, { TransactionType: "SignerListSet", SignerQuorum: 2, SignerEntries });
  const config = { address: buyer.address, signers: 2 };
  const input = await terms(parties()[1]);
  await refused(
    (await backend(undefined, config)).prepare("initiate", input),
    "UNSUPPORTED",
    /approvalSecret/,
  );

  const own = await backend(undefined, {
    ...config,
    approvalSecret: { key: createSecret().secret.reveal() },
  });
  const submit = (prepared) =>
    own.submit(
      prepared,
      multisign(keys.map((key) => key.sign(prepared.transactions[0].unsigned, true).tx_blob)),
    );
  const deposits = [];
  for (const _ of [1, 2]) {
    const { escrow } = await submit(await own.prepare("initiate", input));
    const prepared = await own.prepare("deposit", escrow.id);
    expect(parseId(escrow.id).ref).toContain(`.${prepared.transactions[0].unsigned.TicketSequence}.`);
    deposits.unshift(prepared);
  }
  for (const prepared of deposits) {
    expect(await submit(prepared)).toMatchObject({
      escrow: { state: "funded" },
      transactions: [{ fee: 30n }],
    });
  }
});

test("a deposit whose ticket it has itself just used is not reported refused", async () => {
  const { backend: own, rewrite } = await proxied(await account());
  const { escrow } = await own.initiate(await terms(parties()[1]));
  rewrite("submit", () => ({ engine_result: "tefNO_TICKET" }));
  expect((await own.deposit(escrow.id)).escrow.state).toBe("funded");
});

test("digits in the seller's balance warn at the deposit and at the finish", async () => {
  const [buyer, seller] = [await account(), await account()];
  const { issuer, asset, usd } = await issue([buyer, seller]);
  await send(issuer, {
    TransactionType: "Payment",
    Destination: seller.address,
    Amount: usd("400.0000000000001"),
  });
  const warning = expect.stringMatching(/round the seller's balance/);
  const input = await terms(seller, { asset, amount: "200", fund: true });
  expect((await (await backend(buyer)).estimate("initiate", input)).warnings).toContainEqual(warning);
  const { args } = await hashlocked(buyer, seller, { asset, amount: "200" });
  expect((await (await backend(seller)).estimate("approve", ...args)).warnings).toContainEqual(warning);
});

test("a search for credentials that is cut short says so, and a preauthorised account needs none", async () => {
  const [seller, finisher] = [await account(), await account()];
  await send(seller, { TransactionType: "AccountSet", SetFlag: 9 });
  const { args } = await hashlocked(parties()[0], seller);
  const { backend: own, rewrite } = await proxied(finisher);
  rewrite("account_objects", () => ({ account_objects: [], marker: "more" }));
  await refused(own.approve(...args), "UNSUPPORTED", /4,000 objects/);
  await send(seller, { TransactionType: "DepositPreauth", Authorize: finisher.address });
  expect((await own.approve(...args)).escrow.state).toBe("completed");
});

test("a buyer who removed the trust line is told to set it again", async () => {
  const [buyer, seller] = [await account(), await account()];
  const { asset, usd } = await issue([buyer]);
  const { escrow } = await hashlocked(buyer, seller, { asset, amount: "500" });
  await send(buyer, { TransactionType: "TrustSet", LimitAmount: usd("0"), Flags: 0x2_0000 });
  await ledger.devnet.setTime(escrow.expiresAt + 20);
  const { backend: own, rewrite } = await proxied(buyer);
  await refused(own.cancel(escrow.id), "TRANSFER_FAILED", /Set the line again/);
  rewrite("simulate", () => "unknownCmd");
  await refused(own.cancel(escrow.id), "TRANSFER_FAILED", /Set the line again/);
  await send(buyer, { TransactionType: "TrustSet", LimitAmount: usd("1000") });
  expect((await own.cancel(escrow.id)).escrow.state).toBe("cancelled");
});

test("a transaction that the server cannot find by its hash is found by its number, and is not called replaced", async () => {
  const [buyer, seller] = ledger.devnet.accounts;
  const { backend: behind, rewrite } = await proxied(buyer);
  rewrite("tx", () => "txnNotFound");
  const { escrow, transactions } = await behind.initiate(await terms(seller, { fund: true }));
  expect([escrow.state, transactions.length]).toEqual(["funded", 1]);
});
