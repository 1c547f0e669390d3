import { type AmountInput, type AssetInput, parseAmount, type TermsInput } from "@crosshold/core";
import { VERBS, type VerbCall } from "../grammar/verbs.js";
import type { Session } from "../session.js";
import { escaped } from "../terminal/escape.js";
import { type Field, fields } from "../terminal/layout.js";
import { paint, wrap } from "../terminal/screen.js";
import { escrowLines } from "./escrow.js";
import { assetNote, money } from "./money.js";

/** What a write is about to do, for someone who must agree to it. The library has already accepted its arguments. */
export async function proposalLines(session: Session, call: VerbCall, terms?: TermsInput): Promise<string[]> {
  const { backend, wait, denominate } = session;
  const { verb, id, flags } = call;
  const where = `${escaped(backend.name)} (${escaped(backend.chain)})`;
  const title = wrap(paint.bold(`On ${where}: ${VERBS[verb].summary}`));
  const signer: Field = ["Signer", backend.address && escaped(backend.address)];
  if (terms) return [...title, ...fields([signer, ...(await termFields(session, terms, call))])];
  if (id === undefined) return [...title, ...fields([signer])];

  const escrow = await backend.query(id, wait);
  return [
    ...title,
    ...(await escrowLines(escrow, denominate, backend.address)),
    ...fields([
      signer,
      ["Send to", flags.to && escaped(flags.to)],
      [
        "Your vote",
        flags.sellerShare && `${await amountText(session, flags.sellerShare, escrow.asset)} to the seller`,
      ],
      ["Secret", flags.secretFile && paint.yellow("sending this makes it public")],
    ]),
  ];
}

async function termFields(session: Session, terms: TermsInput, { flags }: VerbCall): Promise<Field[]> {
  const { hashlock, releaseAfter, price, priceAsset, expiresIn, expiresAt, threshold, rulingPeriod } = flags;
  const priced = price !== undefined || priceAsset !== undefined;
  const revocable = terms.revocable || session.backend.capabilities.revocable === "always";
  const typed: Field[] = [
    ["Seller", terms.seller],
    ["Tag", terms.sellerTag?.toString()],
    ["Hashlock", hashlock],
    ["Release", releaseAfter && `after ${releaseAfter}`],
    ["Release", !hashlock && !releaseAfter && !priced && "when buyer and seller have both approved"],
    ["Expires", expiresAt ?? (expiresIn ? `in ${expiresIn}` : "never")],
    ["Revocable", revocable && "the buyer can take the deposit back at any time"],
    ...(flags.arbiter ?? []).map((arbiter): Field => ["Arbiter", arbiter]),
    ["Threshold", threshold?.toString()],
    ["Ruling", rulingPeriod && `within ${rulingPeriod} of a dispute`],
    ["Key", terms.key],
  ];
  const amount = await amountText(session, terms.amount, terms.asset);
  return [
    ["Amount", amount],
    ["Funding", terms.fund ? "now: the amount leaves this account" : "later, with deposit"],
    ["Price", priced && (await amountText(session, price, priceAsset))],
    ...typed.map(([label, value]): Field => [label, value && escaped(value)]),
  ];
}

async function amountText(session: Session, amount: AmountInput = 1n, asset: AssetInput = "native") {
  const info = await session.backend.describe(asset, session.wait);
  return paint.bold(money(parseAmount(amount, info.decimals), info)) + assetNote(info.asset);
}
