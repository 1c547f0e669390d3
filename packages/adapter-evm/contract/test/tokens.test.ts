import { describe, expect, test } from "vitest";
import { EarlyNft, LapsingNft, RedeemedNft, SilentNft, TestNft } from "../artifacts/fixtures.js";
import { startChain } from "./chain.js";
import { HASHLOCK, SECRET } from "./terms.js";

const chain = await startChain();
const { buyer, seller, stranger } = chain.accounts;
const contract = chain.escrow.address;
const locked = ({ asset }) => chain.funded({ release: HASHLOCK, asset });
const claim = (terms) => chain.approve(terms, { from: stranger, secret: SECRET });

async function falseToken(moves, answer) {
  const token = await chain.token("FalseToken", [buyer, seller]);
  await token.write(stranger, "behave", moves, answer);
  return token;
}

test("a token that returns nothing is locked and claimed", async () => {
  const terms = await locked(await chain.token("UsdtLikeToken"));
  await claim(terms);
  expect(await chain.balance(seller, terms.asset)).toBe(100n);
});

describe.each(
  Object.entries({
    "a token that returns false": () => falseToken(false, false),
    "a token that moves, and returns false": () => falseToken(true, false),
    "a token that returns true, and moves nothing": () => falseToken(false, true),
    "a token that takes a fee": () => chain.token("TaxedToken", [buyer, seller]),
    "a token that charges its sender": async () => {
      const token = await chain.token("TaxedToken", [buyer, seller]);
      await token.write(stranger, "setTax", 0, 1);
      return token;
    },
    "an NFT without safeTransferFrom": async () => ({
      asset: { kind: "nft", id: (await chain.deploy(EarlyNft)).address, tokenId: "1" },
    }),
    "a token without an allowance": () => chain.token("TestToken", []),
    "a token without code": () => ({ asset: { kind: "token", id: stranger } }),
    "an NFT without code": () => ({ asset: { kind: "nft", id: stranger, tokenId: "1" } }),
    "another's NFT": async () => ({ asset: await chain.nft(stranger) }),
    "an ERC-20 named as an NFT": async () => ({
      asset: { kind: "nft", id: (await chain.token("TestToken", [buyer, seller])).address, tokenId: "1" },
    }),
    "an NFT that another escrow holds": async () => chain.funded({ asset: await chain.nft(), amount: 1n }),
  }),
)("%s", (_, make) => {
  test("is refused as a deposit and as a price", async () => {
    const { asset } = await make();
    const funds = { asset, amount: asset.kind === "nft" ? 1n : 100n };
    expect((await chain.initiate(chain.termsOf(funds))).outcome).toBe("TransferFailed");
    const sale = await chain.funded({ release: { kind: "payment", ...funds } });
    expect((await chain.approve(sale, { from: seller })).outcome).toBe("TransferFailed");
  });
});

describe("a token that changes after the deposit", () => {
  async function claimOneOfTwo(token, change) {
    const terms = await locked(token);
    await locked(token);
    await token.write(stranger, ...change);
    await claim(terms);
    return {
      held: await chain.balance(contract, token.asset),
      credit: (await chain.query(terms)).sellerCredit,
    };
  }
  async function untaxed() {
    const token = await chain.token("TaxedToken");
    await token.write(stranger, "setTax", 0, 0);
    return token;
  }

  test("to move and return false is not both paid and credited", async () => {
    const left = await claimOneOfTwo(await falseToken(true, true), ["behave", true, false]);
    expect(left).toEqual({ held: 200n, credit: 100n });
  });

  test("to return true and move nothing is credited", async () => {
    const left = await claimOneOfTwo(await falseToken(true, true), ["behave", false, true]);
    expect(left).toEqual({ held: 200n, credit: 100n });
  });

  test("to charge its sender does not take that from another escrow", async () => {
    expect(await claimOneOfTwo(await untaxed(), ["setTax", 0, 1])).toEqual({ held: 200n, credit: 100n });
  });

  test("to charge its recipient is still paid out", async () => {
    expect(await claimOneOfTwo(await untaxed(), ["setTax", 1, 0])).toEqual({ held: 100n, credit: 0n });
  });
});

test("an amount of 1 is taken from an ERC-20, and refused from an ERC-721 named as one", async () => {
  const nft = await chain.deploy(TestNft);
  await nft.write(stranger, "mint", buyer, 1);
  await nft.write(buyer, "setApprovalForAll", contract, true);
  const one = async (id) =>
    (await chain.initiate(chain.termsOf({ asset: { kind: "token", id }, amount: 1n }))).outcome;
  expect(await one(nft.address)).toBe("TransferFailed");
  expect(await one((await chain.token("TestToken")).address)).toBe("ok");
});

describe("an NFT's payout is judged by its owner afterwards", () => {
  async function lockNft(fixture, changes = { release: HASHLOCK }) {
    const nft = await chain.deploy(fixture);
    await nft.write(buyer, "mint", buyer, 7);
    await nft.write(buyer, "setApprovalForAll", contract, true);
    const asset = { kind: "nft", id: nft.address, tokenId: "7" };
    return { nft, terms: await chain.funded({ asset, amount: 1n, ...changes }) };
  }

  test("one that reports success and stays is credited, and can be withdrawn later", async () => {
    const { nft, terms } = await lockNft(SilentNft);
    await nft.write(stranger, "setFrozen", true);
    await claim(terms);
    expect((await chain.query(terms)).sellerCredit).toBe(1n);
    expect((await chain.withdraw(terms, { from: seller })).outcome).toBe("TransferFailed");
    await nft.write(stranger, "setFrozen", false);
    await chain.withdraw(terms, { from: seller });
    expect([...(await nft.read("ownerOf", 7))]).toEqual([seller]);
  });

  test("one that reports success and stays is not paid for", async () => {
    const release = { kind: "payment", asset: { kind: "native" }, amount: 5n };
    const { nft, terms } = await lockNft(SilentNft, { release });
    await nft.write(stranger, "setFrozen", true);
    expect((await chain.approve(terms, { from: seller })).outcome).toBe("TransferFailed");
  });

  test("one that is burnt on delivery is paid", async () => {
    const { terms } = await lockNft(RedeemedNft);
    expect((await claim(terms)).events.map(({ name }) => name)).toEqual(["Completed"]);
  });
});

test("an NFT that lapses and is deposited again is paid out by the latest escrow alone", async () => {
  const nft = await chain.deploy(LapsingNft);
  const asset = { kind: "nft", id: nft.address, tokenId: "7" };
  async function deposit(owner, changes?) {
    await nft.write(owner, "register", owner, 7);
    await nft.write(owner, "setApprovalForAll", contract, true);
    return chain.funded({ buyer: owner, asset, amount: 1n, ...changes });
  }
  const sale = await deposit(buyer, { release: { kind: "payment", asset: { kind: "native" }, amount: 5n } });
  const latest = await deposit(stranger);

  expect((await chain.approve(sale, { from: seller })).outcome).toBe("TransferFailed");
  await chain.cancel(sale, { from: seller });
  expect((await chain.query(sale)).buyerCredit).toBe(1n);
  expect((await chain.withdraw(sale, { from: buyer })).outcome).toBe("TransferFailed");
  await chain.cancel(latest, { from: seller });
  expect([...(await nft.read("ownerOf", 7))]).toEqual([stranger]);
});

test("a caller with no credit delivers a party's to that party, and their own comes first", async () => {
  const token = await chain.token("BlacklistToken");
  const [arbiter] = chain.accounts.arbiters;
  const arbitration = { arbiters: [arbiter], threshold: 1, rulingPeriod: 86_400 };
  async function creditBoth() {
    const terms = await chain.funded({ asset: token.asset, arbitration });
    await chain.dispute(terms, { from: buyer });
    await token.write(stranger, "setBlacklisted", contract, true);
    await chain.rule(terms, { from: arbiter, sellerShare: 30n });
    await token.write(stranger, "setBlacklisted", contract, false);
    return terms;
  }
  async function withdraw(terms, from, to) {
    const before = await chain.balance(to, token.asset);
    const { outcome, events } = await chain.withdraw(terms, { from, to });
    return outcome === "ok" ? [events[0].args.by, (await chain.balance(to, token.asset)) - before] : outcome;
  }

  const first = await creditBoth();
  expect(await withdraw(first, stranger, arbiter)).toBe("NothingToWithdraw");
  expect(await withdraw(first, stranger, seller)).toEqual([seller, 30n]);
  expect(await withdraw(first, stranger, seller)).toBe("NothingToWithdraw");
  expect(await withdraw(first, seller, buyer)).toEqual([buyer, 70n]);
  expect(await withdraw(await creditBoth(), buyer, seller)).toEqual([buyer, 70n]);
});
