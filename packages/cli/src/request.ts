import {
  type Backend,
  CrossholdError,
  type EstimateOptions,
  formatAmount,
  type Outcome,
  parseAmount,
  type Quote,
  type ReleaseInput,
  type TermsInput,
  type WriteOptions,
} from "@crosshold/core";
import { readSecretFile } from "@crosshold/core/node";
import { type FlagNames, underFlags } from "./flag-names.js";
import type { VerbCall, VerbFlags } from "./grammar/verbs.js";
import { WrongCall } from "./wrong-call.js";

/** A verb with its arguments, ready to be quoted or sent. */
export interface Request {
  /** Set for `initiate`. */
  readonly terms?: TermsInput;
  estimate(backend: Backend, options: EstimateOptions): Promise<Quote>;
  send(backend: Backend, options: WriteOptions): Promise<Outcome>;
}

/** Turns what was typed into the library's arguments. Judging their values is left to the library. */
export async function toRequest({ verb, id = "", flags }: VerbCall): Promise<Request> {
  switch (verb) {
    case "initiate": {
      const terms = toTerms(flags);
      const refused = underFlags(termFlags(flags));
      return {
        terms,
        estimate: (backend, options) => backend.estimate(verb, terms, options).catch(refused),
        send: (backend, options) => backend.initiate(terms, options).catch(refused),
      };
    }
    case "deposit":
    case "cancel":
    case "dispute":
      return {
        estimate: (backend, options) => backend.estimate(verb, id, options),
        send: (backend, options) => backend[verb](id, options),
      };
    case "approve": {
      const { secretFile } = flags;
      const proof = secretFile === undefined ? undefined : { secret: await readSecretFile(secretFile) };
      return {
        estimate: (backend, options) => backend.estimate(verb, id, proof, options),
        send: (backend, options) => backend.approve(id, proof, options),
      };
    }
    case "rule": {
      const split = { sellerShare: flags.sellerShare ?? "" };
      return {
        estimate: (backend, options) => backend.estimate(verb, id, split, options),
        send: (backend, options) => backend.rule(id, split, options),
      };
    }
    case "withdraw":
      return {
        estimate: (backend, options) => backend.estimate(verb, id, flags.to, options),
        send: (backend, options) => backend.withdraw(id, flags.to, options),
      };
    case "deploy":
      return {
        estimate: (backend, options) => backend.estimate(verb, options),
        send: (backend, options) => backend.deploy(options),
      };
  }
}

function toTerms(flags: VerbFlags): TermsInput {
  const { seller = "", sellerTag, amount, asset, expiresIn, expiresAt, revocable, key, fund } = flags;
  const { arbiter: arbiters, threshold, rulingPeriod } = flags;
  if (amount === undefined && !asset?.trim().startsWith("nft:"))
    throw new WrongCall("Say how much with --amount, such as --amount 1.5. Only an NFT needs none.");
  if (!arbiters && (threshold !== undefined || rulingPeriod !== undefined))
    throw new WrongCall("--threshold and --ruling-period need arbiters. Name each with --arbiter.");
  const arbitration = arbiters && { arbiters, threshold, rulingPeriod };
  const release = toRelease(flags);
  return {
    seller,
    sellerTag,
    amount,
    asset,
    release,
    expiresIn,
    expiresAt,
    revocable,
    arbitration,
    key,
    fund,
  };
}

function termFlags({ expiresIn, hashlock, releaseAfter, price, priceAsset }: VerbFlags): FlagNames {
  const rules = { "--hashlock": hashlock, "--release-after": releaseAfter, "--price": price ?? priceAsset };
  const [rule] = Object.entries(rules).find(([, value]) => value !== undefined) ?? [];
  return {
    seller: "--seller",
    sellerTag: "--seller-tag",
    amount: "--amount",
    asset: "--asset",
    expiresIn: "--expires-in",
    expiresAt: expiresIn === undefined ? "--expires-at" : "--expires-in",
    revocable: "--revocable",
    key: "--key",
    fund: "--fund",
    ...(rule && { release: rule }),
    "release.hash": "--hashlock",
    "release.after": "--release-after",
    "release.amount": "--price",
    "release.asset": "--price-asset",
    arbitration: "--arbiter",
    "arbitration.arbiters": "--arbiter",
    "arbitration.threshold": "--threshold",
    "arbitration.rulingPeriod": "--ruling-period",
  };
}

function toRelease({ hashlock, releaseAfter, price, priceAsset }: VerbFlags): ReleaseInput {
  if (hashlock !== undefined) return { kind: "hashlock", hash: hashlock };
  if (releaseAfter !== undefined) return { kind: "time", after: releaseAfter };
  if (price === undefined && priceAsset === undefined) return "mutual";
  return { kind: "payment", amount: price, asset: priceAsset };
}

/** Refuses a quote that the write itself would refuse under `--max-fee`. */
export function checkMaxFee({ maxFee, currency }: Quote, limit: string | undefined): void {
  if (limit === undefined || maxFee <= parseAmount(limit, currency.decimals)) return;
  throw new CrossholdError(
    "FEE_TOO_HIGH",
    `The fee could reach ${formatAmount(maxFee, currency.decimals)} ${currency.symbol}. Raise --max-fee, or wait for fees to fall.`,
  );
}
