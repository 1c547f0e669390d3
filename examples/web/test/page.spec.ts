import { JsonRpcProvider } from "ethers";
import type { Page } from "playwright-core";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { launchChromium, startExample } from "./browser.js";
import { figureIn, visitor } from "./visitor.js";
import { WALLETS } from "./wallets.js";

const [example, browser] = await Promise.all([startExample(), launchChromium()]);
afterAll(() => Promise.all([browser.close(), example.stop()]));

const complaints: string[] = [];
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(complaints.splice(0)).toEqual([]);
});

async function newPage() {
  // With no GPU, drawing the spinner takes time from the devnets.
  const page = await browser.newPage({ reducedMotion: "reduce" });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  return page;
}

async function visit(query: string, page?: Page) {
  const tab = page ?? (await newPage());
  await tab.goto(new URL(query, example.url).href);
  return visitor(tab);
}

describe.each([
  ["evm", "ETH"],
  ["xrpl", "XRP"],
  ["ink", "UNIT"],
  ["cosmwasm", "STAKE"],
])("%s", (chain, symbol) => {
  test("a whole life, then a bad amount, too little money and a cancel", async () => {
    const { page, buyer, seller, escrow, ...user } = await visit("");
    await page.getByLabel("Chain").selectOption(chain);
    const amount = page.getByLabel(`Amount in ${symbol}`);
    await amount.fill("12.5");
    const before = await user.balance(seller);

    expect(await user.quote(buyer, "Open escrow")).toMatch(/Amount\s+12\.5\s.*Fee\s+0\.\d+.*Fee at most/s);
    await user.press(buyer, "Back");
    await user.take(buyer, "Open escrow");
    await user.reaches("created");
    expect(await user.choices(buyer)).toEqual(["Deposit", "Cancel escrow"]);
    await user.take(buyer, "Deposit");
    await user.reaches("funded");
    // Only on the XRP Ledger can the seller not hand a deposit back.
    expect(await user.choices(seller)).toEqual(chain === "xrpl" ? ["Approve"] : ["Approve", "Cancel escrow"]);
    await user.take(buyer, "Approve");
    await escrow.getByText("Waiting for the seller to approve").waitFor();
    const { fee, held } = await user.take(seller, "Approve");
    await user.reaches("completed");
    await expect.poll(() => user.balance(seller)).toBe(before + figureIn("12.5") - fee - held);
    await expect
      .poll(() => escrow.getByRole("listitem").allInnerTexts())
      .toEqual([
        "Buyer opened it",
        "Buyer deposited",
        "Buyer approved",
        "Seller approved",
        "Seller was paid",
      ]);

    await user.press(escrow, "Start another");
    await amount.fill("<b>ten</b>");
    await user.press(buyer, "Open escrow");
    expect(await buyer.getByRole("alert").innerText()).toMatch(
      /^That amount will not work\s+"<b>ten<\/b>" is not an amount/,
    );

    await amount.fill("2000000");
    await user.take(buyer, "Open escrow");
    await user.press(buyer, "Deposit");
    expect(await buyer.getByRole("alert").innerText()).toMatch(/^There is not enough money\s.*Add /s);
    const canceller = chain === "xrpl" ? buyer : seller;
    await user.take(canceller, "Cancel escrow");
    await user.reaches("cancelled");
    expect(await page.getByRole("alert").count()).toBe(0);
    expect([await user.choices(buyer), await user.choices(seller)]).toEqual([[], []]);
  });
});

test.each(Object.entries(WALLETS))("%s: an injected wallet refuses, then signs", async (chain, inject) => {
  const page = await newPage();
  const owner = await inject(page);
  const { buyer, seller, escrow, ...user } = await visit(`?chain=${chain}`, page);
  await user.press(buyer, "Use my wallet");
  await buyer.getByText(owner.address).waitFor();
  await expect.poll(() => user.balance(buyer)).toBe(figureIn("100"));

  owner.consents = false;
  await expect(user.take(buyer, "Open escrow")).rejects.toThrow(/^The wallet said no.*Nothing was sent/s);
  await user.reaches("no escrow yet");

  owner.consents = true;
  await user.take(buyer, "Open escrow");
  await user.take(buyer, "Deposit");
  await expect.poll(() => user.balance(buyer)).toBeLessThan(figureIn("74.5"));
  await user.take(seller, "Cancel escrow");
  await escrow.getByText("The buyer has the deposit back").waitFor();
  await expect.poll(() => user.balance(buyer)).toBeGreaterThan(figureIn("99"));
  expect(owner.signatures).toBe(2);
});

test("the keyboard alone opens an escrow, and fetches only that chain's SDK", async () => {
  const page = await newPage();
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const { buyer, ...user } = await visit("?chain=xrpl", page);
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const quote = buyer.getByRole("region", { name: "Quote" });

  await buyer.waitFor();
  await keys("Tab", "Tab", "7", "Enter");
  await quote.waitFor();
  await keys("Escape");
  await quote.waitFor({ state: "detached" });
  await keys("Tab", "Enter");
  expect(await quote.innerText()).toMatch(/Amount\s+7\sXRP/);
  await keys("Tab", "Enter");
  await user.reaches("created");

  const code = (await Promise.all(scripts)).join();
  const marks = ["EscrowFinish", "eth_getTransactionReceipt", "state_getMetadata", "MsgExecuteContract"];
  expect(marks.filter((mark) => code.includes(mark))).toEqual(["EscrowFinish"]);
});

test("a second, narrow tab follows the escrow, and sees its deadline pass", async () => {
  const first = await visit("?chain=evm");
  await first.take(first.buyer, "Open escrow");
  const second = await visit(first.page.url());
  await second.page.setViewportSize({ width: 320, height: 640 });
  await second.quote(second.buyer, "Deposit");
  expect(await second.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await first.take(first.buyer, "Deposit");
  await second.reaches("funded");
  expect(await second.choices(second.buyer)).toEqual(["Approve"]);

  const { buyer } = await (await fetch(`${example.url}devnets/evm`, { method: "POST" })).json();
  await new JsonRpcProvider(buyer.url).send("evm_increaseTime", [3 * 3_600]);
  await second.escrow.getByText("The deadline has passed").waitFor();
  await second.take(second.buyer, "Cancel escrow");
  await first.reaches("cancelled");
});

test("a link to no escrow says so, and offers a way on", async () => {
  const { buyer, escrow, ...user } = await visit("?chain=evm&escrow=nonsense");
  expect(await escrow.getByRole("alert").innerText()).toMatch(/^That link names no escrow/);
  await user.press(escrow, "Start another");
  await expect.poll(() => user.choices(buyer)).toEqual(["Open escrow"]);
});
