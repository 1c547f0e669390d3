import { createHash } from "node:crypto";
import type { AssetInput, Capabilities, State, TermsInput } from "@crosshold/core";
import type { Money, Step } from "./deal.js";
import type { Random } from "./random.js";

/** What a story is told with. */
interface Scene {
  readonly random: Random;
  readonly buyer: string;
  readonly seller: string;
  readonly others: readonly string[];
  readonly amount: bigint;
  readonly price: Money & { readonly asset: AssetInput };
  readonly near: number;
}

/** What happens to an escrow once it is funded, or else once it is made. */
interface Story {
  readonly terms?: Partial<TermsInput>;
  readonly unfunded?: boolean;
  readonly price?: Money;
  readonly steps: readonly Step[];
  readonly end: State;
  /** Default: all of a completed escrow, and nothing of any other. */
  readonly sellerShare?: bigint;
}

type Teller = (scene: Scene) => Story;

const anyone = ({ random, buyer, seller, others }: Scene) => random.pick([buyer, seller, ...others]);
const party = ({ random, buyer, seller }: Scene) => random.pick([buyer, seller]);

const mutual: Teller = ({ random, buyer, seller }) => ({
  steps: random.shuffle([buyer, seller]).map((by) => ({ verb: "approve", by })),
  end: "completed",
});

const hashlock: Teller = (scene) => {
  const secret = scene.random.bytes();
  return {
    terms: { release: { kind: "hashlock", hash: createHash("sha256").update(secret).digest("hex") } },
    steps: [{ verb: "approve", by: anyone(scene), secret: secret.toString("hex") }],
    end: "completed",
  };
};

const time: Teller = (scene) => ({
  terms: { release: { kind: "time", after: scene.near } },
  steps: [{ verb: "approve", by: anyone(scene), late: true }],
  end: "completed",
});

const payment: Teller = ({ seller, price }) => ({
  terms: { release: { kind: "payment", asset: price.asset, amount: price.amount } },
  price,
  steps: [{ verb: "approve", by: seller }],
  end: "completed",
});

const arbitrated: Teller = (scene) => {
  const { random, others: arbiters, amount } = scene;
  const threshold = random.between(1, arbiters.length);
  const sellerShare = (amount * BigInt(random.between(0, 4))) / 4n;
  const rulings = arbiters.slice(0, threshold).map((by): Step => ({ verb: "rule", by, sellerShare }));
  return {
    terms: { arbitration: { arbiters, threshold } },
    steps: [{ verb: "dispute", by: party(scene) }, ...rulings],
    end: sellerShare > 0n ? "completed" : "cancelled",
    sellerShare,
  };
};

const expired: Teller = (scene) => ({
  terms: { expiresAt: scene.near },
  steps: [{ verb: "cancel", by: anyone(scene), late: true }],
  end: "cancelled",
});

const revoked: Teller = ({ buyer }) => ({
  terms: { revocable: true },
  steps: [{ verb: "cancel", by: buyer }],
  end: "cancelled",
});

const handedBack: Teller = ({ seller }) => ({ steps: [{ verb: "cancel", by: seller }], end: "cancelled" });

const neverFunded: Teller = ({ buyer }) => ({
  unfunded: true,
  steps: [{ verb: "cancel", by: buyer }],
  end: "cancelled",
});

/** It leaves the contract something to hold at the end. */
const leftOpen: Teller = (scene) => ({ steps: [{ verb: "approve", by: party(scene) }], end: "funded" });

/** The stories that a chain can enforce. */
export function storiesFor({ releases, arbiters, revocable, sellerCancels }: Capabilities): Teller[] {
  return [
    mutual,
    expired,
    neverFunded,
    leftOpen,
    releases.includes("hashlock") && hashlock,
    releases.includes("time") && time,
    releases.includes("payment") && payment,
    arbiters && arbitrated,
    revocable === "optional" && revoked,
    sellerCancels && handedBack,
  ].filter((story) => story !== false);
}
