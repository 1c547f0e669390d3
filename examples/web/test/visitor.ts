import type { Locator, Page } from "playwright-core";

/** The page, as someone who reads its labels finds their way round it. */
export function visitor(page: Page) {
  const region = (name: string) => page.getByRole("region", { name, exact: true });
  const press = (card: Locator, name: string) => card.getByRole("button", { name, exact: true }).click();

  /** Asks for a step's quote, and returns its text. */
  async function quote(card: Locator, action: string) {
    await press(card, action);
    return card.getByRole("region", { name: "Quote" }).innerText();
  }

  return {
    page,
    buyer: region("Buyer"),
    seller: region("Seller"),
    escrow: region("Escrow"),
    press,
    quote,
    /** Takes a step, and returns what the page says of its fee, and of any storage deposit. */
    async take(card: Locator, action: string) {
      const storage = /(Held for|Freed from) storage.*/s.exec(await quote(card, action));
      await press(card, "Sign and send");
      const outcome = await card.getByText("for a fee of").or(card.getByRole("alert")).innerText();
      if (!outcome.includes("for a fee of")) throw new Error(outcome);
      const held = storage ? figureIn(storage[0]) * (storage[1] === "Held for" ? 1n : -1n) : 0n;
      return { fee: figureIn(outcome), held };
    },
    reaches: (state: string) => page.getByRole("img", { name: `State diagram: ${state}` }).waitFor(),
    balance: async (card: Locator) => figureIn(await card.locator(".balance", { hasText: /\d/ }).innerText()),
    choices: (card: Locator) => card.getByRole("button").allInnerTexts(),
  };
}

/** The first amount in a text, exactly, in units of 10^-18. */
export function figureIn(text: string): bigint {
  const [, whole, fraction = ""] = /(\d+)(?:\.(\d+))?/.exec(text.replaceAll("\u202f", "")) ?? [];
  return BigInt(whole + fraction.padEnd(18, "0"));
}
