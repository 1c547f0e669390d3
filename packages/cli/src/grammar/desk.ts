import type { Command } from "commander";
import { EXAMPLE_PAIR } from "../chains.js";
import { DEFAULT_STORE, type Invocation } from "../invocation.js";
import { add } from "./add.js";
import { ASSET_FORMS } from "./verbs.js";

/** The flags that every desk command takes. */
export interface DeskFlags {
  readonly keyFile?: string;
  readonly store?: string;
  readonly gap?: string;
  readonly margin?: string;
  readonly maxLock?: string;
  readonly pollInterval?: string;
}

/** One run of a desk command. */
export interface DeskInvocation extends Invocation {
  readonly deskFlags: DeskFlags;
}

export function addDesk(program: Command, invocation: () => Invocation): void {
  const trade = `--give 1.5 --give-on ${EXAMPLE_PAIR[0]} --get 900 --get-on ${EXAMPLE_PAIR[1]}`;
  const desk = add(
    program,
    "desk",
    "swap an asset on one chain for an asset on another",
    "key --out desk.key",
    `offer ${trade}`,
    "confirm acceptance.txt",
    "run --until-settled",
  )
    .option("--key-file <file>", "the desk's key (default: the key in CROSSHOLD_DESK_KEY)")
    .option(
      "--store <place>",
      `a folder, or a postgres:// URL (default: CROSSHOLD_DESK_STORE, or ${DEFAULT_STORE})`,
    )
    .option("--gap <duration>", "the least by which the maker's lock outlasts the taker's (default: 2h)")
    .option("--margin <duration>", "keep a secret back with less than this left (default: 30m)")
    .option("--max-lock <duration>", "the longest to lock funds for (default: 48h)")
    .option("--poll-interval <duration>", "the pause between two looks at a swap (default: 5s)")
    .helpCommand(false);
  const call = (): DeskInvocation => ({ ...invocation(), deskFlags: desk.opts() });

  add(desk, "key", "make a desk's key, from which its secrets are derived", "--out desk.key")
    .requiredOption("--out <file>", "a new file, which only you can read")
    .action(async ({ out }) => (await import("../commands/desk/key.js")).key(call(), out));

  const offer = add(desk, "offer", "write an offer, to send to a taker", trade);
  for (const [leg, lasts] of [
    ["give", "12h"],
    ["get", "6h"],
  ]) {
    offer
      .option(`--${leg} <amount>`, `what you ${leg}, in whole coins`)
      .requiredOption(`--${leg}-on <backend>`, "the backend that it is on")
      .option(`--${leg}-asset <asset>`, ASSET_FORMS)
      .option(`--${leg}-net <amount>`, "the least that must arrive, after an issuer's fee")
      .option(`--${leg}-expires-in <duration>`, `how long its lock lasts (default: ${lasts})`);
  }
  offer
    .option("--valid-for <duration>", "how long the offer stands (default: 1h)")
    .option("--note <text>", "for the taker, at most 200 characters")
    .action(async (flags) => (await import("../commands/desk/offer.js")).offer(call(), flags));

  add(desk, "accept", "commit to an offer, as its taker", "offer.txt > acceptance.txt", '"$OFFER"')
    .argument("[text...]", "the text, or its file (default: standard input)")
    .action(async (words) => (await import("../commands/desk/accept.js")).accept(call(), "taker", words));
  add(desk, "confirm", "commit to the acceptance of your own offer", "acceptance.txt")
    .argument("[text...]", "the text, or its file (default: standard input)")
    .action(async (words) => (await import("../commands/desk/accept.js")).accept(call(), "maker", words));
  add(desk, "run", "lock, claim and refund, until interrupted", "", "--until-settled")
    .option("--until-settled", "stop once no swap is open")
    .action(async (flags) => (await import("../commands/desk/run.js")).run(call(), flags));
  add(desk, "status", "show each swap's legs, state, next action and time left", "", "--json").action(
    async () => (await import("../commands/desk/status.js")).status(call()),
  );
  add(
    desk,
    "recover",
    "rebuild a lost store from the chains and the key",
    "--key-file desk.key --store recovered",
  ).action(async () => (await import("../commands/desk/recover.js")).recover(call()));
  add(desk, "export", "write the settled swaps and their fees as CSV", "--out swaps.csv")
    .option("--out <file>", "a new file (default: standard output)")
    .action(async ({ out }) => (await import("../commands/desk/export.js")).exportSwaps(call(), out));
}
