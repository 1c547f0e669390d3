import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { CrossholdError } from "../errors.js";
import { formatAsset } from "../model/asset.js";
import { LIMITS } from "../model/limits.js";
import { ANYONE, type Terms, type TermsInput } from "../model/terms.js";
import { parseDuration, parseTime } from "../model/time.js";
import { unsupportedTerms } from "../model/unsupported.js";
import type { Job } from "../runtime/session.js";
import { Faults, isRecord } from "./faults.js";
import { parseAddress } from "./parse-address.js";
import { parseArbitration } from "./parse-arbitration.js";
import { parseFunds } from "./parse-funds.js";
import { parseRelease } from "./parse-release.js";

const FIELDS = [
  "seller",
  "sellerTag",
  "asset",
  "amount",
  "release",
  "expiresAt",
  "expiresIn",
  "revocable",
  "arbitration",
  "key",
  "fund",
] satisfies (keyof TermsInput)[];

/** Canonical terms from what a caller wrote, or every fault in it. `now` is the chain's time. */
export async function parseTerms(
  job: Job,
  buyer: string,
  input: unknown,
  now: Promise<number>,
): Promise<Terms> {
  if (!isRecord(input))
    throw new CrossholdError("INVALID_TERMS", "Terms are an object: { seller, amount, … }.");
  const { capabilities } = job.connection;
  const faults = new Faults("INVALID_TERMS");
  faults.onlyFields("", input, FIELDS);
  for (const flag of ["revocable", "fund"]) {
    if (input[flag] !== undefined && typeof input[flag] !== "boolean")
      faults.add(flag, "Give true or false.");
  }

  const payee = parseSeller(job, buyer, input, faults);
  const [funds, release, expiresAt] = await Promise.all([
    parseFunds(job, input, "", faults),
    parseRelease(job, input.release, faults),
    parseExpiry(input, now, faults),
  ]);
  const arbitration = parseArbitration(job, input.arbitration, [buyer, payee?.seller], faults);
  const key =
    parseKey(input.key, faults) ?? (capabilities.idempotency === "none" ? "" : bytesToHex(randomBytes(16)));

  const asked = {
    release: release?.kind,
    expires: input.expiresAt !== undefined || input.expiresIn !== undefined,
    revocable: input.revocable === true,
    arbitrated: input.arbitration !== undefined,
    tagged: payee?.sellerTag !== undefined,
    keyed: input.key !== undefined,
    public: payee?.seller === ANYONE,
  };
  for (const [path, reason] of unsupportedTerms(capabilities, asked)) faults.add(path, reason, "UNSUPPORTED");

  if (release?.kind === "hashlock" && !asked.expires) {
    faults.add("expiresAt", "A hashlock needs a deadline, or a lost secret would lock the funds for ever.");
  }
  if (release?.kind === "time" && expiresAt !== undefined && release.after >= expiresAt) {
    faults.add(
      "release.after",
      "The release must come before the deadline, or it never could.",
      "INVALID_DEADLINE",
    );
  }
  if (release?.kind === "payment" && funds?.asset.kind === "nft") {
    if (formatAsset(release.asset) === formatAsset(funds.asset))
      faults.add("release.asset", "An NFT cannot be its own price.");
  }
  if (asked.public && release && release.kind !== "payment") {
    faults.add(
      "seller",
      "Anyone could take this deposit for nothing. Name the seller, or use a payment release.",
    );
  }
  if (asked.arbitrated && release && release.kind !== "mutual") {
    faults.add(
      "arbitration",
      "Only a mutual escrow can have arbiters. Drop them, or change the release rule.",
    );
  }
  faults.throwIfAny("the terms");

  // Whatever failed to parse has been thrown by now.
  return {
    buyer,
    ...payee,
    ...funds,
    release,
    ...(expiresAt !== undefined && { expiresAt }),
    revocable: asked.revocable,
    ...(arbitration && { arbitration }),
    key,
  } as Terms;
}

function parseSeller({ connection }: Job, buyer: string, input: Record<string, unknown>, faults: Faults) {
  const parsed = faults.check("seller", () =>
    input.seller === ANYONE ? { address: ANYONE } : parseAddress(connection, input.seller),
  );
  if (!parsed) return undefined;
  if (parsed.address === buyer)
    faults.add("seller", "The seller is the buyer. Name the account that is to be paid.");

  const tag = input.sellerTag ?? parsed.tag;
  if (tag === undefined) return { seller: parsed.address };
  if (typeof tag !== "number" || !Number.isInteger(tag) || tag < 0 || tag >= 2 ** 32) {
    return faults.add("sellerTag", "A tag is a whole number from 0 to 4294967295.", "INVALID_ADDRESS");
  }
  if (parsed.tag !== undefined && parsed.tag !== tag) {
    faults.add(
      "sellerTag",
      `The seller's address already holds the tag ${parsed.tag}. Drop one.`,
      "INVALID_ADDRESS",
    );
  }
  return { seller: parsed.address, sellerTag: tag };
}

async function parseExpiry(input: Record<string, unknown>, now: Promise<number>, faults: Faults) {
  const { expiresAt, expiresIn, key } = input as Partial<TermsInput>;
  if (expiresIn === undefined) {
    return expiresAt === undefined ? undefined : faults.check("expiresAt", () => parseTime(expiresAt));
  }
  if (expiresAt !== undefined)
    return faults.add("expiresIn", "Give the deadline as a time or a duration, not both.");
  if (key !== undefined) {
    return faults.add(
      "expiresIn",
      "A key needs an absolute deadline, or a retry would make a second escrow. Give the time.",
    );
  }
  const start = await now;
  return faults.check("expiresIn", () => parseTime(new Date(start * 1000 + parseDuration(expiresIn))));
}

function parseKey(key: unknown, faults: Faults): string | undefined {
  if (key === undefined) return undefined;
  // A lone surrogate has no UTF-8 form, so it would not come back as it went in.
  const isText =
    typeof key === "string" && key !== "" && key.length <= LIMITS.keyBytes && !/\p{Cs}/u.test(key);
  if (isText && utf8ToBytes(key).length <= LIMITS.keyBytes) return key;
  return faults.add("key", `A key is text of 1 to ${LIMITS.keyBytes} bytes in UTF-8. Hash a longer one.`);
}
