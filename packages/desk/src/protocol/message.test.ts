import { isCrossholdError } from "@crosshold/core";
import { expect, test } from "vitest";
import { seal, unseal } from "./envelope.js";
import { formatOffer, parseMessage } from "./message.js";

const leg = {
  chain: "memory:a",
  contract: "c",
  asset: "native",
  amount: "10",
  netAmount: "9",
  expiresAt: 2e9,
};
const offer = {
  nonce: "n".repeat(22),
  hash: `0x${"ab".repeat(32)}`,
  maker: { ...leg, payer: "alice" },
  taker: { ...leg, payee: "alice" },
  validUntil: 19e8,
  note: "=1+1 '; -- \u001b[2J 日本",
};
const text = formatOffer(offer);

test("an offer is read from a quoted, wrapped mail", () => {
  const mail = `\ufeff ${text.replace(/.{1,60}/g, "> > $&\r\n")}\u200b`;
  expect(parseMessage(mail)).toEqual({ kind: "offer", offer });
});

test.each([
  [undefined, /not an offer/],
  [text.slice(0, -8), /cut short/],
  [text.replace("chdoffer1", "chdaccept1"), /changed/],
  [text.replace("chdoffer1", "chdoffer2"), /Upgrade/],
  [text.padEnd(20_000), /at most 16384/],
  [formatOffer({ ...offer, note: "\0" }), /no desk would write/],
  [formatOffer({ ...offer, maker: { ...offer.maker, netAmount: "11" } }), /no desk would write/],
])("bad text is refused with its reason: %#", (input, reason) => {
  expect(() => parseMessage(input)).toThrow(reason);
});

test("a changed character is noticed, and a resealed field is refused or read exactly", () => {
  let seed = 7;
  const pick = (list) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return list[seed % list.length];
  };
  const junk = [
    null,
    true,
    0,
    -1,
    1.5,
    1e21,
    5,
    "",
    "0",
    "01",
    "1e3",
    "12",
    "\ud800",
    "x".repeat(600),
    [],
    {},
  ];
  for (let round = 0; round < 1_000; round++) {
    const at = pick([...Array(text.length).keys()]);
    const typo =
      text.slice(0, at) + pick([..."abz27"].filter((each) => each !== text[at])) + text.slice(at + 1);
    expect(() => parseMessage(typo)).toThrow(expect.objectContaining({ code: "INVALID_INPUT" }));

    const { fields } = unseal(text);
    const list = pick([fields, fields[2], fields[3]]);
    list[pick([...list.keys(), list.length])] = pick(junk);
    const forged = seal("offer", fields);
    let read: string;
    try {
      read = formatOffer(parseMessage(forged).offer);
    } catch (error) {
      if (isCrossholdError(error, "INVALID_INPUT")) continue;
      throw error;
    }
    expect(read).toBe(forged);
  }
});
