import { describe, expect, test } from "vitest";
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

  test("to charge its sender does not take that from another escrow", async () => {
    expect(await claimOneOfTwo(await untaxed(), ["setTax", 0, 1])).toEqual({ held: 200n, credit: 100n });
  });

  test("to charge its recipient is still paid out", async () => {
    expect(await claimOneOfTwo(await untaxed(), ["setTax", 1, 0])).toEqual({ held: 100n, credit: 0n });
  });
});
