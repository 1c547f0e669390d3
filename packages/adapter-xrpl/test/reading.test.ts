import { createEscrows, createSecret, parseId } from "@crosshold/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { conditionOf, fulfillmentOf } from "../src/condition.js";
import { hexOf } from "../src/hex.js";
import { escrowId, xrpl } from "../src/index.js";
import { EPOCH, refused, useLedger } from "./ledger.js";

const ledger = useLedger();
const { send, backend, proxied, terms, lock } = ledger;
const parties = () => ledger.devnet.accounts;
const idOf = (owner, sequence) => escrowId(ledger.devnet.chain, owner.address, sequence);
const sequenceOf = ({ id }) => Number(parseId(id).ref.split(".")[1]);
const now = async () => (await ledger.devnet.time()) - EPOCH;

test("a deadline is stored in the ledger's epoch, and milliseconds are refused", async () => {
  const [buyer, seller] = parties();
  const own = await backend(buyer);
  const input = await terms(seller, { expiresAt: 1_893_456_000, fund: true });
  expect((await own.prepare("initiate", input)).transactions[0].unsigned.CancelAfter).toBe(946_771_200);
  const { escrow } = await own.initiate(input);
  expect((await own.query(idOf(buyer, sequenceOf(escrow)))).expiresAt).toBe(1_893_456_000);
  await refused(own.initiate({ ...input, expiresAt: 1_893_456_000_000 }), "INVALID_DEADLINE");
  const release = { kind: "time", after: 1_893_455_995 };
  await refused(own.initiate({ ...input, release }), "INVALID_DEADLINE", /at least 20 seconds/);
});

test("other software's escrows read as claimed, refunded, expired or not found", async () => {
  const [owner, seller, stranger] = parties();
  const { secret, hash } = createSecret();
  const start = await now();
  const fields = { Condition: conditionOf(hash), CancelAfter: start + 100 };
  const ticket = (await send(owner, { TransactionType: "TicketCreate", TicketCount: 1 })) + 1;
  await lock(owner, seller, { ...fields, Sequence: 0, TicketSequence: ticket, FinishAfter: start + 50 });
  const [claimed, refunded, expired] = [
    ticket,
    await lock(owner, seller, fields),
    await lock(owner, seller, fields),
  ].map((sequence) => idOf(owner, sequence));
  const third = await backend(stranger);
  expect(await third.query(claimed)).toMatchObject({ lockedUntil: EPOCH + start + 50, release: { hash } });
  await ledger.devnet.setTime(EPOCH + start + 50);
  await refused(third.approve(claimed, { secret }), "TOO_EARLY");
  await ledger.devnet.setTime(EPOCH + start + 51);
  await third.approve(claimed, { secret });
  await ledger.devnet.setTime(EPOCH + start + 101);
  await third.cancel(refunded);

  const reader = await backend();
  expect(await reader.query(claimed)).toMatchObject({ state: "completed", secret: secret.reveal() });
  expect(await reader.query(refunded)).toMatchObject({ state: "cancelled" });
  expect(await reader.query(expired)).toMatchObject({ state: "funded", expired: true });
  for (const never of [ticket - 1, ticket + 999])
    await refused(reader.query(idOf(owner, never)), "NOT_FOUND");
  const { escrows } = await reader.list({ party: seller.address });
  expect(escrows.map(({ id }) => id).slice(-3)).toEqual([claimed, refunded, expired]);
});

test("a condition for another length is no hashlock, and a missing deadline shows", async () => {
  const [owner, seller] = parties();
  const { hash } = createSecret();
  const reader = await backend();
  const Condition = conditionOf(hash).replace(/20$/, "21");
  const odd = await reader.query(
    idOf(owner, await lock(owner, seller, { Condition, CancelAfter: (await now()) + 99 })),
  );
  expect(odd.release.hash).not.toBe(hash);
  expect(odd.discrepancy).toMatch(/no hashlock/);
  const after = (await now()) + 99;
  const endless = await reader.query(idOf(owner, await lock(owner, seller, { FinishAfter: after })));
  expect([endless.release, endless.expiresAt]).toEqual([{ kind: "time", after: EPOCH + after }, undefined]);
});

test.each([
  ["amount", () => ({ Amount: "999999" })],
  ["payee", () => ({ Destination: parties()[3].address })],
  ["tag", () => ({ DestinationTag: 0 })],
  ["condition", () => ({ Condition: conditionOf(createSecret().hash) })],
  ["release time", ({ CancelAfter }) => ({ FinishAfter: CancelAfter - 1 })],
  ["deadline", ({ CancelAfter }) => ({ CancelAfter: CancelAfter - 1 })],
])("a lookalike with another %s is never funded", async (term, change) => {
  const [buyer, seller] = parties();
  const own = await backend(buyer);
  const { escrow } = await own.initiate(await terms(seller));
  const [{ unsigned }] = (await own.prepare("deposit", escrow.id)).transactions;
  await send(buyer, { ...unsigned, ...change(unsigned) });
  const seen = await (await backend()).query(escrow.id);
  expect(seen.state).toBe("cancelled");
  expect(seen.discrepancy).toContain(`another ${term}.`);
});

test("a memo that is a stranger's, on a payment, failed, junk, of another version or with a wrong preimage changes nothing", async () => {
  const [buyer, seller, stranger] = parties();
  const own = await backend(buyer);
  const { escrow } = await own.initiate(await terms(seller, { fund: true }));
  const approval = { op: "approve", ref: parseId(escrow.id).ref };
  const memo = (data, type = "crosshold/1") => ({
    TransactionType: "AccountSet",
    Memos: [{ Memo: { MemoType: hexOf(type), MemoData: hexOf(JSON.stringify(data)) } }],
  });
  await send(stranger, {
    ...memo(approval),
    TransactionType: "Payment",
    Destination: seller.address,
    Amount: "1",
  });
  const failing = {
    TransactionType: "EscrowCancel",
    Owner: buyer.address,
    OfferSequence: sequenceOf(escrow),
  };
  await send(seller, { ...memo(approval), ...failing }, "tecNO_PERMISSION");
  await send(seller, {
    ...memo(approval),
    TransactionType: "Payment",
    Destination: stranger.address,
    Amount: "1",
  });
  await send(seller, memo(approval, "crosshold/2"));
  await send(seller, memo([null]));
  await send(buyer, memo(approval));
  await send(buyer, memo({ ...approval, preimage: createSecret().secret.reveal() }));
  expect((await own.query(escrow.id)).approvals).toEqual({ buyer: false, seller: false });
  await send(seller, memo(approval));
  expect((await own.query(escrow.id)).approvals).toEqual({ buyer: false, seller: true });
});

test("either party finishes an escrow whose approvals crossed", async () => {
  const [buyer, seller] = parties();
  const own = await backend(buyer);
  const { escrow } = await own.initiate(await terms(seller, { fund: true }));
  const late = await own.prepare("approve", escrow.id, undefined, { from: seller.address });
  await own.approve(escrow.id);
  await send(seller, late.transactions[0].unsigned);
  expect((await own.query(escrow.id)).next).toMatchObject({ buyer: ["approve"], seller: ["approve"] });
  expect((await (await backend(buyer)).approve(escrow.id)).escrow.state).toBe("completed");
});

test("a settlement is found past the first page, and trimmed history is never guessed at", async () => {
  const [, seller] = parties();
  const buyer = await ledger.account();
  const { secret, hash } = createSecret();
  const own = await backend(buyer);
  const { escrow } = await own.initiate(await terms(seller, { release: { kind: "hashlock", hash } }));
  const chatter = async () => {
    for (let count = 0; count < 20; count++) await send(buyer, { TransactionType: "AccountSet" });
  };
  await chatter();
  await own.deposit(escrow.id);
  await chatter();
  const finish = { Owner: buyer.address, OfferSequence: sequenceOf(escrow), Condition: conditionOf(hash) };
  await send(seller, {
    TransactionType: "EscrowFinish",
    ...finish,
    Fulfillment: fulfillmentOf(secret.reveal()),
  });
  const ids = [escrow.id, idOf(buyer, sequenceOf(escrow))];

  const paged = await proxied();
  const match = (body) => body.includes("account_tx");
  paged.proxy.inject({
    match,
    fault: {
      kind: "rewrite",
      rewrite: (body, forward) => forward(JSON.stringify({ ...JSON.parse(body), limit: 2 })),
    },
  });
  for (const id of ids)
    expect(await paged.backend.query(id)).toMatchObject({ state: "completed", secret: secret.reveal() });
  // For each id: the first page, the deposit's ledger and the finish's.
  expect(paged.requests().filter(({ command }) => command === "account_tx")).toHaveLength(6);
  expect((await paged.backend.list({ party: buyer.address })).escrows.map(({ id }) => id)).toEqual([
    escrow.id,
  ]);

  await chatter();
  const earliest = (await own.head()).height - 5;
  const trimmed = await proxied();
  trimmed.rewrite("account_tx", (result) => ({
    ...result,
    ledger_index_min: earliest,
    transactions: result.transactions.filter(({ ledger_index }) => ledger_index >= earliest),
  }));
  for (const id of ids) await refused(trimmed.backend.query(id), "HISTORY_UNAVAILABLE");
  await refused(trimmed.backend.list({ party: buyer.address }), "HISTORY_UNAVAILABLE");
});

/** Makes a proxied server forget what came before a ledger. */
function trim({ rewrite }, earliest) {
  rewrite("tx", (result) => (result?.ledger_index < earliest() ? "txnNotFound" : undefined));
  rewrite(
    "account_tx",
    (result) =>
      result && {
        ...result,
        ledger_index_min: Math.max(result.ledger_index_min, earliest()),
        transactions: result.transactions.filter(({ ledger_index }) => ledger_index >= earliest()),
      },
  );
}
const idle = async (who) => {
  for (const _ of [1, 2, 3]) await send(who, { TransactionType: "AccountSet" });
};

test("a refused range is missing history only if it starts before the server's", async () => {
  const { backend: own, rewrite } = await proxied();
  const party = (await ledger.account()).address;
  const refuse = (_, { ledger_index_max }) => (ledger_index_max > 0 ? "lgrIdxMalformed" : undefined);
  rewrite("account_tx", refuse);
  await refused(own.list({ party }), "NETWORK", /lags/);
  rewrite("server_info", ({ info }) => void Object.assign(info, { complete_ledgers: "1-2,5-999" }));
  await refused(own.list({ party }), "HISTORY_UNAVAILABLE");
});

test("an escrow older than the server's history is followed, settled and watched", async () => {
  const [buyer, seller] = [await ledger.account(), await ledger.account()];
  const { secret, hash } = createSecret();
  const input = await terms(seller, { release: { kind: "hashlock", hash }, fund: true });
  const { escrow } = await (await backend(buyer)).initiate(input);
  const bare = idOf(buyer, sequenceOf(escrow));
  const [warm, cold] = [await proxied(), await proxied(seller)];
  let earliest = 0;
  for (const each of [warm, cold]) trim(each, () => earliest);
  await idle(buyer);
  earliest = (await warm.backend.query(escrow.id)).asOf.height;
  expect((await warm.backend.query(escrow.id)).state).toBe("funded");
  await refused(
    cold.backend.query(escrow.id),
    "HISTORY_UNAVAILABLE",
    new RegExp(`${parseId(bare).ref} reads`),
  );

  const claim = { MemoType: hexOf("crosshold/1"), MemoData: hexOf('{"op":"deposit","since":1}') };
  const dust = await lock(buyer, seller, {
    Amount: "1",
    FinishAfter: (await now()) + 99,
    Memos: [{ Memo: claim }],
  });
  await cold.backend.approve(bare, { secret });
  // The dust's sequence number then looks used before the server's history begins.
  cold.rewrite(
    "account_info",
    ({ account_data }) => void Object.assign(account_data, { Sequence: dust + 1 }),
  );
  const seen = [];
  for await (const { type, escrow } of cold.backend.watch({ party: seller.address, since: earliest })) {
    if (seen.push([type, escrow.id]) === 3) break;
  }
  expect(seen).toEqual([
    ["initiated", idOf(buyer, dust)],
    ["funded", idOf(buyer, dust)],
    ["completed", bare],
  ]);
});

test("a deleted owner or a vanished entry is never read as an earlier state", async () => {
  const [buyer, seller] = [await ledger.account(), parties()[1]];
  const own = await backend(buyer);
  const { escrow } = await own.initiate(await terms(seller));
  await idle(buyer);
  await own.deposit(escrow.id);
  const bare = idOf(buyer, sequenceOf(escrow));
  for (const [held, command, error, ids] of [
    [0, "account_info", "actNotFound", [escrow.id, bare]],
    [2, "account_info", "actNotFound", [escrow.id]],
    [9, "ledger_entry", "entryNotFound", [escrow.id]],
  ]) {
    const { backend: other, rewrite } = await proxied();
    rewrite("account_tx", (result, { ledger_index_max }) =>
      ledger_index_max < 0
        ? { ...result, transactions: result.transactions.slice(0, held), marker: {} }
        : undefined,
    );
    rewrite("ledger_entry", () => "entryNotFound");
    rewrite(command, () => error);
    for (const id of ids) await refused(other.query(id), "HISTORY_UNAVAILABLE");
  }
});

test("the search for approvals stops at its limit, and the next read goes on from there", async () => {
  const [buyer, seller] = [await ledger.account(), await ledger.account()];
  const { escrow } = await (await backend(buyer)).initiate(await terms(seller, { fund: true }));
  await idle(seller);
  await (await backend(seller)).approve(escrow.id);
  const { backend: own, rewrite } = await proxied();
  rewrite("account_tx", (result, { account, ledger_index_min }) => {
    if (account !== seller.address || ledger_index_min > escrow.asOf.height) return;
    const { ledger_index, tx_json } = result.transactions[1];
    const filler = { ledger_index, tx_json: { date: tx_json.date }, meta: {} };
    result.transactions.splice(2, 0, ...Array(10_000).fill(filler));
  });
  await refused(own.query(escrow.id), "HISTORY_UNAVAILABLE", /Ask again/);
  expect((await own.query(escrow.id)).approvals).toEqual({ buyer: false, seller: true });
});

test("a search for a key warns only when it is cut short", async () => {
  const [buyer, seller] = [await ledger.account(), parties()[1]];
  const { proxy, rewrite } = await proxied();
  const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} };
  const main = { ...ledger.devnet.config(buyer), url: proxy.url };
  const escrows = await createEscrows({ backends: { main } }, { adapters: [xrpl], logger });
  onTestFinished(() => escrows.close());
  const input = await terms(seller, { key: "order-1" });
  await (await escrows.backend()).estimate("initiate", input);
  expect(logger.warn).not.toHaveBeenCalled();
  rewrite("account_tx", (result) => ({ ...result, marker: { ledger: result.ledger_index_max, seq: 0 } }));
  await (await escrows.backend()).estimate("initiate", input);
  expect(JSON.stringify(logger.warn.mock.calls)).toContain("newest 2,000");
});
