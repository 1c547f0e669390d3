import { createSecret, parseId } from "@crosshold/core";
import { expect, test } from "vitest";
import { EPOCH, refused, useLedger } from "./ledger.js";

const ledger = useLedger();
const { send, account, backend, proxied, terms } = ledger;

/** The accounts whose history a piece of work asks for. */
async function histories({ requests }, work) {
  const before = requests().length;
  await work();
  const asked = requests().slice(before);
  return asked.filter(({ command }) => command === "account_tx").map(({ account }) => account);
}

test("a first read asks for the reader's history beside the owner's, and a stranger's does not stand for the seller's", async () => {
  const [buyer, seller, stranger] = ledger.devnet.accounts;
  const { escrow } = await (await backend(buyer)).initiate(await terms(seller, { fund: true }));
  await (await backend(seller)).approve(escrow.id);
  const firstRead = async (who) => {
    const reader = await proxied(who);
    return histories(reader, async () => {
      expect((await reader.backend.query(escrow.id)).approvals).toEqual({ buyer: false, seller: true });
    });
  };
  expect(await firstRead(seller)).toEqual([buyer.address, seller.address]);
  expect(await firstRead(stranger)).toEqual([buyer.address, stranger.address, seller.address]);
});

test("an idle backend's new escrow starts its history at the newest ledger", async () => {
  const [buyer, seller] = ledger.devnet.accounts;
  const own = await backend(buyer);
  for (let others = 0; others < 3; others++) await account();
  const newest = await ledger.client.getLedgerIndex();
  const { escrow } = await own.initiate(await terms(seller));
  expect(parseId(escrow.id).ref.split(".")[2]).toBe(String(newest));
});

test("a credential that expired since the escrow was last read sends no secret", async () => {
  const [buyer, , , verifier] = ledger.devnet.accounts;
  const [seller, holder] = [await account(), await account()];
  const kind = { Issuer: verifier.address, CredentialType: "6B7963" };
  const expiry = (await ledger.devnet.time()) + 200;
  await send(seller, { TransactionType: "AccountSet", SetFlag: 9 });
  await send(seller, { TransactionType: "DepositPreauth", AuthorizeCredentials: [{ Credential: kind }] });
  await send(verifier, {
    TransactionType: "CredentialCreate",
    Subject: holder.address,
    CredentialType: kind.CredentialType,
    Expiration: expiry - EPOCH,
  });
  await send(holder, { TransactionType: "CredentialAccept", ...kind });
  const { secret, hash } = createSecret();
  const input = await terms(seller, { release: { kind: "hashlock", hash }, fund: true });
  const { escrow } = await (await backend(buyer)).initiate(input);

  const { backend: own, requests } = await proxied(holder);
  await own.estimate("approve", escrow.id, { secret });
  await ledger.devnet.setTime(expiry + 100);
  await refused(own.approve(escrow.id, { secret }), "UNAUTHORIZED");
  expect(JSON.stringify(requests()).toLowerCase()).not.toContain(secret.reveal().slice(2));
});

test("a claim that was planned on a server that has gone is dry-run on the next", async () => {
  const [buyer, seller] = [await account(), await account()];
  const { proxy, rewrite } = await proxied(buyer);
  const own = await backend(buyer, { url: [proxy.url, ledger.devnet.url] });
  const { secret, hash } = createSecret();
  const locked = await terms(seller, { release: { kind: "hashlock", hash }, fund: true });
  const { id } = (await own.initiate(locked)).escrow;
  rewrite("fee", () => proxy.stop());
  expect((await own.approve(id, { secret })).escrow.state).toBe("completed");
});

test("back on a server that missed the buyer's approval, the seller's finishes the escrow at once", async () => {
  const [buyer, seller] = [await account(), await account()];
  const [first, second] = [await proxied(seller), await proxied(seller)];
  const own = await backend(seller, { url: [first.proxy.url, second.proxy.url] });
  const leave = async ({ rewrite }) => {
    const mend = rewrite("account_info", () => "noNetwork");
    await own.balance();
    mend();
  };
  const buyers = await backend(buyer);
  const { id } = (await buyers.initiate(await terms(seller, { fund: true }))).escrow;
  await own.query(id);
  await leave(first);
  await buyers.approve(id);
  expect(await histories(second, () => own.query(id))).not.toEqual([]);
  await leave(second);
  const { escrow, transactions } = await own.approve(id);
  expect([escrow.state, transactions.length]).toEqual(["completed", 1]);
});
