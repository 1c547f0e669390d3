import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import base from "../../../vitest.config.js";
import { build, DEFAULT_VERSION } from "./build.mjs";

const version = process.env.CROSSHOLD_WASMD || DEFAULT_VERSION;
// A first build takes minutes, which is longer than any test may wait.
build(version);

const tests = "packages/adapter-cosmwasm/test";
const usingChain = readdirSync(tests, { recursive: true, encoding: "utf8" })
  .map((file) => `${tests}/${file}`)
  .filter((file) => file.endsWith(".test.ts") && /\bstartChain\b/.test(readFileSync(file, "utf8")));

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: [...usingChain, "packages/adapter-cosmwasm/wasmd/*.spec.ts"],
    globalSetup: [],
    env: { CROSSHOLD_WASMD: version },
  },
});
