// Writes the public surface of every entry point to api/, so that a break shows in the diff.
// With --check it writes nothing, and fails if a report is stale. Either way, every export needs a doc comment.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { commandLineReport } from "./api-command-line.mjs";
import { emitDeclarations, ROOT } from "./api-declarations.mjs";

const REPORTS = join(ROOT, "api");
/** Such as the error codes. With one to a line, the diff shows which has changed. */
const LONG_UNION = /^(export )?type \w+ = ("[^"]*" \| ){6,}"[^"]*";$/gm;
const UNDOCUMENTED = /^\/\/ @public.*\(undocumented\)\n(export .*)/gm;

function configOf({ file, packageFolder, slug }, scratch) {
  const compilerOptions = { target: "es2023", module: "nodenext", types: ["node"], skipLibCheck: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(packageFolder, "package.json"),
    configObject: {
      projectFolder: scratch,
      mainEntryPointFilePath: file,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
      apiReport: {
        enabled: true,
        reportFileName: `${slug}.api.md`,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "drafts"),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
}

/** The declarations that each entry point exports, and those that they refer to. */
function extract(scratch) {
  const entries = emitDeclarations(scratch);
  const compilerState = CompilerState.create(configOf(entries[0], scratch), {
    additionalEntryPoints: entries.map(({ file }) => file),
  });
  return entries.map((entry) => {
    const messageCallback = (message) => {
      message.handled = message.logLevel !== "error";
    };
    const options = { compilerState, localBuild: true, messageCallback };
    if (!Extractor.invoke(configOf(entry, scratch), options).succeeded)
      throw new Error(`The declarations of ${entry.specifier} cannot be read.`);
    const report = readFileSync(join(scratch, `${entry.slug}.api.md`), "utf8");
    return { ...entry, code: report.slice(report.indexOf("```ts")) };
  });
}

/** Everything here is public, so the extractor's remarks say nothing. */
function render({ specifier, code }) {
  const bare = code
    .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation).*\n/gm, "")
    .replace(LONG_UNION, (line) =>
      line.replaceAll(/ (?:=|\|)(?= ")/g, (mark) => (mark === " =" ? " =\n    |" : "\n    |")),
    );
  const note = "Written by `pnpm api`. A declaration without `export` is one that the exports refer to.";
  return `# ${specifier}\n\n${note}\n\n${bare.replace(/(```ts\n)\n+/, "$1").replace(/\n+```\n*$/, "\n```\n")}`;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "crosshold-api-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const entries = extract(scratch);
const reports = new Map(entries.map((entry) => [`${entry.slug}.md`, render(entry)]));
reports.set("cli.md", await commandLineReport());

const faults = entries.flatMap(({ specifier, code }) =>
  Array.from(code.matchAll(UNDOCUMENTED), ([, line]) => `${specifier} has no doc comment on: ${line}`),
);
mkdirSync(REPORTS, { recursive: true });
const committed = new Map(
  readdirSync(REPORTS).map((name) => [name, readFileSync(join(REPORTS, name), "utf8")]),
);
for (const name of new Set([...reports.keys(), ...committed.keys()])) {
  if (reports.get(name) === committed.get(name)) continue;
  if (process.argv.includes("--check"))
    faults.push(`api/${name} is stale. Run \`pnpm api\`, and read the diff.`);
  else if (reports.has(name)) writeFileSync(join(REPORTS, name), reports.get(name));
  else rmSync(join(REPORTS, name));
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
