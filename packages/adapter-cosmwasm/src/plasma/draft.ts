import { sha256 } from "@cosmjs/crypto";
import { fromBase64, toBase64, toHex, toUtf8 } from "@cosmjs/encoding";
import { ANYONE, type Asset, CrossholdError, LIMITS, type Terms } from "@crosshold/core";
import type { Coin } from "../call.js";
import type { Chain } from "../dialect.js";
import { DENOM } from "../options.js";

/** A Standard deal that need not be on chain yet. Its ref carries all of it. */
export interface Draft {
  readonly maker: string;
  /** An address, or `ANYONE`. */
  readonly taker: string;
  readonly deposit: Coin;
  readonly price: Coin;
  readonly expiresAt?: number;
  readonly key: string;
}

/** The description of the deal that funds a draft is this, and then the draft's ref. */
export const TAG = "crosshold:";

const VERSION = "d1";
const AMOUNT = /^[1-9]\d{0,38}$/;

const pack = (text: string) =>
  toBase64(toUtf8(text)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
/** `fromUtf8` would drop a byte-order mark at the start of a key. */
const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const unpack = (text: string) =>
  UTF8.decode(fromBase64(text.replaceAll("-", "+").replaceAll("_", "/") + "=".repeat(-text.length & 3)));

/** It ends in a checksum, since an id that was cut short or mistyped would otherwise be another draft. */
export function formatDraft({ maker, taker, deposit, price, expiresAt = 0, key }: Draft): string {
  const coins = [deposit, price].flatMap(({ amount, denom }) => [amount, pack(denom)]);
  const body = [VERSION, maker, taker, ...coins, expiresAt, pack(key)].join(".");
  return `${body}.${toHex(sha256(toUtf8(body))).slice(0, 8)}`;
}

/** Absent unless `ref` is exactly what `formatDraft` makes of sound terms. */
export function parseDraft(chain: Pick<Chain, "address">, ref: string): Draft | undefined {
  const [, maker = "", taker = "", amount = "", denom = "", price = "", priceDenom = "", end, key = ""] =
    ref.split(".");
  if (!AMOUNT.test(amount) || !AMOUNT.test(price) || !/^\d{1,10}$/.test(end ?? "")) return undefined;
  try {
    const draft = {
      maker: chain.address(maker),
      taker: taker === ANYONE ? taker : chain.address(taker),
      deposit: { amount: BigInt(amount), denom: unpack(denom) },
      price: { amount: BigInt(price), denom: unpack(priceDenom) },
      expiresAt: Number(end) || undefined,
      key: unpack(key),
    };
    const sound =
      maker !== taker &&
      Number(end) <= LIMITS.latestTime &&
      toUtf8(draft.key).length <= LIMITS.keyBytes &&
      [draft.deposit, draft.price].every((coin) => DENOM.test(coin.denom) && coin.amount < 2n ** 128n);
    return sound && formatDraft(draft) === ref ? draft : undefined;
  } catch {
    return undefined;
  }
}

export function toCoin(chain: Chain, { asset, amount }: { asset: Asset; amount: bigint }): Coin {
  const denom = chain.denomOf(asset);
  if (denom !== undefined) return { denom, amount };
  throw new CrossholdError(
    "UNSUPPORTED",
    "Plasma deals only in bank denoms. Use Crosshold's own contract for a CW20 or an NFT.",
  );
}

export function toDraft(chain: Chain, terms: Terms): Draft {
  const { buyer: maker, seller: taker, release, expiresAt, key } = terms;
  if (release.kind !== "payment") {
    throw new CrossholdError("UNSUPPORTED", "A Plasma deal is a swap. Use a payment release.");
  }
  return { maker, taker, deposit: toCoin(chain, terms), price: toCoin(chain, release), expiresAt, key };
}
