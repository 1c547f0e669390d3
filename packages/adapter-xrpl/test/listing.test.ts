import { expect, test } from "vitest";
import { refused, useLedger } from "./ledger.js";

const ledger = useLedger();
const { account, backend, proxied, terms } = ledger;

test("a list scans for approvals once, and later reads see what has changed since", async () => {
  const [buyer, seller] = [await account(), await account()];
  const [buying, selling] = [await backend(buyer), await backend(seller)];
  const ids = [];
  for (const fund of [true, true, true, false])
    ids.push((await buying.initiate(await terms(seller, { fund }))).escrow.id);
  await buying.deposit(ids[3]);
  await buying.approve(ids[1]);
  await selling.approve(ids[2]);

  const { backend: reader, requests } = await proxied();
  const scans = () => requests().filter(({ command }) => command === "account_tx").length;
  const listed = [];
  const costs = [];
  let cursor;
  for (const _ of [1, 2, 3]) {
    const before = scans();
    const page = await reader.list({ party: buyer.address, limit: 1, cursor });
    listed.push(page.escrows[0].approvals);
    costs.push(scans() - before);
    ({ cursor } = page);
  }
  expect(listed).toEqual([
    { buyer: false, seller: false },
    { buyer: true, seller: false },
    { buyer: false, seller: true },
  ]);
  // Only the list's own page, once the first escrow has had both parties scanned.
  expect(costs.slice(1)).toEqual([1, 1]);

  await selling.approve(ids[0]);
  await selling.approve(ids[1]);
  await buying.approve(ids[3]);
  const fresh = await backend();
  const expected = await Promise.all(ids.map((id) => fresh.query(id)));
  expect(expected.map(({ state }) => state)).toEqual(["funded", "completed", "funded", "funded"]);
  expect((await reader.list({ party: buyer.address })).escrows).toEqual(expected);
});

test("a watch from ledger 0 starts where the server does, unless the party is older", async () => {
  const [buyer, seller] = [await account(), await account()];
  const { escrow } = await (await backend(buyer)).initiate(await terms(seller, { fund: true }));
  const { backend: reader, rewrite } = await proxied();
  const subject = { party: buyer.address, since: 0, until: escrow.asOf.height };
  const seen = [];
  for await (const { type } of reader.watch(subject)) seen.push(type);
  expect(seen).toEqual(["initiated", "funded"]);

  rewrite("account_tx", (result) => ({ ...result, ledger_index_min: escrow.asOf.height }));
  await refused(reader.watch(subject).next(), "HISTORY_UNAVAILABLE");
});
