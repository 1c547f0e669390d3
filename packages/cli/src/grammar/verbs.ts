import type { Verb } from "@crosshold/core";
import { type Command, Option } from "commander";
import { repeated, wholeNumber } from "./values.js";

/** The flags of all the verbs, as parsed. */
export interface VerbFlags {
  readonly seller?: string;
  readonly sellerTag?: number;
  readonly amount?: string;
  readonly asset?: string;
  readonly expiresIn?: string;
  readonly expiresAt?: string;
  readonly hashlock?: string;
  readonly releaseAfter?: string;
  readonly price?: string;
  readonly priceAsset?: string;
  readonly arbiter?: readonly string[];
  readonly threshold?: number;
  readonly rulingPeriod?: string;
  readonly fund?: boolean;
  readonly revocable?: boolean;
  readonly key?: string;
  readonly secretFile?: string;
  readonly sellerShare?: string;
  readonly to?: string;
  readonly from?: string;
}

/** A verb as it was typed. */
export interface VerbCall {
  readonly verb: Verb;
  readonly id?: string;
  readonly flags: VerbFlags;
}

interface Syntax {
  readonly summary: string;
  /** What follows the verb's name. */
  readonly examples: readonly string[];
  declare(command: Command): Command;
}

export const ASSET_FORMS = "native (the default), token:ID or nft:ID:TOKEN_ID";

const withId = (command: Command) => command.argument("<id>", "the escrow's id");

const withTerms = (command: Command) =>
  command
    .optionsGroup("Terms:")
    .requiredOption("--seller <address>", "who is paid")
    .option("--seller-tag <number>", "the seller's destination tag", wholeNumber)
    .option("--amount <amount>", "in whole coins, such as 1.5; not needed for an NFT")
    .option("--asset <asset>", ASSET_FORMS)
    .addOption(new Option("--expires-in <duration>", "a deadline such as 2h or 14d").conflicts("expiresAt"))
    .option("--expires-at <time>", "a deadline such as 2030-01-01T12:00:00Z")
    .option("--revocable", "let the buyer take the deposit back at any time")
    .option("--key <key>", "a public label; the same key and terms give the same escrow")
    .option("--fund", "deposit too")
    .optionsGroup("Release (by default, when both parties approve):")
    .addOption(
      new Option("--hashlock <hash>", "to whoever presents the secret with this SHA-256").conflicts([
        "releaseAfter",
        "price",
        "priceAsset",
      ]),
    )
    .addOption(new Option("--release-after <time>", "after this time").conflicts(["price", "priceAsset"]))
    .option("--price <amount>", "when the seller pays the buyer this much")
    .option("--price-asset <asset>", "what the price is in")
    .optionsGroup("Arbiters:")
    .option("--arbiter <address>", "give it once for each arbiter", repeated)
    .option("--threshold <count>", "how many must agree (default: a majority)", wholeNumber)
    .option("--ruling-period <duration>", "how long they have (default: 14d)")
    .optionsGroup("Options:");

/** The arguments of each verb. The verb and its `estimate` are both declared from here. */
export const VERBS: Readonly<Record<Verb, Syntax>> = {
  initiate: {
    summary: "open an escrow, as its buyer",
    examples: [
      "--seller $SELLER --amount 1.5 --expires-in 2h",
      "--seller $SELLER --amount 1.5 --expires-in 2h \\\n    --hashlock $HASH --fund",
    ],
    declare: withTerms,
  },
  deposit: { summary: "pay the amount in, as the buyer", examples: ["$ID"], declare: withId },
  approve: {
    summary: "approve paying the seller",
    examples: ["$ID", "$ID --secret-file secret.txt"],
    declare: (command) => withId(command).option("--secret-file <file>", "holds a hashlock's secret, as hex"),
  },
  cancel: { summary: "end an escrow, and refund any deposit", examples: ["$ID"], declare: withId },
  dispute: { summary: "call on an escrow's arbiters", examples: ["$ID"], declare: withId },
  rule: {
    summary: "vote for a split, as an arbiter",
    examples: ["$ID --seller-share 0.5"],
    declare: (command) =>
      withId(command).requiredOption("--seller-share <amount>", "in whole coins; the buyer gets the rest"),
  },
  withdraw: {
    summary: "collect a payout that could not be delivered",
    examples: ["$ID --to $ADDRESS"],
    declare: (command) =>
      withId(command).option("--to <address>", "where to send it (default: this account)"),
  },
  deploy: {
    summary: "put a new escrow contract on the chain",
    examples: ["--backend main"],
    declare: (command) => command,
  },
};
