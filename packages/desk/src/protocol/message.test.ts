import { LIMITS } from "@crosshold/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyText, fuzz, hostile, unlessRefused } from "../../../../test/fuzz.js";
import { seal, unseal } from "./envelope.js";
import { formatAcceptance, formatOffer, isNote, offerDigest, parseMessage } from "./message.js";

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

const acceptance = { swap: "ab".repeat(8), offer: offerDigest(offer), payee: "bob", payer: "bob" };
const answer = formatAcceptance(acceptance);
const format = (message) =>
  message.kind === "offer" ? formatOffer(message.offer) : formatAcceptance(message.acceptance);

test.each([text, answer])("a paste may be as long as the limit, and no longer: %#", (word) => {
  expect(format(parseMessage(word.padEnd(LIMITS.offerLength)))).toBe(word);
  expect(() => parseMessage(word.padEnd(LIMITS.offerLength + 1))).toThrow(/at most 16384/);
});

test("any offer and acceptance come back as they were", () => {
  const name = fc.stringMatching(/^[!-~]{1,60}$/);
  const words = anyText.filter((each) => each !== "" && isNote(each));
  fuzz(name, words, words, fc.bigInt(1n, 2n ** 256n).map(String), (payer, asset, note, amount) => {
    const made = { ...offer, note, maker: { ...leg, payer, asset, amount, netAmount: amount } };
    const accepted = { ...acceptance, offer: offerDigest(made), payer };
    expect(parseMessage(formatOffer(made)).offer).toEqual(made);
    expect(parseMessage(formatAcceptance(accepted)).acceptance).toEqual(accepted);
  });
});

test("a change on the way is harmless, or noticed", () => {
  fuzz(hostile(fc.constantFrom(text, answer)), (input) => {
    const message = unlessRefused("INVALID_INPUT", () => parseMessage(input));
    if (message) expect([text, answer]).toContain(format(message));
  });
});

test("a resealed field is refused, or read exactly", () => {
  const near = fc.constantFrom(0, -1, 1.5, 1e21, "0", "01", "1e3", "12", "x".repeat(600));
  const junk = fc.oneof(near, anyText, fc.jsonValue({ maxDepth: 1 }));
  fuzz(fc.constantFrom(text, answer), fc.nat(2), fc.nat(7), junk, (word, which, place, value) => {
    const { kind, fields } = unseal(word);
    const list = kind === "offer" ? [fields, fields[2], fields[3]][which] : fields;
    list[place % (list.length + 1)] = value;
    const forged = seal(kind, fields);
    const message = unlessRefused("INVALID_INPUT", () => parseMessage(forged));
    if (message) expect(format(message)).toBe(forged);
  });
});
