import {
  type AmountInput,
  type Backend,
  CrossholdError,
  formatAsset,
  hashSecret,
  parseAmount,
  parseDuration,
  parseTime,
  type WaitOptions,
} from "@crosshold/core";
import { Faults, isRecord } from "@crosshold/core/adapter";
import type { Context } from "../context.js";
import type { LegInput, OfferInput } from "../desk.js";
import type { Offer } from "../protocol/deal.js";
import { MAX_TOLERANCE } from "../protocol/lock-key.js";
import { isNote, MAX_NOTE_LENGTH } from "../protocol/message.js";
import { createNonce, deriveSecret } from "../protocol/secret.js";
import { bothLegs, type Proposal, swapAccount } from "./trade.js";

const FIELD = { maker: "give", taker: "get" } as const;
const DEFAULTS = { give: "12h", get: "6h", validFor: "1h" };

/** A new offer, from what its maker wrote. */
export async function draft(context: Context, input: OfferInput, options: WaitOptions): Promise<Proposal> {
  checkFields(input);
  const backends = await bothLegs((side) => context.escrows.backend(input[FIELD[side]].backend, options));
  const faults = new Faults("INVALID_INPUT");
  const { maker, taker } = await bothLegs((side) =>
    draftLeg(backends[side], FIELD[side], input[FIELD[side]], faults, options),
  );
  const validUntil = faults.check("validFor", () => after(maker.now, input.validFor ?? DEFAULTS.validFor));
  faults.throwIfAny("the offer");

  const nonce = createNonce();
  // Whatever failed to parse has been thrown by now.
  const offer = {
    nonce,
    hash: hashSecret(deriveSecret(context.key, nonce)),
    maker: { ...maker.terms, payer: maker.address },
    taker: { ...taker.terms, payee: taker.address },
    validUntil,
    ...(input.note && { note: input.note }),
  } as Offer;
  return { side: "maker", offer, backends };
}

function checkFields(input: unknown): void {
  const faults = new Faults("INVALID_INPUT");
  const fields = isRecord(input) ? input : {};
  faults.onlyFields("", fields, ["give", "get", "validFor", "note"]);
  for (const path of ["give", "get"]) {
    const leg = fields[path];
    if (isRecord(leg) && typeof leg.backend === "string")
      faults.onlyFields(path, leg, ["backend", "asset", "amount", "netAmount", "expiresIn"]);
    else faults.add(path, "Give a backend's name and an amount: { backend, amount }.");
  }
  if (fields.note !== undefined && !isNote(fields.note))
    faults.add("note", `Give text of at most ${MAX_NOTE_LENGTH} characters, with no NUL in it.`);
  faults.throwIfAny("the offer");
}

async function draftLeg(
  backend: Backend,
  field: "give" | "get",
  input: LegInput,
  faults: Faults,
  options: WaitOptions,
) {
  const { address, contract } = swapAccount(backend);
  const [info, { time }] = await Promise.all([
    backend.describe(input.asset ?? "native", options).catch((error) => faults.note(`${field}.asset`, error)),
    backend.head(options),
  ]);
  const amount =
    info &&
    faults.check(`${field}.amount`, () =>
      positive(input.amount ?? (info.asset.kind === "nft" ? 1n : ""), info.decimals),
    );
  const netAmount =
    amount && faults.check(`${field}.netAmount`, () => netOf(amount, input.netAmount, info.decimals));
  const terms = {
    chain: backend.chain,
    contract,
    asset: info && formatAsset(info.asset),
    amount: amount?.toString(),
    netAmount: netAmount?.toString(),
    expiresAt: faults.check(`${field}.expiresIn`, () => after(time, input.expiresIn ?? DEFAULTS[field])),
  };
  return { terms, address, now: time };
}

function positive(input: AmountInput, decimals: number): bigint {
  const amount = parseAmount(input, decimals);
  if (amount === 0n) throw new CrossholdError("INVALID_AMOUNT", "The amount must be more than zero.");
  return amount;
}

function netOf(amount: bigint, input: AmountInput | undefined, decimals: number): bigint {
  const net = positive(input ?? amount, decimals);
  if (net <= amount && amount - net <= MAX_TOLERANCE) return net;
  throw new CrossholdError(
    "INVALID_AMOUNT",
    "A net amount is what is left after the issuer's fee. Give that, or leave it out.",
  );
}

const after = (now: number, duration: string) => parseTime(new Date(now * 1000 + parseDuration(duration)));
