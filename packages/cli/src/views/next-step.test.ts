import { stripVTControlCharacters } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { commandLine } from "./next-step.js";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["", "", "crosshold"],
  ["node scripts/crosshold.mjs demo", "/lib/pnpm/pnpm.cjs", "pnpm --silent crosshold"],
  ["node scripts/crosshold.mjs demo", "/.npm/_npx/1/pnpm.cjs", "npx -y pnpm@10 --silent crosshold"],
])("a command to paste starts as this one did, and quotes its words: %s %s", (script, manager, name) => {
  vi.stubEnv("npm_lifecycle_script", script);
  vi.stubEnv("npm_execpath", manager);
  expect(stripVTControlCharacters(commandLine(["list"], { config: "it's $HOME.json" }))).toBe(
    `  ${name} list --config 'it'\\''s $HOME.json'`,
  );
});
