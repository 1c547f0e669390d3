import { existsSync, readdirSync } from "node:fs";
import { register } from "tsx/esm/api";
import { compile } from "./compile.mjs";

const EXAMPLES = new URL("../examples/", import.meta.url);
const entryOf = (name) => new URL(`${name}/main.ts`, EXAMPLES);
const names = readdirSync(EXAMPLES).filter((name) => existsSync(entryOf(name)));

// The example sees only the arguments after its name.
const [name] = process.argv.splice(2, 1);
if (names.includes(name)) {
  await compile();
  register();
  await import(entryOf(name));
} else {
  console.error(`Name an example, as in "pnpm example ${names[0]}". There are: ${names.join(", ")}.`);
  process.exitCode = 2;
}
