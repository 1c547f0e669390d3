import { randomUUID } from "node:crypto";
import { type ErrorCode, parseId, type Terms, type TermsInput } from "@crosshold/core";
import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { draft, isSupported, RULING_PERIOD, WINDOW, type Wishes } from "../harness/draft.js";
import { force, Unencodable } from "../harness/force.js";
import type { Harness } from "../harness/harness.js";
import { check, fails } from "../verdict.js";

const PANEL: Wishes = { arbiters: ["arbiter", "second arbiter"] };

const panel = (change: (terms: Terms, first: string) => object) => (terms: Terms) => ({
  arbitration: terms.arbitration && {
    ...terms.arbitration,
    ...change(terms, terms.arbitration.arbiters[0] ?? ""),
  },
});

/** Sound terms, and a change that spoils them. */
const BAD_TERMS: Record<string, [Wishes, (terms: Terms, harness: Harness) => Partial<Terms>]> = {
  "a seller who is the buyer": [{}, ({ buyer }) => ({ seller: buyer })],
  "an amount of zero": [{}, () => ({ amount: 0n })],
  "a deadline in the past": [{ lifetime: WINDOW }, (_, { now }) => ({ expiresAt: now - WINDOW })],
  "a hashlock with no deadline": [{ release: "hashlock" }, () => ({ expiresAt: undefined })],
  "a release time at the deadline": [{ release: "time", lifetime: WINDOW }, () => ({})],
  "a price of zero": [
    { release: "payment" },
    ({ release }) => ({ release: { ...release, amount: 0n } as never }),
  ],
  "an arbiter who is the buyer": [PANEL, panel(({ buyer }, first) => ({ arbiters: [first, buyer] }))],
  "an arbiter who is the seller": [PANEL, panel(({ seller }, first) => ({ arbiters: [first, seller] }))],
  "one arbiter named twice": [PANEL, panel((_, first) => ({ arbiters: [first, first] }))],
  "a threshold of zero": [PANEL, panel(() => ({ threshold: 0 }))],
  "a threshold above the arbiters": [PANEL, panel(() => ({ threshold: 3 }))],
  "too short a ruling period": [PANEL, panel(() => ({ rulingPeriod: RULING_PERIOD - 1 }))],
  "arbiters on a hashlock": [{ ...PANEL, release: "hashlock" }, () => ({})],
};

const INVALID: ErrorCode[] = ["INVALID_TERMS", "INVALID_AMOUNT", "INVALID_DEADLINE"];

function asInput({ buyer: _buyer, key: _key, arbitration, ...rest }: Terms): TermsInput {
  return {
    ...rest,
    arbitration: arbitration && { ...arbitration, rulingPeriod: `${arbitration.rulingPeriod}s` },
  };
}

async function refusesBadTerms(harness: Harness, name: string, [wishes, spoil]: (typeof BAD_TERMS)[string]) {
  const buyer = harness.client("buyer");
  const sound = await draft(harness, wishes);
  const terms = { ...sound.terms, ...spoil(sound.terms, harness), key: randomUUID() };
  const claimed = isSupported(harness, sound) && isSupported(harness, { ...sound, terms });
  await harness.refuses(
    buyer,
    `Initiating with ${name}`,
    claimed ? INVALID : [...INVALID, "UNSUPPORTED"],
    () => buyer.backend.initiate(asInput(terms)),
  );

  // Only a chain that derives the id from the terms can be asked to judge them.
  if (!claimed || harness.capabilities.idempotency !== "enforced") return;
  const forced = await force(harness, buyer, {
    verb: "initiate",
    from: buyer.address,
    terms,
    fund: false,
  }).catch((error) => {
    // The contract's format may have no way to say it.
    if (error instanceof Unencodable) return undefined;
    throw error;
  });
  check(forced?.kind !== "ran", `The chain accepted terms with ${name}.`);
}

export const terms: Case[] = [
  ...Object.entries(BAD_TERMS).map(([name, bad]) => ({
    rule: `terms with ${name} are refused`,
    run: (harness: Harness) => refusesBadTerms(harness, name, bad),
  })),
  {
    rule: "a wrong address, asset or id has a code of its own",
    async run(harness) {
      const buyer = harness.client("buyer");
      const { backend } = harness.reader;
      const { id, draft: sound } = await Deal.funded(harness);
      const initiate = (change: object) => () => buyer.backend.initiate({ ...sound.input, ...change });
      await harness.refuses(
        buyer,
        "A seller that is no address",
        "INVALID_ADDRESS",
        initiate({ seller: "nobody" }),
      );
      const cutShort = initiate({ seller: sound.terms.seller.slice(0, -3) });
      await harness.refuses(buyer, "An address cut short", "INVALID_ADDRESS", cutShort);
      const { maxAmount } = await backend.describe(sound.terms.asset);
      await harness.refuses(
        buyer,
        "Too large an amount",
        "INVALID_AMOUNT",
        initiate({ amount: maxAmount + 1n }),
      );
      const noToken = harness.capabilities.assets.includes("token") ? "INVALID_ASSET" : "UNSUPPORTED";
      await harness.refuses(
        buyer,
        "A token that does not exist",
        noToken,
        initiate({ asset: "token:nothing" }),
      );

      const { chain, ref } = parseId(id);
      await fails(
        backend.query(id.replace(chain, `${chain.split(":")[0]}:other`)),
        "FOREIGN_ID",
        "Another chain's id",
      );
      await fails(backend.query(`${id.slice(0, -ref.length)}no_such-ref`), "INVALID_ID", "A malformed id");
      await fails(backend.cancel(id), "NO_SIGNER", "A write with no signer");
    },
  },
];
