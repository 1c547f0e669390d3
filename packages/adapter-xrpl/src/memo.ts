import { LIMITS, type Terms } from "@crosshold/core";
import { NATIVE } from "@crosshold/core/adapter";
import * as v from "valibot";
import { isValidClassicAddress } from "xrpl";
import { canonicalToken } from "./assets.js";
import { hexOf, textOf } from "./hex.js";
import type { Place } from "./id.js";
import { type Applied, type Memos, sequenceOf, succeeded, type Tx } from "./wire.js";

/** The `1` is the format's version. A memo of any other type is not read. */
const TYPE = hexOf("crosshold/1");

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const since = whole(1, 2 ** 32 - 1);
const time = whole(0, LIMITS.latestTime);
const hex32 = v.pipe(v.string(), v.regex(/^0x[0-9a-f]{64}$/));
const text = (check: (text: string) => boolean) => v.pipe(v.string(), v.check(check));

const NOTE = v.variant("op", [
  v.strictObject({
    op: v.literal("initiate"),
    since,
    seller: text(isValidClassicAddress),
    tag: v.optional(whole(0, 2 ** 32 - 1)),
    token: v.optional(text((id) => canonicalToken(id) === id)),
    amount: text((amount) => /^[1-9]\d{0,110}$/.test(amount)),
    release: v.variant("kind", [
      v.strictObject({ kind: v.picklist(["mutual", "hashlock"]), hash: hex32 }),
      v.strictObject({ kind: v.literal("time"), after: time }),
    ]),
    expiresAt: time,
    key: text((key) => !/\p{Cs}/u.test(key) && hexOf(key).length <= 2 * LIMITS.keyBytes),
  }),
  v.strictObject({ op: v.picklist(["deposit", "cancel"]), since }),
  v.strictObject({ op: v.literal("approve"), ref: v.string(), preimage: v.optional(hex32) }),
]);

/** What one of our memos says. */
export type Note = v.InferOutput<typeof NOTE>;
export type Offer = Extract<Note, { op: "initiate" }>;

export const memosOf = (note: Note): Memos => [
  { Memo: { MemoType: TYPE, MemoData: hexOf(JSON.stringify(note)) } },
];

export function noteIn({ Memos }: Tx): Note | undefined {
  const data = Memos?.find(({ Memo }) => Memo.MemoType === TYPE)?.Memo.MemoData;
  try {
    return data === undefined ? undefined : v.parse(NOTE, JSON.parse(textOf(data)));
  } catch {
    // Anyone can write anything in a memo.
    return undefined;
  }
}

/** `approvalHash` locks a `mutual` escrow. */
export function offerOf(terms: Terms, since: number, approvalHash: string): Offer {
  const { seller, sellerTag: tag, asset, amount, release, expiresAt = 0, key } = terms;
  return {
    op: "initiate",
    since,
    seller,
    tag,
    token: asset.kind === "native" ? undefined : asset.id,
    amount: amount.toString(),
    release:
      release.kind === "time" || release.kind === "hashlock"
        ? release
        : { kind: "mutual", hash: approvalHash },
    expiresAt,
    key,
  };
}

export function termsOf(buyer: string, offer: Offer): Terms {
  const { seller, tag, token, amount, release, expiresAt, key } = offer;
  return {
    buyer,
    seller,
    ...(tag !== undefined && { sellerTag: tag }),
    asset: token === undefined ? NATIVE : { kind: "token", id: token },
    amount: BigInt(amount),
    release:
      release.kind === "time"
        ? release
        : release.kind === "mutual"
          ? { kind: "mutual" }
          : { kind: "hashlock", hash: release.hash },
    expiresAt,
    revocable: false,
    key,
  };
}

/** The escrow that a transaction initiates, if it does: by making one ticket, or by funding it at once. */
export function initiatedBy(applied: Applied): { place: Place; offer: Offer } | undefined {
  const tx = applied.tx_json;
  const offer = noteIn(tx);
  if (offer?.op !== "initiate" || !succeeded(applied) || !tx.Sequence) return undefined;
  if (offer.since > applied.ledger_index || offer.seller === tx.Account) return undefined;
  const ticket = tx.TransactionType === "TicketCreate" && tx.TicketCount === 1;
  if (!ticket && tx.TransactionType !== "EscrowCreate") return undefined;
  return {
    place: { owner: tx.Account, sequence: sequenceOf(tx) + Number(ticket), since: offer.since },
    offer,
  };
}
