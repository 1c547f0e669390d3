import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { DEFAULT_CONFIG, type Invocation } from "../invocation.js";
import { WrongCall } from "../wrong-call.js";
import { addCommands } from "./commands.js";
import { repeated } from "./values.js";

/** The parser of the whole command line. `run` throws a `WrongCall` for arguments that it cannot take. */
export function createProgram({ signal, json }: Omit<Invocation, "flags">) {
  let help = "";
  const collect = (text: string) => {
    help += text;
  };
  const program = new Command("crosshold")
    .description("Escrows on several chains, from one command.")
    .option("--config <file>", `the config (default: ${DEFAULT_CONFIG})`)
    .option("--backend <name>", "which of the config's backends")
    .option("--json", "print one JSON value, and nothing else")
    .option("-y, --yes", "send without asking")
    .option("--max-fee <amount>", "refuse to sign for a higher fee, in whole coins")
    .option("--timeout <duration>", "how long to wait for the chain, such as 90s")
    .option("-V, --version", "print the version")
    .helpOption("-h, --help", "show this help")
    .addHelpText("after", "\nExample:\n  crosshold demo")
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: collect, writeErr: collect, outputError() {} })
    .exitOverride()
    .on("option:version", () => {
      const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
      throw new CommanderError(0, "commander.version", version);
    });
  addCommands(program, () => ({ flags: program.opts(), signal, json }));
  refuseRepeats(program);
  let current = program;
  const follow = (command: Command) => {
    command.hook("preSubcommand", (_, next) => {
      current = next;
    });
    command.commands.forEach(follow);
  };
  follow(program);

  async function run(args: readonly string[]): Promise<void> {
    try {
      await program.parseAsync(args, { from: "user" });
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      if (error.exitCode === 0) {
        const isVersion = error.code === "commander.version";
        if (json) json.finish(isVersion ? { version: error.message } : { help });
        else process.stdout.write(isVersion ? `${error.message}\n` : help);
        return;
      }
      if (error.code === "commander.help" && !json) process.stderr.write(`${help}\n`);
      throw new WrongCall(`${complaint(error)} See \`${pathOf(current)} --help\`.`);
    }
  }
  return { program, run };
}

const pathOf = (command: Command): string =>
  command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();

function complaint({ code, message }: CommanderError): string {
  if (code === "commander.help") return "Name a command.";
  const text = message
    .replace(/^error: /, "")
    // What was mistyped may be a key or a secret.
    .replace(/^(unknown option '(?:--[^=']*(?==)|-[^-'])).*'/s, "$1'")
    .replace(/(0x)?[0-9a-f]{64,}/gi, "…")
    .replace(/\n\((Did you mean .*)\)$/, ". $1");
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? "" : "."}`;
}

/** Of two amounts or two sellers, the parser would take the last in silence. */
function refuseRepeats(command: Command): void {
  for (const option of command.options) {
    if (!option.required || option.parseArg === repeated) continue;
    let given = false;
    command.on(`option:${option.name()}`, () => {
      if (given) command.error(`option '${option.long}' was given twice`);
      given = true;
    });
  }
  command.commands.forEach(refuseRepeats);
}
