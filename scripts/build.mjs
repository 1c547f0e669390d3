import { readdirSync, rmSync } from "node:fs";
import { compile } from "./compile.mjs";

const packages = new URL("../packages/", import.meta.url);
for (const name of readdirSync(packages)) {
  rmSync(new URL(`${name}/dist`, packages), { recursive: true, force: true });
}
await compile();
