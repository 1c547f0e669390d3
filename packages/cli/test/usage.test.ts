import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEFAULT_CHAIN } from "../src/chains.js";
import { createProgram } from "../src/grammar/program.js";
import { sandbox } from "./crosshold.js";

const { dir, start, run, json, failure, save } = sandbox();
const parser = () => createProgram({ signal: new AbortController().signal });
const TERMS = ["initiate", "--seller", "S", "--amount", "1"];
const SECRET = "ab".repeat(32);

test("every command's help has an example, fits 80 columns, and is in the manual", () => {
  const manual = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  const { commands } = parser().program;
  for (const command of [...commands, ...commands.flatMap((each) => each.commands)]) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text), getOutHelpWidth: () => 80 }).outputHelp();
    expect(help).toMatch(new RegExp(`Example:\n  crosshold (estimate |desk )?${command.name()}`));
    expect(help.split("\n").filter((line) => line.length > 80)).toEqual([]);
    for (const word of [command.name(), ...command.options.map(({ long }) => long)])
      expect(manual).toContain(word);
  }
});

test.each([
  [["initate"], /Did you mean initiate\?/],
  [["estimate", "deposit"], /Missing required argument 'id'. See `crosshold estimate deposit --help`/],
  [["demo", "--chain", "bitcoin"], /Allowed choices are/],
  [[...TERMS, "--amount", "2"], /'--amount' was given twice/],
  [[...TERMS, "--expires-in", "1h", "--expires-at", "1893456000"], /cannot be used with/],
  [[...TERMS, "--hashlock", "00", "--price", "1"], /cannot be used with/],
  [[...TERMS, "--threshold", "2"], /need arbiters/],
  [[...TERMS, "--seller-tag", "1.5"], /whole number/],
  [["initiate", "--seller", "S"], /Say how much/],
  [["demo", "--swap", "evm:evm"], /two different chains/],
  [["desk", "offer", "--give-on", "a", "--get-on", "b", "--give", "1"], /Say how much with --get/],
  [["desk", "run", "--max-fee", "1"], /does not take --max-fee/],
  [["desk", "run", "--store", "postgres://desk:hunter2@127.0.0.1/desk"], /^(?!.*hunter2).*password/],
  [["watch", "ID", "--party", "P"], /not both/],
])("%j is a wrong call", async (args, message) => {
  await expect(parser().run(args)).rejects.toMatchObject({
    code: "USAGE",
    message: expect.stringMatching(message),
  });
});

test.each([[[`--secret=${SECRET}`]], [["--secret", SECRET]], [[SECRET]]])(
  "a secret typed as an argument is refused, and not repeated",
  async (args) => {
    const error = await parser()
      .run(["approve", "ID", ...args])
      .catch((thrown) => thrown);
    expect(error.code).toBe("USAGE");
    expect(error.message).not.toContain("abab");
  },
);

test("with --json, a wrong call and the help are each one value", async () => {
  expect(await failure("query")).toMatchObject({ status: 2, code: "USAGE" });
  expect(await failure()).toMatchObject({ status: 2, code: "USAGE" });
  expect((await json("--help")).help).toContain("Usage: crosshold");
  expect((await json("--version")).version).toMatch(/^\d+\.\d+\.\d+/);
});

test("a config or a backend that was left out is asked for by its flag", async () => {
  expect((await failure("balance")).message).toMatch(/no crosshold.config.json.*--config/);
  const backend = { adapter: "evm", url: "http://127.0.0.1:1" };
  const config = save("two.json", { backends: { a: backend, b: backend } });
  expect((await failure("balance", "--config", config)).message).toMatch(/--backend: a, b/);
});

test("--help loads no library but the argument parser", async () => {
  const hooks = `import { writeSync } from "node:fs";
    export const load = (url, context, next) => (writeSync(2, url + "\\n"), next(url, context));`;
  save("hooks.mjs", hooks);
  save("trace.mjs", 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);');
  const { stderr } = await start(["--help"], ["--import", "./trace.mjs"]).done;
  const files = stderr.split("\n").filter((url) => url.startsWith("file:"));
  expect(files).toContainEqual(expect.stringContaining("/commander/"));
  expect(files.filter((url) => !/\/commander\/|\/cli\/dist\//.test(url))).toEqual([]);
});

test("a secret's file is private, and never overwritten", async () => {
  expect((await run("secret", "--out", "s.txt")).stdout).toMatch(/^0x[0-9a-f]{64}\n$/);
  const file = join(dir, "s.txt");
  const secret = readFileSync(file, "utf8");
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await failure("secret", "--out", "s.txt")).toMatchObject({ status: 1, code: "INVALID_INPUT" });
  expect(readFileSync(file, "utf8")).toBe(secret);
});

test("devnet leaves a config that is not a devnet's alone, and writes no other", async () => {
  const config = JSON.stringify({ backends: { main: { adapter: DEFAULT_CHAIN, signer: { env: "KEY" } } } });
  save("seller.json", config);
  const { status, message } = await failure("devnet", DEFAULT_CHAIN, "--out", ".");
  expect([status, message]).toEqual([1, expect.stringContaining("seller.json is not a devnet's config")]);
  expect(readFileSync(join(dir, "seller.json"), "utf8")).toBe(config);
  expect(readdirSync(dir)).not.toContain("buyer.json");
});

test("devnet replaces an earlier devnet's config, says ready, and stops at Ctrl-C", async () => {
  save("seller.json", { backends: { old: { adapter: DEFAULT_CHAIN, devnet: true } } });
  const devnet = start(["devnet", DEFAULT_CHAIN, "--out", "."]);
  await devnet.shows(/^ready$/m);
  expect(statSync(join(dir, "seller.json")).mode & 0o777).toBe(0o600);
  devnet.child.kill("SIGINT");
  expect(await devnet.done).toMatchObject({ status: 0, stderr: "" });
});

test("the demo tells its story in plain text through a pipe", async () => {
  const { status, stdout, stderr } = await run("demo");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/quoted.*fee paid.*completed.*TOO_EARLY.*locked until.*cancelled/s);
  expect(stdout).not.toContain("\x1b");
});

test("a reader that goes away ends the command quietly", async () => {
  const demo = start(["demo"]);
  demo.child.stdout.destroy();
  expect(await demo.done).toMatchObject({ status: 0, stderr: "" });
});
