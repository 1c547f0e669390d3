import { LIMITS } from "@crosshold/core";
import * as v from "valibot";
import type { Offer, TakerAddresses } from "./deal.js";
import { DIGEST_PATTERN, digest } from "./digest.js";
import { badMessage, seal, unseal } from "./envelope.js";
import { MAX_TOLERANCE, toleranceOf } from "./lock-key.js";
import { NONCE_PATTERN } from "./secret.js";

export const MAX_NOTE_LENGTH = 200;

/** The taker's answer to an offer. */
export interface Acceptance extends TakerAddresses {
  /** The swap's id. */
  readonly swap: string;
  /** A digest of the whole offer, as the taker read it. */
  readonly offer: string;
}

export type Message =
  | { readonly kind: "offer"; readonly offer: Offer }
  | { readonly kind: "acceptance"; readonly acceptance: Acceptance };

/** A database takes neither NUL nor half of a surrogate pair as text. */
export const isNote = (note: unknown): note is string =>
  typeof note === "string" && [...note].length <= MAX_NOTE_LENGTH && !/[\0\p{Cs}]/u.test(note);

const matching = (pattern: string) => v.pipe(v.string(), v.regex(new RegExp(`^(?:${pattern})$`, "u")));
const name = matching(`[!-~]{1,${LIMITS.textLength}}`);
const asset = matching(`[^\\0\\p{Cs}]{1,${2 * LIMITS.textLength + "nft::".length}}`);
const amount = matching("[1-9]\\d{0,119}");
const time = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.latestTime));

/** The address is the maker's own, on that leg's chain. */
const LEG = v.pipe(
  v.strictTuple([name, name, asset, amount, amount, time, name]),
  v.transform(([chain, contract, asset, amount, netAmount, expiresAt, address]) => ({
    terms: { chain, contract, asset, amount, netAmount, expiresAt },
    address,
  })),
);
const OFFER = v.strictTuple([
  matching(NONCE_PATTERN),
  matching("0x[0-9a-f]{64}"),
  LEG,
  LEG,
  time,
  v.custom<string>(isNote),
]);
const ACCEPTANCE = v.strictTuple([matching("[0-9a-f]{16}"), matching(DIGEST_PATTERN), name, name]);

function fieldsOf({ nonce, hash, maker, taker, validUntil, note = "" }: Offer) {
  const leg = (terms: Offer["maker" | "taker"], address: string) => {
    const { chain, contract, asset, amount, netAmount, expiresAt } = terms;
    return [chain, contract, asset, amount, netAmount, expiresAt, address];
  };
  return [nonce, hash, leg(maker, maker.payer), leg(taker, taker.payee), validUntil, note];
}

export const formatOffer = (offer: Offer): string => seal("offer", fieldsOf(offer));

export const offerDigest = (offer: Offer): string => digest("offer", fieldsOf(offer));

export const formatAcceptance = ({ swap, offer, payee, payer }: Acceptance): string =>
  seal("accept", [swap, offer, payee, payer]);

/** Reads what the other party sent. It is well formed, but nothing in it has been checked against a chain. */
export function parseMessage(text: unknown): Message {
  const { kind, fields } = unseal(text);
  if (kind === "offer") return { kind, offer: toOffer(fields) };
  const [swap, offer, payee, payer] = checked(ACCEPTANCE, fields);
  return { kind: "acceptance", acceptance: { swap, offer, payee, payer } };
}

/** Reads the offer that a swap's record holds. */
export const parseOffer = (text: string): Offer => toOffer(unseal(text).fields);

function toOffer(fields: unknown): Offer {
  const [nonce, hash, maker, taker, validUntil, note] = checked(OFFER, fields);
  const tolerances = [maker, taker].map(({ terms }) => toleranceOf(terms));
  if (tolerances.some((each) => each < 0n || each > MAX_TOLERANCE)) throw malformed();
  return {
    nonce,
    hash,
    maker: { ...maker.terms, payer: maker.address },
    taker: { ...taker.terms, payee: taker.address },
    validUntil,
    ...(note && { note }),
  };
}

function checked<Schema extends v.GenericSchema>(schema: Schema, fields: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, fields, { abortEarly: true });
  if (!result.success) throw malformed();
  return result.output;
}

const malformed = () => badMessage("This message has a field that no desk would write. Ask for a new one.");
