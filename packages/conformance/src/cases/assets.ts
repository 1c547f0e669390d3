import type { Asset } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import type { Case } from "../case.js";
import { Deal } from "../harness/deal.js";
import { claims } from "../harness/draft.js";
import type { Actor, Harness } from "../harness/harness.js";
import { canceller, pay, refund } from "../harness/journeys.js";
import { check, same } from "../verdict.js";

const KINDS = { native: "the native coin", token: "a token", nft: "an NFT" } as const;

/** An asset that `owner` holds. For a kind that the backend does not claim, any id will do. */
async function assetOf(harness: Harness, kind: Asset["kind"], owner: Actor): Promise<Asset> {
  const { address } = harness.client(owner);
  if (kind === "native") return NATIVE;
  if (!harness.capabilities.assets.includes(kind)) {
    return kind === "token" ? { kind, id: address } : { kind, id: address, tokenId: "1" };
  }
  const asset = kind === "token" ? harness.token : await harness.devnet.mintNft?.(address);
  check(asset, "The backend claims NFTs, so its devnet must have `mintNft`.");
  return (await harness.reader.backend.describe(asset)).asset;
}

const byKind = (Object.keys(KINDS) as Asset["kind"][]).flatMap((kind): Case[] => [
  {
    rule: `${KINDS[kind]} can be deposited, refunded and paid out`,
    async run(harness) {
      const wishes = { asset: await assetOf(harness, kind, "buyer") };
      if (!(await claims(harness, wishes))) return;
      const first = await Deal.created(harness, wishes);
      await first.takeAndCheck("buyer", "deposit");
      await refund(harness, first);
      const second = await Deal.funded(harness, wishes);
      await second.check("after a funded initiate");
      await pay(harness, second);
    },
  },
  {
    rule: `${KINDS[kind]} can be the price, and reaches the buyer`,
    async run(harness) {
      const other = kind === "native" && harness.capabilities.assets.includes("token");
      const asset = other ? harness.token : harness.usualAsset;
      const wishes = { release: "payment", asset, price: await assetOf(harness, kind, "seller") } as const;
      if (await claims(harness, wishes)) await pay(harness, await Deal.funded(harness, wishes));
    },
  },
]);

export const assets: Case[] = [
  ...byKind,
  {
    rule: "a ruling gives an NFT to one side",
    async run(harness) {
      const wishes = { asset: await assetOf(harness, "nft", "buyer"), arbiters: ["arbiter"] } as const;
      if (!(await claims(harness, wishes))) return;
      const deal = await Deal.funded(harness, wishes);
      await deal.take("seller", "dispute");
      await deal.takeAndCheck("arbiter", "rule");
    },
  },
  {
    rule: "a buyer who lacks the amount is told so before signing",
    async run(harness) {
      const buyer = harness.client("buyer");
      const { input, terms } = await Deal.draft(harness);
      const { amount } = await buyer.backend.balance({ asset: terms.asset });
      const { escrow } = await harness.write(buyer, "an unfunded initiate", (options) =>
        buyer.backend.initiate({ ...input, amount: amount * 2n }, options),
      );
      await harness.refuses(buyer, "A deposit above the balance", "INSUFFICIENT_FUNDS", () =>
        buyer.backend.deposit(escrow.id),
      );
      await harness.books.check("after a deposit above the balance");
    },
  },
  {
    rule: "an escrow pays out once, and never from another's deposit",
    async run(harness) {
      const forceBoth = async (deal: Deal) => {
        for (const role of ["seller", "buyer"] as const) {
          await deal.forceInVain(role, "approve");
          await deal.forceInVain(role, "cancel");
        }
        await deal.check("after it was settled again");
      };
      const bystander = await Deal.funded(harness);
      const [paid, refunded] = [await Deal.funded(harness), await Deal.funded(harness)];
      await pay(harness, paid);
      await forceBoth(paid);
      await refund(harness, refunded);
      await forceBoth(refunded);
      await bystander.takeAndCheck(await canceller(harness, bystander), "cancel");
    },
  },
  {
    rule: "a seller's tag is kept, or refused",
    async run(harness) {
      const buyer = harness.client("buyer");
      const { input } = await Deal.draft(harness);
      const initiate = () => buyer.backend.initiate({ ...input, sellerTag: 0, fund: true });
      if (!harness.capabilities.tags)
        return void (await harness.refuses(buyer, "A tag", "UNSUPPORTED", initiate));
      const { escrow } = await initiate();
      same((await harness.reader.backend.query(escrow.id)).sellerTag, 0, "The seller's tag");
    },
  },
];
