import { LIMITS } from "@crosshold/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeAccountID } from "xrpl";
import { anyText, fuzz, mutated } from "../../../test/fuzz.js";
import { hexOf } from "./hex.js";
import { memosOf, noteIn, offerOf, termsOf } from "./memo.js";

const address = fc.uint8Array({ minLength: 20, maxLength: 20 }).map(encodeAccountID);
const hash = fc.stringMatching(/^0x[0-9a-f]{64}$/);
const time = fc.integer({ min: 1, max: LIMITS.latestTime });
const fields = {
  buyer: address,
  seller: address,
  asset: fc.oneof(
    fc.constant({ kind: "native" }),
    address.map((issuer) => ({ kind: "token", id: `USD.${issuer}` })),
  ),
  amount: fc.bigInt(1n, 10n ** 110n),
  release: fc.oneof(
    fc.constant({ kind: "mutual" }),
    hash.map((hash) => ({ kind: "hashlock", hash })),
    time.map((after) => ({ kind: "time", after })),
  ),
  expiresAt: time,
  revocable: fc.constant(false),
  key: anyText.filter((key) => key !== "" && key.isWellFormed()),
};
const terms = fc.record({ ...fields, sellerTag: fc.nat(2 ** 32 - 1) }, { requiredKeys: Object.keys(fields) });
const offer = (agreed) => offerOf(agreed, 7, `0x${"ab".repeat(32)}`);
const [sample] = fc.sample(terms, { seed: 1, numRuns: 1 });

const { MemoType } = memosOf({ op: "cancel", since: 1 })[0].Memo;
const read = (MemoData) => noteIn({ Memos: [{ Memo: { MemoType, MemoData } }] });

test("terms come back from their memo as they were", () => {
  fuzz(terms, (agreed) => {
    expect(termsOf(agreed.buyer, noteIn({ Memos: memosOf(offer(agreed)) }))).toEqual(agreed);
  });
});

test("anyone's memo is ignored, or holds terms that could have been ours", () => {
  const json = terms.map((agreed) => JSON.stringify(offer(agreed)));
  const names = fc.constantFrom(...Object.keys(offer(sample)), "__proto__", "constructor");
  const replaced = fc
    .tuple(terms, names, fc.oneof(anyText, fc.jsonValue({ maxDepth: 1 })))
    .map(([agreed, name, value]) => JSON.stringify({ ...offer(agreed), [name]: value }));
  fuzz(
    fc.oneof(fc.oneof(mutated(json), replaced, fc.json()).map(hexOf), mutated(json.map(hexOf))),
    (data) => {
      const note = read(data);
      if (note?.op !== "initiate") return;
      const found = termsOf(sample.buyer, note);
      expect(Object.getPrototypeOf(note)).toBe(Object.prototype);
      expect(found.key.isWellFormed()).toBe(true);
      expect(
        JSON.parse(
          Buffer.from(data, "hex")
            .toString()
            .replace(/^\ufeff/, ""),
        ).key,
      ).toBe(found.key);
      expect(offerOf(found, note.since, note.release.hash)).toEqual(note);
    },
  );
});

test("a key with half of a surrogate pair is no key: UTF-8 would store it as another", () => {
  expect(noteIn({ Memos: memosOf(offer({ ...sample, key: "\ud800" })) })).toBeUndefined();
});
