import type { Asset } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import type { Actor, Bench } from "../bench/bench.js";
import { Deal } from "../bench/deal.js";
import { claims } from "../bench/draft.js";
import { canceller, pay, refund } from "../bench/journeys.js";
import type { Case } from "../case.js";
import { check, same } from "../verdict.js";

const KINDS = { native: "the native coin", token: "a token", nft: "an NFT" } as const;

/** An asset that `owner` holds. For a kind that the backend does not claim, any id will do. */
async function assetOf(bench: Bench, kind: Asset["kind"], owner: Actor): Promise<Asset> {
  const { address } = bench.client(owner);
  if (kind === "native") return NATIVE;
  if (!bench.capabilities.assets.includes(kind)) {
    return kind === "token" ? { kind, id: address } : { kind, id: address, tokenId: "1" };
  }
  const asset = kind === "token" ? bench.token : await bench.devnet.mintNft?.(address);
  check(asset, "The backend claims NFTs, so its devnet must have `mintNft`.");
  return (await bench.reader.backend.describe(asset)).asset;
}

const byKind = (Object.keys(KINDS) as Asset["kind"][]).flatMap((kind): Case[] => [
  {
    rule: `${KINDS[kind]} can be deposited, refunded and paid out`,
    async run(bench) {
      const wishes = { asset: await assetOf(bench, kind, "buyer") };
      if (!(await claims(bench, wishes))) return;
      const first = await Deal.created(bench, wishes);
      await first.takeAndCheck("buyer", "deposit");
      await refund(bench, first);
      const second = await Deal.funded(bench, wishes);
      await second.check("after a funded initiate");
      await pay(bench, second);
    },
  },
  {
    rule: `${KINDS[kind]} can be the price, and reaches the buyer`,
    async run(bench) {
      const other = kind === "native" && bench.capabilities.assets.includes("token");
      const asset = other ? bench.token : bench.usualAsset;
      const wishes = { release: "payment", asset, price: await assetOf(bench, kind, "seller") } as const;
      if (await claims(bench, wishes)) await pay(bench, await Deal.funded(bench, wishes));
    },
  },
]);

export const assets: Case[] = [
  ...byKind,
  {
    rule: "a ruling gives an NFT to one side",
    async run(bench) {
      const wishes = { asset: await assetOf(bench, "nft", "buyer"), arbiters: ["arbiter"] } as const;
      if (!(await claims(bench, wishes))) return;
      const deal = await Deal.funded(bench, wishes);
      await deal.take("seller", "dispute");
      await deal.takeAndCheck("arbiter", "rule");
    },
  },
  {
    rule: "a buyer who lacks the amount is told so before signing",
    async run(bench) {
      const buyer = bench.client("buyer");
      const { input, terms } = await Deal.draft(bench);
      const { amount } = await buyer.backend.balance({ asset: terms.asset });
      const { escrow } = await bench.write(buyer, "an unfunded initiate", (options) =>
        buyer.backend.initiate({ ...input, amount: amount * 2n }, options),
      );
      await bench.refuses(buyer, "A deposit above the balance", "INSUFFICIENT_FUNDS", () =>
        buyer.backend.deposit(escrow.id),
      );
      await bench.books.check("after a deposit above the balance");
    },
  },
  {
    rule: "an escrow pays out once, and never from another's deposit",
    async run(bench) {
      const forceBoth = async (deal: Deal) => {
        for (const role of ["seller", "buyer"] as const) {
          await deal.forceInVain(role, "approve");
          await deal.forceInVain(role, "cancel");
        }
        await deal.check("after it was settled again");
      };
      const bystander = await Deal.funded(bench);
      const [paid, refunded] = [await Deal.funded(bench), await Deal.funded(bench)];
      await pay(bench, paid);
      await forceBoth(paid);
      await refund(bench, refunded);
      await forceBoth(refunded);
      await bystander.takeAndCheck(await canceller(bench, bystander), "cancel");
    },
  },
  {
    rule: "a seller's tag is kept, or refused",
    async run(bench) {
      const buyer = bench.client("buyer");
      const { input } = await Deal.draft(bench);
      const initiate = () => buyer.backend.initiate({ ...input, sellerTag: 0, fund: true });
      if (!bench.capabilities.tags)
        return void (await bench.refuses(buyer, "A tag", "UNSUPPORTED", initiate));
      const { escrow } = await initiate();
      same((await bench.reader.backend.query(escrow.id)).sellerTag, 0, "The seller's tag");
    },
  },
];
