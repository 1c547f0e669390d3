import { tsImport } from "tsx/esm/api";

function helpOf(command) {
  let help = "";
  const writeOut = (text) => {
    help += text;
  };
  // The flags that a command inherits stand once, under the command that declares them.
  command.configureHelp({ ...command.configureHelp(), showGlobalOptions: false });
  command.configureOutput({ writeOut, getOutHelpWidth: () => 80, getOutHasColors: () => false }).outputHelp();
  const required = command.options.filter(({ mandatory }) => mandatory).map(({ long }) => `\`${long}\``);
  return `\`\`\`text\n${help}\`\`\`\n${required.length > 0 ? `\nRequired: ${required.join(", ")}\n` : ""}`;
}

function sections(command, path) {
  const below = command.commands.flatMap((each) => sections(each, `${path} ${each.name()}`));
  return [`## ${path}\n\n${helpOf(command)}`, ...below];
}

/** The `--help` of every command. */
export async function commandLineReport() {
  const { createProgram } = await tsImport("../packages/cli/src/grammar/program.ts", import.meta.url);
  const { program } = createProgram({ signal: new AbortController().signal });
  return ["# @crosshold/cli\n\nWritten by `pnpm api`.\n", ...sections(program, program.name())].join("\n");
}
