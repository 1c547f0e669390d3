import { availableParallelism, cpus } from "node:os";
import { Command, InvalidArgumentError, Option } from "commander";
import { CHAIN_NAMES, type ChainName } from "./chains/chains.js";
import { type Finding, holds, type Measure } from "./measure.js";
import { table } from "./report.js";

/** Each is the file of that name in `measures/`, which exports `measure`. */
const MEASURES = [
  "lifecycle",
  "round-trips",
  "burst",
  "estimates",
  "overpayment",
  "scaling",
  "start-up",
  "gas",
];

function count(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1 to 999.");
}

const { only, chain, rounds, json } = new Command("pnpm bench")
  .description("Measures Crosshold beside each chain's own SDK, on local chains.")
  .addOption(new Option("--only <name...>", "which measures").choices(MEASURES).default(MEASURES, "all"))
  .addOption(new Option("--chain <name...>", "which chains").choices(CHAIN_NAMES).default(CHAIN_NAMES, "all"))
  .option("--rounds <count>", "samples of anything that is timed", count, 9)
  .option("--json", "print one JSON value")
  .parse()
  .opts<{ only: string[]; chain: ChainName[]; rounds: number; json?: true }>();

const findings: Finding[] = [];
const failures: { measure: string; message: string }[] = [];
for (const name of only) {
  console.error(`Measuring ${name}…`);
  try {
    const { measure } = (await import(`./measures/${name}.js`)) as { measure: Measure };
    for await (const finding of measure({ chains: chain, rounds })) findings.push(finding);
  } catch (error) {
    console.error(error);
    failures.push({ measure: name, message: error instanceof Error ? error.message : String(error) });
  }
}

const verdicts = findings.map(holds);
const [held, missed] = [true, false].map((verdict) => verdicts.filter((each) => each === verdict).length);
if (json) {
  const machine = { node: process.version, cores: availableParallelism(), cpu: cpus()[0]?.model };
  const judged = findings.map((finding) => ({ ...finding, holds: holds(finding) }));
  console.log(JSON.stringify({ machine, rounds, findings: judged, failures }, null, 2));
} else {
  console.log(table(findings));
  console.log(`${held} targets hold, ${missed} missed, ${failures.length} measures could not run`);
}
// A missed target is a result. Only a measure that could not run is a failure.
process.exitCode = failures.length > 0 ? 1 : 0;
