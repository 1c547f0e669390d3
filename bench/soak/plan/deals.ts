import type { AssetInput, Capabilities } from "@crosshold/core";
import type { Coin, Deal, Step } from "./deal.js";
import type { Random } from "./random.js";
import { storiesFor } from "./stories.js";

const DAY = 86_400;

/** The clock is moved once, past `near`, and never reaches `far`. */
export interface Deadlines {
  readonly near: number;
  readonly far: number;
}

/** What the plan needs to know of a chain. */
export interface Setting extends Deadlines {
  readonly capabilities: Capabilities;
  /** Each client's accounts. */
  readonly groups: readonly (readonly string[])[];
  readonly coins: Readonly<Record<Coin, { readonly asset: AssetInput; readonly decimals: number }>>;
}

export const deadlinesFrom = (now: number): Deadlines => ({ near: now + 100 * DAY, far: now + 1_000 * DAY });

/** Every story comes once before any comes twice, so that a short run has them all. */
export function planDeals(random: Random, count: number, setting: Setting): Deal[] {
  const { capabilities, groups, coins, near, far } = setting;
  const money = () => {
    const coin = random.pick<Coin>(["native", "token"]);
    const { asset, decimals } = coins[coin];
    return { coin, asset, amount: BigInt(random.between(100_000, 2_000_000)) * 10n ** BigInt(decimals - 6) };
  };
  const stories = storiesFor(capabilities);
  const rounds = Array.from({ length: Math.ceil(count / stories.length) }, () => random.shuffle(stories));

  return rounds
    .flat()
    .slice(0, count)
    .map((tell, index) => {
      const key = `soak-${index}`;
      const client = index % groups.length;
      const [buyer = "", seller = "", ...others] = random.shuffle(groups[client] ?? []);
      const deposit = money();
      const { asset, amount } = deposit;
      const story = tell({ random, buyer, seller, others, amount, price: money(), near });
      const fund = !story.unfunded && random.oneIn(2);
      const steps: Step[] = [{ verb: "initiate", by: buyer }];
      if (!story.unfunded && !fund) steps.push({ verb: "deposit", by: buyer });
      steps.push(...story.steps);
      return {
        key,
        client,
        buyer,
        terms: { key, seller, asset, amount, fund, expiresAt: far, ...story.terms },
        deposit,
        price: story.price,
        steps: steps.map((step) =>
          random.oneIn(15) ? { ...step, abortAfter: random.between(1, 30) } : step,
        ),
        end: story.end,
        sellerShare: story.sellerShare ?? (story.end === "completed" ? amount : 0n),
      };
    });
}
