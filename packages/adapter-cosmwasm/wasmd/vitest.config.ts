import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { defineConfig } from "vitest/config";
import base from "../../../vitest.config.js";
import { build, DEFAULT_VERSION } from "./build.mjs";

const version = process.env.CROSSHOLD_WASMD || DEFAULT_VERSION;
// A first build takes minutes, which is longer than any test may wait.
build(version);

const root = "packages/adapter-cosmwasm";
const tests = ["contract", "devnet", "src", "test"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => join(root, folder, file)),
);

/** Whether `file` imports `startChain`, itself or through what it imports. */
function usesChain(file: string, seen = new Set<string>()): boolean {
  if (file === join(root, "test/chain.ts")) return true;
  if (seen.has(file) || !existsSync(file)) return false;
  seen.add(file);
  const imports = [...readFileSync(file, "utf8").matchAll(/from "(\.[^"]+)\.js"/g)];
  return imports.some(([, path]) => usesChain(join(dirname(file), `${path}.ts`), seen));
}

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: [...tests.filter((file) => usesChain(file)), `${root}/wasmd/*.spec.ts`],
    globalSetup: [],
    env: { CROSSHOLD_WASMD: version },
  },
});
