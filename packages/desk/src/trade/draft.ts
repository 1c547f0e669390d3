import {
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
import { MAX_TOLERANCE } from "../protocol/lock-key.js";
import { isNote, MAX_NOTE_LENGTH } from "../protocol/message.js";
import { createNonce, deriveSecret } from "../protocol/secret.js";
import { bothLegs, type Proposal, swapAccount } from "./trade.js";

const DEFAULTS = { maker: "12h", taker: "6h", validFor: "1h" };

/** A new offer, from what its maker wrote. */
export async function draft(context: Context, input: OfferInput, options: WaitOptions): Promise<Proposal> {
  checkFields(input);
  const inputs = { maker: input.give, taker: input.get };
  const backends = await bothLegs((side) => context.escrows.backend(inputs[side].backend, options));
  const { maker, taker } = await bothLegs((side) =>
    draftLeg(backends[side], inputs[side], DEFAULTS[side], options),
  );
  const nonce = createNonce();
  const offer = {
    nonce,
    hash: hashSecret(deriveSecret(context.key, nonce)),
    maker: { ...maker.terms, payer: maker.address },
    taker: { ...taker.terms, payee: taker.address },
    validUntil: after(maker.now, input.validFor ?? DEFAULTS.validFor),
    ...(input.note && { note: input.note }),
  };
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

async function draftLeg(backend: Backend, input: LegInput, lasts: string, options: WaitOptions) {
  const { address, contract } = swapAccount(backend);
  const [{ asset, decimals }, { time }] = await Promise.all([
    backend.describe(input.asset ?? "native", options),
    backend.head(options),
  ]);
  const amount = parseAmount(input.amount ?? (asset.kind === "nft" ? 1n : ""), decimals);
  const netAmount = parseAmount(input.netAmount ?? amount, decimals);
  const invalid = (message: string) => new CrossholdError("INVALID_AMOUNT", message);
  if (amount === 0n || netAmount === 0n) throw invalid("Each leg's amount must be more than zero.");
  if (netAmount > amount || amount - netAmount > MAX_TOLERANCE)
    throw invalid("A net amount is what is left after the issuer's fee. Give that, or leave it out.");
  const terms = {
    chain: backend.chain,
    contract,
    asset: formatAsset(asset),
    amount: `${amount}`,
    netAmount: `${netAmount}`,
    expiresAt: after(time, input.expiresIn ?? lasts),
  };
  return { terms, address, now: time };
}

const after = (now: number, duration: string) => parseTime(new Date(now * 1000 + parseDuration(duration)));
