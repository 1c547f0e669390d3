import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startDevnet } from "../../packages/adapter-evm/devnet/index.js";
import { checkConfigs } from "./check-configs.js";
import { checkLinks } from "./check-links.js";
import { checkSnippets, SCRIPT } from "./check-snippets.js";
import { blocksOf, parsePage, pathsIn, read, readManual } from "./pages.js";
import { inProject } from "./project.js";

const manual = readManual();
const fenced = (language, ...lines) => [`\`\`\`${language}`, ...lines, "```", ""].join("\n");
const placesOf = (faults) => faults.map((fault) => fault.split(": ")[0]);

describe("snippets", () => {
  const wrong = parsePage(
    "docs/wrong.md",
    fenced("ts", "await buyer.deposit(id);", "await buyer.deposit(7);") +
      fenced("ts", "// @ts-ignore", "nobody;") +
      fenced("js", 'import { nothing } from "@crosshold/core";'),
  );
  let faults: string[];
  // One run of the compiler serves both tests.
  beforeAll(async () => {
    faults = await checkSnippets([...manual, wrong]);
  });

  test("the manual's compile", () => {
    expect(faults.filter((fault) => !fault.startsWith(wrong.path))).toEqual([]);
  });

  test("a wrong one is reported at its line", () => {
    const places = placesOf(faults).filter((place) => place.startsWith(wrong.path));
    expect(places).toEqual(["docs/wrong.md:6", "docs/wrong.md:3", "docs/wrong.md:10"]);
  });

  test("the README's runs as it stands", async () => {
    const devnet = await startDevnet();
    onTestFinished(() => devnet.stop());
    const { stdout } = await inProject((cwd) => {
      mkdirSync(join(cwd, "devnet"));
      for (const [index, role] of ["buyer", "seller"].entries()) {
        const evm = { ...devnet.config(devnet.accounts[index]), devnet: true };
        writeFileSync(join(cwd, `devnet/${role}.json`), JSON.stringify({ backends: { evm } }));
      }
      writeFileSync(join(cwd, "first.mjs"), blocksOf([parsePage("README.md")], SCRIPT)[0].text);
      return promisify(execFile)(process.execPath, ["first.mjs"], { cwd });
    });
    expect(stdout).toMatch(/completed\n$/);
  });
});

test("configs fit the schema", () => {
  expect(checkConfigs(manual)).toEqual([]);
  const wrong = parsePage("docs/wrong.md", fenced("json", '{ "adapter": "evm" }') + fenced("json", "{"));
  expect(new Set(placesOf(checkConfigs([wrong])))).toEqual(new Set(["docs/wrong.md:1", "docs/wrong.md:4"]));
});

test("links lead somewhere", () => {
  expect(checkLinks(manual)).toEqual([]);
  const wrong = [
    parsePage("README.md", "[a](docs/none.md)\n[b](docs/model.md#none)\n[c](docs/model.md#verbs)"),
    parsePage("packages/core/README.md", "[d](../../docs/model.md)"),
  ];
  expect(placesOf(checkLinks(wrong))).toEqual(["README.md:1", "README.md:2", "packages/core/README.md:1"]);
});

test("the README leads to every page and example, and each package has its own", () => {
  const readme = read("README.md");
  const examples = pathsIn("examples", "package.json").map((path) => path.replace("/package.json", ""));
  expect([...pathsIn("docs"), ...examples].filter((path) => !readme.includes(`](${path})`))).toEqual([]);
  expect(pathsIn("packages", "README.md")).toHaveLength(pathsIn("packages", "package.json").length);
});

test("errors.md says what to do about every code, and about no other", () => {
  const union = /type ErrorCode =(.*?);/s.exec(read("packages/core/src/errors.ts"))[1];
  const codes = `${union}${read("packages/cli/src/wrong-call.ts")}`.match(/(?<=")[A-Z_]+(?=")/g);
  const rows = read("docs/errors.md").match(/(?<=^\| `)[A-Z_]+(?=` \| \S.* \| \S.* \|$)/gm);
  expect(rows.sort()).toEqual([...new Set(codes)].sort());
});
