import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const sources = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith(".ts") && (name === "conformance.test.ts" || !name.endsWith(".test.ts")))
  .map((name) => readFileSync(new URL(name, import.meta.url), "utf8"));
const lines = sources.flatMap((source) => source.trimEnd().split("\n"));

it("takes under 300 lines, blank lines and comments included", () => {
  expect(sources.length).toBeGreaterThan(1);
  expect(lines.length).toBeLessThan(300);
  // The formatter does not wrap SQL.
  expect(lines.filter((line) => line.length > 110)).toEqual([]);
});

it("imports only Crosshold's public entry points, and not the memory adapter", () => {
  const imported = lines.flatMap((line) => /from "(@crosshold.*|\.\..*)";$/.exec(line)?.[1] ?? []);
  expect(new Set(imported)).toEqual(
    new Set(["@crosshold/core", "@crosshold/core/adapter", "@crosshold/conformance"]),
  );
});
