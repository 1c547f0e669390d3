import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../../scripts/pack/workspace.mjs";
import { emptyProject } from "./user.js";

const MODULES = { nodenext: "nodenext", bundler: "preserve" };
export const RESOLUTIONS = Object.keys(MODULES);

const flags = (resolution) =>
  `--strict --target es2022 --types node --module ${MODULES[resolution]} --moduleResolution ${resolution}`.split(
    " ",
  );

/** Runs the workspace's TypeScript 7 in a project. It checks every declaration that it reads. */
export const typescript7 = (project, resolution, ...args) =>
  project.run(process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...flags(resolution), ...args);

/**
 * Installs TypeScript 5, and returns a function that gives its errors in a project's files and in our
 * declarations. Checking the SDKs' declarations too would take it minutes.
 */
export async function installTypescript5() {
  const { path, install } = emptyProject("typescript-5");
  await install("typescript@5");
  const ts = createRequire(join(path, "package.json"))("typescript");

  return (project, resolution, ...files) => {
    const { options } = ts.parseCommandLine(flags(resolution));
    const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project.path };
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    const program = ts.createProgram(
      files.map((file) => join(project.path, file)),
      options,
      host,
    );
    const errors = program
      .getSourceFiles()
      .filter(({ fileName }) => !/node_modules\/(?!@crosshold\/)/.test(fileName))
      .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
    return ts.formatDiagnostics([...program.getOptionsDiagnostics(), ...errors], host);
  };
}
