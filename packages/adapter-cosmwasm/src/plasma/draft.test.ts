import { createHash } from "node:crypto";
import { toBech32 } from "@cosmjs/encoding";
import { ANYONE, LIMITS, parseId } from "@crosshold/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyText, fuzz, mutated } from "../../../../test/fuzz.js";
import { parseAddress } from "../address.js";
import { DENOM } from "../options.js";
import { formatDraft, parseDraft } from "./draft.js";

const chain = { address: (text) => parseAddress(text, "kujira") };
const address = fc.uint8Array({ minLength: 20, maxLength: 20 }).map((data) => toBech32("kujira", data, 128));
const coin = fc.record({ amount: fc.bigInt(1n, 2n ** 128n - 1n), denom: fc.stringMatching(DENOM) });
const drafts = fc
  .record({
    maker: address,
    taker: fc.oneof(address, fc.constant(ANYONE)),
    deposit: coin,
    price: coin,
    expiresAt: fc.option(fc.integer({ min: 1, max: LIMITS.latestTime }), { nil: undefined }),
    key: anyText.filter((key) => key !== "" && key.isWellFormed()),
  })
  .filter(({ maker, taker }) => maker !== taker);
const [sample] = fc.sample(drafts, { seed: 1, numRuns: 1 });

test("a draft comes back from its id as it was", () => {
  fuzz(drafts, (draft) => {
    const id = `crosshold1:cosmos:kaiyo-1:${draft.maker}:${formatDraft(draft)}`;
    expect(parseDraft(chain, parseId(id).ref)).toEqual(draft);
  });
});

test("a key keeps the byte-order mark that it starts with", () => {
  expect(parseDraft(chain, formatDraft({ ...sample, key: "\ufefforder-7" }))?.key).toBe("\ufefforder-7");
});

test("a changed ref is refused, and one with a forged checksum is refused or read exactly", () => {
  const ref = formatDraft(sample);
  fuzz(mutated(fc.constant(ref)), (text) => {
    expect(parseDraft(chain, text)).toEqual(text === ref ? sample : undefined);
  });
  fuzz(mutated(drafts.map((draft) => formatDraft(draft).slice(0, -9))), (body) => {
    const forged = `${body}.${createHash("sha256").update(body).digest("hex").slice(0, 8)}`;
    const draft = parseDraft(chain, forged);
    if (draft) expect(formatDraft(draft)).toBe(forged);
  });
});
