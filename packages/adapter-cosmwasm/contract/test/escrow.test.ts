import { createHash } from "node:crypto";
import { coin } from "@cosmjs/amino";
import { toBech32 } from "@cosmjs/encoding";
import { afterAll, describe, expect, test } from "vitest";
import { eventsOf, startScene } from "./chain.js";

const { chain, buyer, seller, stranger, other, ask, terms, fund, tokens, statusOf, balanceOf, behave } =
  await startScene();
const { escrow, cw20, cw721 } = chain.contracts;
afterAll(() => chain.stop());

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const base64 = (msg) => btoa(JSON.stringify(msg));
const refused = (sending, name) => expect(sending).rejects.toThrow(`Crosshold::${name}:`);
const initiate = (changes) => buyer.send({ initiate: { terms: terms(changes), fund: false } });
const HONEST = { honest: {} };

describe("terms", () => {
  test("the id is the documented hash, whatever the case of an address or the fraction of a second", async () => {
    const fields = ["crosshold-escrow/1", buyer.address, seller.address, "bank", "uusd", "100", "mutual"];
    const encoded = [...fields, "0", "4000000000", "false", "clé"].flatMap((field) => [
      Buffer.from([0, 0, 0, Buffer.byteLength(field)]),
      Buffer.from(field),
    ]);
    const [{ id }] = eventsOf(await initiate({ key: "clé", expires_at: "4000000000000000000" }));
    expect(id).toBe(sha256(Buffer.concat(encoded)));
    const respelt = { key: "clé", expires_at: "4000000000999999999", seller: seller.address.toUpperCase() };
    await refused(initiate(respelt), "AlreadyExists");
    const found = await buyer.client.searchTx([{ key: "wasm-crosshold.id", value: id }]);
    expect(found.flatMap(eventsOf)).toMatchObject([{ action: "initiated", id, seller: seller.address }]);
  });

  test("refuses another chain's address, the contract as a party, and a deadline in seconds", async () => {
    await refused(initiate({ seller: toBech32("osmo", new Uint8Array(20).fill(1)) }), "InvalidAddress");
    await refused(initiate({ seller: escrow }), "InvalidTerms");
    await refused(initiate({ expires_at: "4000000000" }), "InvalidTerms");
  });

  test("lists a party's escrows oldest first, in pages", async () => {
    const ids = [];
    for (let i = 0; i < 3; i++) ids.push(eventsOf(await initiate({ seller: other.address }))[0].id);
    const page = (start) => ask({ list: { party: other.address.toUpperCase(), start, limit: 2 } });
    const listings = ids.map((id) => ({ id, role: "seller" }));
    expect(await page(0)).toEqual({ listings: listings.slice(0, 2), total: 3 });
    expect(await page(2)).toEqual({ listings: listings.slice(2), total: 3 });
    expect(await page(2 ** 32 - 1)).toEqual({ listings: [], total: 3 });
  });
});

test("refuses any coins but those that are due", async () => {
  const [{ id }] = eventsOf(await initiate({}));
  const [due, extra] = [coin(100, "uusd"), coin(100, "ustake")];
  for (const funds of [[], [coin(99, "uusd")], [coin(101, "uusd")], [extra], [extra, due]])
    await refused(buyer.send({ deposit: { id } }, { funds }), "InvalidAmount");
  await buyer.send({ deposit: { id } }, { funds: [due] });
  for (const msg of [{ approve: { id } }, { cancel: { id } }])
    await refused(seller.send(msg, { funds: [extra] }), "InvalidAmount");
  await refused(buyer.send({ initiate: { terms: terms(), fund: false } }, { funds: [due] }), "InvalidAmount");
  expect(eventsOf(await seller.send({ cancel: { id } }))).toMatchObject([{ action: "cancelled" }]);
});

test("coins that the bank will not deliver become a credit, and the other party is still paid", async () => {
  const blocked = toBech32("wasm", Buffer.from(sha256("fee_collector"), "hex").subarray(0, 20));
  const arbitration = { arbiters: [stranger.address], threshold: 1, ruling_period: 86_400 };
  const id = await fund({ seller: blocked, arbitration });
  await buyer.send({ dispute: { id } });
  const coins = async () => BigInt((await buyer.client.getBalance(buyer.address, "uusd")).amount);
  const owned = await coins();
  await stranger.send({ rule: { id, seller_share: "40" } });
  expect(await statusOf(id)).toMatchObject({ state: "completed", seller_credit: "40", buyer_credit: "0" });
  expect(await coins()).toBe(owned + 60n);
  await refused(stranger.send({ withdraw: { id, to: blocked } }), "TransferFailed");
});

describe("hostile tokens", () => {
  const FAULTS = {
    "moves nothing": { lie: {} },
    "charges its sender on top": { surcharge: { amount: "1" } },
  };

  test("a hook's word is not taken, and nobody else can order a delivery", async () => {
    const id = await fund({ deposit: tokens });
    const hook = { amount: "100", msg: base64({ deposit: { id } }) };
    await refused(stranger.send({ receive: { sender: buyer.address, ...hook } }), "HookRefused");
    await refused(buyer.send({ send: { contract: escrow, ...hook } }, { to: cw20 }), "HookRefused");
    await refused(stranger.send({ deliver: { id, funds: tokens, to: stranger.address } }), "Unauthorized");
  });

  test.each(Object.entries({ ...FAULTS, "takes a tax": { tax: { amount: "1" } } }))(
    "refuses a deposit in a token that %s",
    async (_, fault) => {
      await behave(fault);
      await refused(fund({ deposit: tokens }), "TransferFailed").finally(() => behave(HONEST));
    },
  );

  test("a token cannot act on the contract during its transfer", async () => {
    const msg = { initiate: { terms: terms({ buyer: cw20 }), fund: false } };
    await behave({ call: { contract: escrow, msg: base64(msg) } });
    await refused(fund({ deposit: tokens }), "TransferFailed").finally(() => behave(HONEST));
    await buyer.send({ behave: { call: { contract: escrow, msg: base64(msg) } } }, { to: cw20 });
    const outside = await buyer.send({ transfer: { recipient: seller.address, amount: "1" } }, { to: cw20 });
    await behave(HONEST);
    expect(eventsOf(outside)).toMatchObject([{ action: "initiated", buyer: cw20 }]);
  });

  test.each(Object.entries({ ...FAULTS, "burns all its gas": { burn_gas: {} } }))(
    "a payout in a token that %s becomes a credit, which anyone can deliver",
    async (_, fault) => {
      await fund({ deposit: tokens });
      const id = await fund({ deposit: tokens });
      const [held, owned] = [await balanceOf(escrow), await balanceOf(buyer.address)];
      await behave(fault);
      await seller.send({ cancel: { id } }).finally(() => behave(HONEST));
      expect(await statusOf(id)).toMatchObject({ state: "cancelled", buyer_credit: "100" });
      expect(await balanceOf(escrow)).toBe(held);

      await refused(stranger.send({ withdraw: { id } }), "NothingToWithdraw");
      await stranger.send({ withdraw: { id, to: buyer.address } });
      expect(await balanceOf(buyer.address)).toBe(owned + 100n);
      await refused(buyer.send({ withdraw: { id } }), "NothingToWithdraw");
    },
  );

  test("a payout that moves less than its amount is final, and the rest stays in the contract", async () => {
    const id = await fund({ deposit: tokens });
    const [held, owned] = [await balanceOf(escrow), await balanceOf(buyer.address)];
    await behave({ shortfall: { amount: "1" } });
    await seller.send({ cancel: { id } }).finally(() => behave(HONEST));
    expect(await statusOf(id)).toMatchObject({ state: "cancelled", buyer_credit: "0" });
    expect([await balanceOf(escrow), await balanceOf(buyer.address)]).toEqual([held - 99n, owned + 99n]);
  });

  test("a seller who cannot be given the deposit keeps the price", async () => {
    const id = await fund({ deposit: tokens, release: { payment: terms().deposit } });
    const pay = () => seller.send({ approve: { id } }, { funds: [coin(100, "uusd")] });
    const block = (blocked) => stranger.send({ block: { account: seller.address, blocked } }, { to: cw20 });
    await block(true);
    await refused(pay(), "TransferFailed").finally(() => block(false));
    expect(eventsOf(await pay())).toMatchObject([{ action: "completed" }]);
  });

  test("an NFT that was burnt and deposited again is paid out only by the later escrow", async () => {
    const { tokenId: token_id } = await chain.mintNft(buyer.address);
    const deposit = { asset: { cw721: { contract: cw721, token_id } }, amount: "1" };
    const earlier = await fund({ deposit });
    await stranger.send({ burn: { token_id } }, { to: cw721 });
    await stranger.send({ mint: { token_id, owner: buyer.address } }, { to: cw721 });
    const later = await fund({ deposit });
    await seller.send({ cancel: { id: earlier } });
    await refused(buyer.send({ withdraw: { id: earlier } }), "TransferFailed");
    await seller.send({ cancel: { id: later } });
    expect((await ask({ owner_of: { token_id } }, cw721)).owner).toBe(buyer.address);
  });
});

describe("gas", () => {
  test("no gas limit turns a payout into a credit, and it needs no more than it uses", async () => {
    const { gasUsed } = await seller.send({ cancel: { id: await fund({ deposit: tokens }) } });
    const id = await fund({ deposit: tokens });
    const cancel = (share) => seller.send({ cancel: { id } }, { gas: Math.round(Number(gasUsed) * share) });
    for (const share of [0.35, 0.5, 0.65, 0.8, 0.9, 0.98])
      await expect(cancel(share)).rejects.toThrow(/out of gas/);
    await cancel(1.01);
    expect(await statusOf(id)).toMatchObject({ state: "cancelled", buyer_credit: "0" });
  });

  test("a rehearsal costs what the claim does, without its secret, and cannot commit", async () => {
    const secret = Buffer.alloc(32, 7);
    const release = { hashlock: { hash: sha256(secret) } };
    const id = await fund({ deposit: tokens, release, expires_at: "4000000000000000000" });
    const guess = { id, secret: "00".repeat(32) };
    await refused(stranger.send({ approve: guess }), "BadSecret");
    await expect(stranger.send({ approve: { ...guess, rehearse: true } })).rejects.toThrow("Rehearsed!");
    expect(await statusOf(id)).toMatchObject({ state: "funded", secret: null });

    const rehearsed = await stranger.simulate({ approve: { ...guess, rehearse: true } });
    const real = await stranger.simulate({ approve: { id, secret: secret.toString("hex") } });
    expect(rehearsed / real).toBeCloseTo(1, 2);
  });

  test("a rehearsed first approval or ruling costs what the one that pays does", async () => {
    const arbitration = { arbiters: [stranger.address, other.address], threshold: 2, ruling_period: 86_400 };
    const id = await fund({ deposit: tokens, arbitration });
    await buyer.send({ dispute: { id } });
    for (const [first, last, verb, args] of [
      [buyer, seller, "approve", { id }],
      [stranger, other, "rule", { id, seller_share: "40" }],
    ]) {
      const rehearsed = await last.simulate({ [verb]: { ...args, rehearse: true } });
      await first.send({ [verb]: args });
      expect(rehearsed / (await last.simulate({ [verb]: args }))).toBeCloseTo(1, 2);
    }
  });
});
