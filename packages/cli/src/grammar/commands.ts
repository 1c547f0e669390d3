import type { Verb } from "@crosshold/core";
import { Argument, type Command, Option } from "commander";
import { CHAIN_NAMES, DEFAULT_CHAIN, EXAMPLE_PAIR } from "../chains.js";
import type { Invocation } from "../invocation.js";
import { add } from "./add.js";
import { addDesk } from "./desk.js";
import { chainPair, wholeNumber } from "./values.js";
import { ASSET_FORMS, VERBS, type VerbCall } from "./verbs.js";

/** Adds every verb to `parent`, and returns their commands. */
function addVerbs(parent: Command, run: (call: VerbCall) => Promise<void>): Command[] {
  return Object.entries(VERBS).map(([verb, { summary, examples, declare }]) => {
    const command = declare(add(parent, verb, summary, ...examples));
    return command.action(() => run({ verb: verb as Verb, id: command.args[0], flags: command.opts() }));
  });
}

/** Declares every command. Each loads its code only when it runs, which keeps `--help` quick. */
export function addCommands(program: Command, invocation: () => Invocation): void {
  program.commandsGroup("Try it:");
  add(
    program,
    "demo",
    "run two escrows on a local chain, or a swap across two",
    "",
    `--chain ${DEFAULT_CHAIN} --json`,
    `--swap ${EXAMPLE_PAIR.join(":")}`,
  )
    .addOption(new Option("--chain <name>", "the chain").choices(CHAIN_NAMES).default(DEFAULT_CHAIN))
    .addOption(
      new Option("--swap <name:name>", "play both sides of a swap between two chains")
        .argParser(chainPair)
        .conflicts("chain"),
    )
    .action(async ({ chain, swap }) =>
      swap
        ? (await import("../commands/demo-swap.js")).demoSwap(invocation(), swap)
        : (await import("../commands/demo.js")).demo(invocation(), chain),
    );
  add(program, "devnet", "run local chains until interrupted", `${DEFAULT_CHAIN} --out devnet`)
    .addArgument(new Argument("<name...>", "the chains").choices(CHAIN_NAMES))
    .requiredOption("--out <dir>", "where to write a config for each funded account")
    .action(async (names, { out }) =>
      (await import("../commands/devnet.js")).devnet(invocation(), names, out),
    );

  program.commandsGroup("Write:");
  addVerbs(program, async (call) => (await import("../commands/write.js")).write(invocation(), call));

  program.commandsGroup("Read:");
  add(program, "query", "show an escrow, and its next step", "$ID")
    .argument("<id>", "the escrow's id")
    .option("--final", "read at the newest final block; do so before you deliver")
    .action(async (id, flags) => (await import("../commands/query.js")).query(invocation(), id, flags));
  const estimate = add(
    program,
    "estimate",
    "dry-run a write, and show what it costs",
    "initiate --seller $SELLER --amount 1.5 --fund",
    "approve $ID --from $SELLER",
  )
    .usage("<verb> [the verb's arguments] [--from <address>]")
    .helpCommand(false);
  const estimates = addVerbs(estimate, async (call) =>
    (await import("../commands/estimate.js")).estimate(invocation(), call),
  );
  for (const command of estimates) {
    command
      .description(`Show what it costs to ${command.summary()}.`)
      .option("--from <address>", "the account that would sign (default: this one)");
  }
  add(program, "balance", "show what an account holds", "", "--address $SELLER --asset token:$TOKEN")
    .option("--address <address>", "whose (default: this account)")
    .option("--asset <asset>", ASSET_FORMS)
    .action(async (flags) => (await import("../commands/balance.js")).balance(invocation(), flags));
  add(program, "list", "list a party's escrows, oldest first", "--party $SELLER --limit 10")
    .option("--party <address>", "their buyer or seller (default: this account)")
    .option("--limit <count>", "the most on one page", wholeNumber)
    .option("--cursor <cursor>", "go on from an earlier page")
    .action(async (flags) => (await import("../commands/list.js")).list(invocation(), flags));
  add(program, "watch", "follow an escrow, or all of a party's", "$ID", "--party $SELLER --jsonl")
    .argument("[id]", "one escrow, from its start to its end")
    .option("--party <address>", "a buyer or seller (default: this account)")
    .option("--since <height>", "a party's first block (default: the next)", wholeNumber)
    .option("--cursor <cursor>", "go on after the event that carried it")
    .option("--jsonl", "print each event as one line of JSON")
    .action(async (id, flags) => (await import("../commands/watch.js")).watch(invocation(), id, flags));
  add(program, "capabilities", "show what a backend can enforce", "--backend main").action(async () =>
    (await import("../commands/capabilities.js")).capabilities(invocation()),
  );

  program.commandsGroup("Trade:");
  addDesk(program, invocation);

  program.commandsGroup("Other:");
  add(program, "secret", "make a hashlock's secret, and print its hash", "--out secret.txt")
    .requiredOption("--out <file>", "a new file, which only you can read")
    .action(async ({ out }) => (await import("../commands/secret.js")).secret(invocation(), out));
  add(program, "settle", "learn the outcome of an interrupted write", '"$(jq .error.pending failure.json)"')
    .argument("<pending>", "the JSON that came with OUTCOME_UNKNOWN")
    .action(async (pending) => (await import("../commands/settle.js")).settle(invocation(), pending));
  program.helpCommand("help [command]", "show a command's flags, and an example");
}
