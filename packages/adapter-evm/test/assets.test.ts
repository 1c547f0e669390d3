import { Contract, Interface, MaxUint256, Wallet } from "ethers";
import { describe, expect, test } from "vitest";
import { abi } from "../contract/artifacts/escrow.js";
import { encodeTerms } from "../src/terms.js";
import { failure, hashlock, mined, useChain } from "./chain.js";

const { devnet, ethers, buyer, seller, stranger, contract, terms, backend, deploy, proxy } = await useChain();
const escrowAbi = new Interface(abi);
const [REVERT, BURN, BURN_ALL] = [1, 2, 3];
const purposes = ({ transactions }) => transactions.map(({ purpose }) => purpose);

async function mintedToken(name, as = name) {
  const token = await deploy(name, as);
  await mined(token.mint(buyer.address, 1_000n));
  return { token, owned: token.connect(new Wallet(buyer.key, ethers)), asset: `token:${token.target}` };
}

describe("allowances", () => {
  test("a leftover one is reset for a token like USDT, whose transfers return nothing", async () => {
    const { token, owned, asset } = await mintedToken("UsdtLikeToken");
    await mined(owned.approve(contract, 5n));
    const client = await backend(buyer);
    const { secret, locked } = hashlock();
    const quote = await client.estimate("initiate", terms({ ...locked, asset, amount: 10n }));
    const made = await client.initiate(terms({ ...locked, asset, amount: 10n }));
    expect(purposes(made)).toEqual(["allowance", "allowance", "initiate"]);
    expect([purposes(quote), quote.simulated]).toEqual([purposes(made), true]);
    await client.approve(made.escrow.id, { secret });
    expect(await token.balanceOf(seller.address)).toBe(10n);
    expect(await token.allowance(buyer.address, contract)).toBe(0n);
  });

  test("a leftover one is overwritten where the token allows it, and an ample one is used", async () => {
    const { owned, asset } = await mintedToken("TestToken");
    const client = await backend(buyer);
    await mined(owned.approve(contract, 5n));
    expect(purposes(await client.initiate(terms({ asset, fund: true })))).toEqual(["allowance", "initiate"]);
    await mined(owned.approve(contract, MaxUint256));
    expect(purposes(await client.initiate(terms({ asset, fund: true })))).toEqual(["initiate"]);
  });

  test("deposits of one token at once do not use up each other's", async () => {
    const { token, asset } = await mintedToken("TestToken");
    const client = await backend(buyer);
    await Promise.all([1n, 20n, 300n].map((amount) => client.initiate(terms({ asset, amount, fund: true }))));
    expect(await token.balanceOf(contract)).toBe(321n);
  });
});

describe("an asset that cannot be deposited is refused before anything is signed", () => {
  test.for([
    ["a token that returns false", "TRANSFER_FAILED", async () => (await mintedToken("FalseToken")).asset],
    ["a token that delivers less", "TRANSFER_FAILED", async () => (await mintedToken("TaxedToken")).asset],
    ["an address without code", "INVALID_ASSET", async () => `token:${stranger.address}`],
    ["a token named as an NFT", "INVALID_ASSET", async () => `nft:${devnet.token.id}:1`],
    [
      "an NFT named as a token",
      "INVALID_ASSET",
      async () => `token:${(await devnet.mintNft(buyer.address)).id}`,
    ],
    ["someone else's NFT", "INSUFFICIENT_FUNDS", () => devnet.mintNft(stranger.address)],
  ])("%s", async ([, code, make]) => {
    const asset = await make();
    const node = await proxy();
    const client = await backend(buyer, { url: node.url });
    const amount = asset.kind === "nft" ? 1n : 100n;
    expect(await failure(client.initiate(terms({ asset, amount, fund: true })))).toMatchObject({ code });
    expect(node.calls("eth_sendRawTransaction")).toEqual([]);
  });
});

test("a shortfall is given in figures", async () => {
  const { asset } = await mintedToken("TestToken");
  const client = await backend(buyer);
  const short = async (more) =>
    (await failure(client.estimate("initiate", terms({ fund: true, ...more })))).message;
  expect(await short({ asset, amount: "2" })).toContain("has 0.001 TEST and needs 2 TEST");
  expect(await short({ amount: "20000" })).toMatch(/has [\d.]+ ETH and needs 20000 ETH/);
  expect(await short({ amount: (await client.balance()).amount })).toMatch(/up to 0\.\d+ ETH is the fee/);
});

test("an account holds an NFT once or not at all", async () => {
  const asset = await devnet.mintNft(buyer.address);
  await devnet.mintNft(buyer.address);
  const client = await backend(buyer);
  const held = async (options) => (await client.balance({ asset, ...options })).amount;
  expect(await held({})).toBe(1n);
  expect(await held({ address: seller.address })).toBe(0n);
  expect(await held({ asset: { ...asset, tokenId: "999" } })).toBe(0n);
});

describe("the quoted gas limit pays the payee", () => {
  test("in a token behind two proxies", async () => {
    const { token, asset } = await mintedToken("ProxiedToken", "TestToken");
    const client = await backend(buyer);
    const { secret, locked } = hashlock();
    await client.approve((await client.initiate(terms({ ...locked, asset }))).escrow.id, { secret });
    expect(await token.balanceOf(seller.address)).toBe(100n);
  });

  test("whose hook burns 100,000 gas", async () => {
    const payee = await deploy("Payee");
    await mined(payee.setMode(BURN, 100_000));
    const client = await backend(buyer);
    const after = (await devnet.time()) + 1;
    const made = await client.initiate(
      terms({ seller: payee.target, fund: true, release: { kind: "time", after } }),
    );
    await devnet.setTime(after + 1);
    await client.approve(made.escrow.id);
    expect(await ethers.getBalance(payee.target)).toBe(100n);
  });

  test("or credits one who starts to burn all gas only after a claim's dry run", async () => {
    const payee = await deploy("Payee");
    const client = await backend(buyer);
    const { secret, locked } = hashlock();
    const { id } = (await client.initiate(terms({ ...locked, seller: payee.target }))).escrow;
    const onProgress = async ({ stage }) => stage === "signed" && mined(payee.setMode(BURN_ALL, 0));
    const { escrow } = await client.approve(id, { secret }, { onProgress });
    expect(escrow).toMatchObject({ state: "completed", credits: [{ party: "seller", amount: 100n }] });
  });

  test("when both approvals are signed before either lands", async () => {
    const { token, asset } = await mintedToken("ProxiedToken", "TestToken");
    const clients = [await backend(buyer), await backend(seller)];
    const { id } = (await clients[0].initiate(terms({ asset, fund: true }))).escrow;
    await devnet.pause();
    const approvals = Promise.all(clients.map((client) => client.approve(id)));
    await expect
      .poll(async () => (await ethers.send("txpool_status", [])).pending, { timeout: 60_000 })
      .toBe("0x2");
    await devnet.resume();
    await approvals;
    expect(await token.balanceOf(seller.address)).toBe(100n);
  });
});

describe("a payee who cannot receive", () => {
  test("is warned of before the secret is sent, and gets a credit", async () => {
    const payee = await deploy("Payee");
    const client = await backend(buyer);
    const { secret, locked } = hashlock();
    const { id } = (await client.initiate(terms({ ...locked, seller: payee.target }))).escrow;
    expect((await client.estimate("approve", id, { secret })).warnings).toEqual([]);
    await mined(payee.setMode(REVERT, 0));
    expect((await client.estimate("approve", id, { secret })).warnings).toEqual([
      expect.stringMatching(/credit/),
    ]);
    const { escrow } = await client.approve(id, { secret });
    expect(escrow.credits).toEqual([{ party: "seller", asset: { kind: "native" }, amount: 100n }]);
  });

  test("a blacklisted token blocks no other escrow, and withdraws elsewhere", async () => {
    const { token, asset } = await mintedToken("BlacklistToken");
    const [buying, selling] = [await backend(buyer), await backend(seller)];
    const { id } = (await buying.initiate(terms({ asset, fund: true }))).escrow;
    const other = (await buying.initiate(terms({ asset, fund: true, revocable: true }))).escrow;
    await buying.approve(id);
    await mined(token.setBlacklisted(seller.address, true));
    expect((await selling.estimate("approve", id)).warnings).toHaveLength(1);
    await selling.approve(id);
    await buying.cancel(other.id);
    expect((await failure(selling.withdraw(id))).code).toBe("TRANSFER_FAILED");
    expect((await failure(selling.withdraw(id, token.target))).code).toBe("INVALID_ADDRESS");
    await selling.withdraw(id, stranger.address);
    const holders = [buyer.address, stranger.address, contract];
    expect(await Promise.all(holders.map((each) => token.balanceOf(each)))).toEqual([900n, 100n, 0n]);
  });
});

test("a payee who re-enters is paid once, and no settled escrow is paid again", async () => {
  const payee = await deploy("Payee");
  const client = await backend(buyer);
  const { secret, locked } = hashlock();
  const held = await ethers.getBalance(contract);
  const make = async () => (await client.initiate(terms({ ...locked, seller: payee.target }))).escrow;
  const [claimed, refunded] = [await make(), await make(), await make()];
  const again = escrowAbi.encodeFunctionData("approve", [encodeTerms(claimed), secret.reveal()]);
  await mined(payee.setReentry(contract, again));
  await client.approve(claimed.id, { secret });
  await devnet.setTime(refunded.expiresAt + 1);
  await client.cancel(refunded.id);
  for (const { id } of [claimed, refunded]) {
    expect((await failure(client.approve(id, { secret }))).code).toBe("INVALID_STATE");
    expect((await failure(client.cancel(id))).code).toBe("INVALID_STATE");
  }
  expect(await ethers.getBalance(payee.target)).toBe(100n);
  expect(await ethers.getBalance(contract)).toBe(held + 100n);
});

test("a stranger who copies the terms and key first does not take the id", async () => {
  const copied = terms({ ...hashlock().locked, expiresIn: undefined, expiresAt: 4e9, key: "order-1" });
  const copy = await (await backend(stranger)).initiate(copied);
  const real = await (await backend(buyer)).initiate(copied);
  expect(real.escrow.id).not.toBe(copy.escrow.id);
  expect(real.escrow).toMatchObject({ buyer: buyer.address, state: "funded" });
});

test("an escrow whose key is not UTF-8 can still be read and settled", async () => {
  const fields = {
    buyer: buyer.address,
    asset: { kind: "native" },
    release: { kind: "mutual" },
    revocable: false,
  };
  const packed = `${encodeTerms(terms({ ...fields, seller: devnet.accounts[5].address, key: "" }))}fffe`;
  await mined(
    new Contract(contract, abi, new Wallet(buyer.key, ethers)).initiate(packed, true, { value: 100n }),
  );
  const client = await backend(devnet.accounts[5]);
  const [{ id, key }] = (await client.list()).escrows;
  expect(key).toBe("\ufffd\ufffd");
  expect((await client.cancel(id)).escrow.state).toBe("cancelled");
});
