import { createEscrows } from "@crosshold/core";
import { expect, test } from "vitest";
import { cosmwasm } from "../src/index.js";
import { kujira, PLASMA_CONTRACTS } from "../src/kujira.js";

test.each(["kaiyo-1", "harpoon-4", "pond-1"])(
  "the preset for %s is a valid config, given a node",
  async (network) => {
    const preset = kujira(network);
    expect(preset).toMatchObject({
      chain: `cosmos:${network}`,
      prefix: "kujira",
      gasPrice: "0.0034ukuji",
      denoms: { ukuji: { symbol: "KUJI", decimals: 6 } },
    });
    expect(preset).not.toHaveProperty("url");
    // A backend connects only when it is first used.
    const main = {
      ...preset,
      url: "http://127.0.0.1:26657",
      dialect: "plasma",
      contract: PLASMA_CONTRACTS[network],
    };
    await (await createEscrows({ backends: { main } }, { adapters: [cosmwasm] })).close();
  },
);

test("a preset gives each denom its own decimals", () => {
  const denoms = Object.values(kujira("kaiyo-1").denoms);
  expect(denoms).toContainEqual({ symbol: "ETH", decimals: 18 });
  expect(denoms).toContainEqual({ symbol: "SOL", decimals: 8 });
});

test("an unknown network is refused", () => {
  expect(() => kujira("constructor")).toThrow(expect.objectContaining({ code: "INVALID_CONFIG" }));
});
