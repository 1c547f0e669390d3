import type { Command } from "commander";

/** Adds a command, with the examples that end its help. */
export function add(parent: Command, name: string, summary: string, ...examples: string[]): Command {
  const path = parent.parent ? `${parent.name()} ${name}` : name;
  const lines = examples.map((example) => `  crosshold ${path} ${example}`.trimEnd());
  return parent
    .command(name)
    .summary(summary)
    .description(`${summary.charAt(0).toUpperCase()}${summary.slice(1)}.`)
    .addHelpText("after", `\nExample:\n${lines.join("\n")}`);
}
